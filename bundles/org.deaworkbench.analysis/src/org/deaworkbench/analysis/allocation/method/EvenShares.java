package org.deaworkbench.analysis.allocation.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/**
 * The admissible split of an overhead with the least spread. Its program has a column for each
 * factor's weight, and for the lowest and the highest place in a range. Few units bind, so each
 * joins only once it breaks a row.
 */
final class EvenShares {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** Its product with the columns must be at least the floor. */
  private record Row(double[] entries, double floor) {}

  private final Dataset data;
  private final Worker worker;
  private final int lowest;
  private final int highest;
  private final List<Row> waiting = new ArrayList<>();
  private final List<Row> joined = new ArrayList<>();

  EvenShares(Dataset data, double[] least, double[] most, Worker worker) {
    this.data = data;
    this.worker = worker;
    lowest = data.factors();
    highest = lowest + 1;
    for (int unit : data.sortedUnits()) {
      double width = most[unit] - least[unit];
      if (width > 0) {
        waiting.add(place(unit, 1 / width, lowest, least[unit]));
        waiting.add(place(unit, -1 / width, highest, least[unit]));
      } else {
        waiting.add(new Row(share(unit, data.units()), 0));
      }
    }
    joined.add(new Row(spread(1), 0));
  }

  /** Each unit's share. */
  double[] solve() {
    double[] tightest = minimise(spread(1));
    joined.add(
        new Row(spread(-1), tightest[lowest] - tightest[highest] - Tolerances.BACKWARD_ERROR));
    // Costs that look random leave one optimum.
    double[] weights =
        minimise(
            IntStream.rangeClosed(0, highest)
                .mapToDouble(column -> column < lowest ? TieBreaks.weight(column) : 0)
                .toArray());
    return IntStream.range(0, data.units())
        .mapToDouble(unit -> Inequality.dot(share(unit, 1), weights))
        .map(share -> share * data.units() < Tolerances.EQUALITY ? 0 : share)
        .toArray();
  }

  private double[] minimise(double[] costs) {
    while (true) {
      Solution solution = worker.optimise(program(costs));
      if (solution.status() != Status.OPTIMAL) {
        throw new SolverException(
            "The overhead could not be shared out (" + solution.status() + ").");
      }
      double[] point = IntStream.range(0, costs.length).mapToDouble(solution::value).toArray();
      ToDoubleFunction<Row> excess = row -> row.floor() - Inequality.dot(row.entries(), point);
      Optional<Row> worst =
          waiting.stream()
              .max(Comparator.comparingDouble(excess))
              .filter(row -> excess.applyAsDouble(row) > Tolerances.DUAL_FEASIBILITY);
      if (worst.isEmpty()) {
        return point;
      }
      waiting.remove(worst.get());
      joined.add(worst.get());
    }
  }

  private LinearProgram program(double[] costs) {
    LinearProgram program = new LinearProgram();
    program.addRow(1, 1);
    joined.forEach(row -> program.addRow(row.floor(), OPEN));
    for (int column : IntStream.range(0, costs.length).toArray()) {
      double inTotal = column < lowest && data.total(column) > 0 ? data.sign(column) : 0;
      program.addColumn(
          costs[column],
          0,
          column < lowest ? OPEN : 1,
          DoubleStream.concat(
                  DoubleStream.of(inTotal),
                  joined.stream().mapToDouble(row -> row.entries()[column]))
              .toArray());
    }
    return program;
  }

  private Row place(int unit, double rate, int limit, double least) {
    double[] entries = share(unit, rate);
    entries[limit] = -Math.signum(rate);
    return new Row(entries, rate * least);
  }

  /** A weight is that of the factor's whole total, so that units of measure don't matter. */
  private double[] share(int unit, double times) {
    return IntStream.rangeClosed(0, highest)
        .mapToDouble(
            column ->
                column < lowest && data.total(column) > 0
                    ? times * data.sign(column) * data.value(unit, column) / data.total(column)
                    : 0)
        .toArray();
  }

  private double[] spread(int sign) {
    double[] entries = new double[highest + 1];
    entries[highest] = sign;
    entries[lowest] = -sign;
    return entries;
  }
}
