package org.deaworkbench.analysis.allocation.method;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.SolverException;

/**
 * Beasley's (2003) split of a fixed cost. A split is admissible if one set of weights makes every
 * unit efficient with its share as one more input. All figures are shares of the cost, by unit.
 *
 * @param least over all admissible splits
 * @param shares the admissible split that puts the units most alike within their ranges
 * @param spread the largest less the smallest of those places, each from 0 to 1
 */
public record OverheadShares(double[] least, double[] most, double[] shares, double spread) {
  /** Some output's total must be above 0. */
  public static OverheadShares of(Dataset data, Workers workers) {
    // The dual of a range's end is an envelopment of the worst practice.
    Dataset worst =
        new Dataset(
            IntStream.range(0, data.units()).mapToObj(data::unitName).toList(),
            IntStream.range(0, data.factors()).mapToObj(data::factorName).toList(),
            IntStream.range(0, data.factors())
                .mapToObj(factor -> data.sign(factor) > 0 ? Role.INPUT : Role.OUTPUT)
                .toList(),
            IntStream.range(0, data.units()).mapToObj(data::activity).toArray(double[][]::new));
    List<double[]> ranges =
        Envelope.of(worst, workers, 2L * data.units())
            .eachUnit(
                workers,
                "Finding the ranges of the shares",
                (solving, unit) -> new double[] {end(solving, unit, 1), end(solving, unit, -1)});
    double[] least = ranges.stream().mapToDouble(range -> range[0]).toArray();
    double[] most =
        ranges.stream()
            .mapToDouble(
                range ->
                    range[1] - range[0] <= Tolerances.EQUALITY * range[1] ? range[0] : range[1])
            .toArray();
    double[] shares =
        workers.onOwnEngines(() -> new EvenShares(data, least, most, workers.own()).solve());
    DoubleSummaryStatistics places =
        IntStream.range(0, shares.length)
            .filter(unit -> most[unit] > least[unit])
            .mapToDouble(unit -> (shares[unit] - least[unit]) / (most[unit] - least[unit]))
            .summaryStatistics();
    double spread = places.getMax() - places.getMin();
    return new OverheadShares(least, most, shares, spread > Tolerances.EQUALITY ? spread : 0);
  }

  /** Where a unit's share lies in its range, from 0 to 1; NaN if that is one point. */
  public double place(int unit) {
    return most[unit] > least[unit]
        ? (shares[unit] - least[unit]) / (most[unit] - least[unit])
        : Double.NaN;
  }

  /** The least share for a sign of 1, and the greatest for -1. */
  private static double end(Envelope.Solving solving, int unit, int sign) {
    Dataset worst = solving.data();
    Program program = new Program(worst, worst.activity(unit), Returns.CONSTANT).computed();
    Program.Variable share = program.variable(0, Double.POSITIVE_INFINITY);
    for (int factor = 0; factor < worst.factors(); factor++) {
      program.require(factor, sign * worst.value(unit, factor));
      program.move(factor, share, -sign * worst.total(factor) / worst.units());
    }
    program.minimise().plus(share, -sign);
    if (!(solving.solve(program) instanceof Optimum optimum)) {
      throw new SolverException(
          "The solver found no range for the share of '"
              + worst.unitName(unit)
              + "'. Try another solver.");
    }
    return optimum.value(share) / worst.units();
  }
}
