package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/**
 * The restricted master problem of one aim: the best mix of the proposals that keeps the coupling
 * rows.
 *
 * <p>The program stays tiny for any number of units. They are split into a few batches, and a
 * column takes one proposal for each unit of a batch. Columns are differences from the plan in hand
 * (each unit's first proposal), so doing nothing is always feasible.
 */
final class MasterProblem {
  /** The error of a plan's changes and totals, which mix many proposals that each have some. */
  static final double PLAN_ERROR = 10 * Tolerances.PRIMAL_FEASIBILITY;

  private static final int BATCHES = 12;
  private static final int COLUMNS_PER_ROW = 5;

  /** Tighter than the subproblems' test, so that each new proposal can enter. */
  private static final double IMPROVES = Tolerances.DUAL_FEASIBILITY / 10;

  /**
   * A smaller dual is left by the tolerances. The subproblems would take it for a preference in all
   * later aims.
   */
  private static final double NO_PRICE = Tolerances.EQUALITY;

  /** One proposal for each unit of a batch, and what that does to the rows and the cost. */
  private record Column(int batch, int[] proposals, double[] entries, double cost) {}

  private final List<PricingSubproblem> subproblems;
  private final List<Total> rows;
  private final Dataset data;
  private final SharedValues shared;
  private final Aim aim;
  private final int batchCount;
  private final List<SubproblemBatch> batches = new ArrayList<>();
  private final double[] rowScale;
  private final double costScale;
  private List<Column> columns = new ArrayList<>();
  private LinearProgram lp;
  private Solution solution;
  private double costAtLastPurge = Double.POSITIVE_INFINITY;

  /** {@code spans} is how far each row's total can move at most. */
  MasterProblem(
      Dataset data,
      List<PricingSubproblem> subproblems,
      SharedValues shared,
      Aim aim,
      double[] spans) {
    this.subproblems = subproblems;
    this.shared = shared;
    this.aim = aim;
    rows = shared.coupling().rows();
    this.data = data;
    batchCount = Math.min(BATCHES, subproblems.size());
    for (int batch = 0; batch < batchCount; batch++) {
      batches.add(
          new SubproblemBatch(
              IntStream.iterate(batch, i -> i < subproblems.size(), i -> i + batchCount)
                  .mapToObj(subproblems::get)
                  .toList(),
              data.factors()));
    }
    costScale = Math.max(1, (double) subproblems.size() / BATCHES);
    rowScale = new double[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      double usual = rows.get(row).scale(data) * costScale;
      rowScale[row] = spans[row] > 0 ? Math.min(usual, spans[row]) : usual;
    }
    rebuild();
  }

  /** Finds the best mix of the proposals so far, and returns the price of each row. */
  double[] solve(Worker worker, Function<double[], PricingSubproblem.Prices> pricesAt) {
    batches.forEach(SubproblemBatch::reopen);
    double priceDistance = 0;
    Optional<PricingSubproblem.Prices> last = Optional.empty();
    while (true) {
      solution = worker.optimise(lp);
      if (solution.status() != Status.OPTIMAL) {
        throw new SolverException(
            "The solver could not share out the budgets ("
                + solution.status()
                + "). Try another solver.");
      }
      double[] prices = prices();
      PricingSubproblem.Prices level = pricesAt.apply(prices);
      priceDistance += last.isPresent() ? step(last.get(), level) + 4 * Math.ulp(priceDistance) : 0;
      last = Optional.of(level);
      List<Column> improving = new ArrayList<>();
      for (int batch = 0; batch < batchCount; batch++) {
        Column candidate = bestColumn(batch, level, priceDistance);
        if (reducedCost(candidate) < -IMPROVES
            && columns.stream()
                .noneMatch(
                    old ->
                        old.batch() == candidate.batch()
                            && Arrays.equals(old.proposals(), candidate.proposals()))) {
          improving.add(candidate);
        }
      }
      if (improving.isEmpty()) {
        return prices;
      }
      purge();
      columns.addAll(improving);
      improving.forEach(this::addColumn);
    }
  }

  /** Takes note that the shared variables have other costs. */
  void updateSharedCosts() {
    costAtLastPurge = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shared.count(); i++) {
      lp.setCost(i, shared.cost(i, aim) / costScale / sharedScale(i));
    }
  }

  /** What the aim charges for the best mix. */
  double cost() {
    double cost = shared.cost(aim, sharedValues());
    for (PricingSubproblem subproblem : subproblems) {
      cost += subproblem.proposals().cost(0);
    }
    for (int column = 0; column < columns.size(); column++) {
      cost += solution.value(shared.count() + column) * columns.get(column).cost() * costScale;
    }
    return cost;
  }

  double[] sharedValues() {
    double[] values = new double[shared.count()];
    Arrays.setAll(values, i -> shared.value(i) + solution.value(i) / sharedScale(i));
    return values;
  }

  /**
   * Adopts the best mix: returns each unit's move, and holds the shared variables that the aim
   * decided. {@code met} says that it reached 0.
   */
  List<Move> settle(boolean met) {
    double[] values = sharedValues();
    for (int i = 0; i < values.length; i++) {
      double reducedCost = lp.cost(i);
      for (int entry = 0; entry < lp.entries(i); entry++) {
        reducedCost -= lp.entryValue(i, entry) * solution.dual(lp.entryRow(i, entry));
      }
      boolean decided =
          met ? shared.get(i).aim() == aim : Math.abs(reducedCost) > Tolerances.EQUALITY;
      shared.set(i, values[i], decided);
    }
    List<Move> moves = new ArrayList<>();
    for (PricingSubproblem subproblem : subproblems) {
      moves.add(
          new Move(
              subproblem.proposals().get(0).change().clone(),
              subproblem.proposals().get(0).support().clone()));
    }
    for (int column = 0; column < columns.size(); column++) {
      double share = solution.value(values.length + column);
      Column candidate = columns.get(column);
      for (int i = 0; share > 0 && i < candidate.proposals().length; i++) {
        int index = candidate.batch() + i * batchCount;
        Move from = subproblems.get(index).proposals().get(0);
        Move to = subproblems.get(index).proposals().get(candidate.proposals()[i]);
        for (int factor = 0; factor < data.factors(); factor++) {
          moves.get(index).change()[factor] +=
              share * (to.change()[factor] - from.change()[factor]);
          moves.get(index).support()[factor] +=
              share * (to.support()[factor] - from.support()[factor]);
        }
      }
    }
    return moves;
  }

  private double[] prices() {
    // The duals also carry the rounding of the columns in use, whose costs can be large and cancel.
    double least = NO_PRICE;
    for (int column = 0; column < columns.size(); column++) {
      if (solution.value(shared.count() + column) > 0) {
        least = Math.max(least, Tolerances.BACKWARD_ERROR * Math.abs(columns.get(column).cost()));
      }
    }
    double[] prices = new double[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      prices[row] =
          Math.abs(solution.dual(row)) < least ? 0 : solution.dual(row) * costScale / rowScale[row];
    }
    return prices;
  }

  /** The largest change in a price, times its factor's mean. */
  private double step(PricingSubproblem.Prices from, PricingSubproblem.Prices to) {
    double step = 0;
    for (int group = 0; group < to.byGroup().length; group++) {
      for (int factor = 0; factor < data.factors(); factor++) {
        step =
            Math.max(
                step,
                Math.abs(to.byGroup()[group][factor] - from.byGroup()[group][factor])
                    * data.scale(factor));
      }
    }
    return step;
  }

  private Column bestColumn(int batch, PricingSubproblem.Prices level, double priceDistance) {
    int[] proposals = batches.get(batch).choose(level, priceDistance);
    double[][] byGroup = batches.get(batch).sums(level.byGroup().length);
    double[] entries = new double[rows.size() + batchCount];
    for (int row = 0; row < rows.size(); row++) {
      entries[row] = rows.get(row).sum(byGroup) / rowScale[row];
      entries[row] = Math.abs(entries[row]) < Tolerances.CANCELLATION ? 0 : entries[row];
    }
    entries[rows.size() + batch] = 1;
    double cost = 0;
    for (double[] sums : byGroup) {
      cost += sums[data.factors()];
    }
    return new Column(batch, proposals, entries, cost / costScale);
  }

  private double reducedCost(Column candidate) {
    double cost = candidate.cost();
    for (int row = 0; row < candidate.entries().length; row++) {
      cost -= candidate.entries()[row] * solution.dual(row);
    }
    return cost;
  }

  /** Drops the least promising columns, but only after progress, so that it can't cycle. */
  private void purge() {
    if (columns.size() < COLUMNS_PER_ROW * lp.rows()
        || solution.objective() > costAtLastPurge - Tolerances.EQUALITY) {
      return;
    }
    costAtLastPurge = solution.objective();
    double[] reducedCosts = new double[columns.size()];
    Arrays.setAll(
        reducedCosts,
        i ->
            solution.value(shared.count() + i) > 0
                ? Double.NEGATIVE_INFINITY
                : reducedCost(columns.get(i)));
    columns =
        IntStream.range(0, reducedCosts.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> reducedCosts[i]))
            .limit(3L * lp.rows())
            .map(columns::get)
            .collect(Collectors.toCollection(ArrayList::new));
    rebuild();
  }

  private void rebuild() {
    lp = new LinearProgram();
    for (int row = 0; row < rows.size() + batchCount; row++) {
      lp.addRow(row < rows.size() ? 0 : Double.NEGATIVE_INFINITY, row < rows.size() ? 0 : 1);
    }
    for (int i = 0; i < shared.count(); i++) {
      Coupling.Shared variable = shared.get(i);
      double scale = sharedScale(i);
      double[] entries = new double[rows.size()];
      Arrays.setAll(entries, row -> variable.entries()[row] / rowScale[row] / scale);
      lp.addColumn(
          shared.cost(i, aim) / costScale / scale,
          shared.roomBelow(i) * -scale,
          shared.roomAbove(i) * scale,
          entries);
    }
    columns.forEach(this::addColumn);
  }

  private double sharedScale(int variable) {
    double largest = 0;
    for (int row = 0; row < rows.size(); row++) {
      largest = Math.max(largest, Math.abs(shared.get(variable).entries()[row]) / rowScale[row]);
    }
    return largest > 0 ? largest : 1;
  }

  private void addColumn(Column candidate) {
    lp.addColumn(candidate.cost(), 0, Double.POSITIVE_INFINITY, candidate.entries());
  }
}
