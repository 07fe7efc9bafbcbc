package org.deaworkbench.analysis.allocation.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.dense.CertifiedSolver;
import org.deaworkbench.lp.dense.DenseProgram;
import org.deaworkbench.solver.Status;

/**
 * The best mix of the units' trials that keeps the budgets. No more units than there are budgets
 * need a mix of several. A column takes one trial for each unit of a batch, so the program is
 * small.
 */
final class TrialMaster {
  /** One trial for each unit of a batch. */
  record Column(int batch, Trial[] trials, double[] entries, double cost) {}

  /**
   * An optimum.
   *
   * @param keepsBudgets false if the trials can't, and then the prices say what is lacking
   * @param duals for each budget
   * @param basis from which a similar program may start
   */
  record Solution(
      double cost, boolean keepsBudgets, List<Mix> mixes, double[] duals, List<Column> basis) {}

  private static final int BATCHES = 12;
  private static final int MOST_ROUNDS = 80;
  private static final int COLUMNS_KEPT = 6 * BATCHES;

  /** The merit charged for missing a budget by a usual unit's part. */
  private static final double MISS_PENALTY = 1000;

  private final Dataset data;
  private final List<UnitTrials> units;
  private final List<BudgetRange> budgets;
  private final Merit merit;
  private final CertifiedSolver solver;
  private final int batches;
  private final double[] scales;

  TrialMaster(
      Dataset data,
      List<UnitTrials> units,
      List<BudgetRange> budgets,
      Merit merit,
      CertifiedSolver solver) {
    this.data = data;
    this.units = units;
    this.budgets = budgets;
    this.merit = merit;
    this.solver = solver;
    batches = Math.min(BATCHES, units.size());
    scales = budgets.stream().mapToDouble(budget -> budget.total().scale(data)).toArray();
  }

  /** What a change in each factor is worth to a unit, in the terms of its own merit. */
  double[] prices(UnitTrials unit, double[] duals) {
    double[] prices = new double[data.factors()];
    for (int row = 0; row < duals.length; row++) {
      for (int factor = 0; factor < prices.length; factor++) {
        prices[factor] += duals[row] * budgets.get(row).total().price(unit.group, factor);
      }
    }
    Arrays.setAll(prices, factor -> prices[factor] * unit.copies / unit.weight);
    return prices;
  }

  /** The columns of a plan with one trial for each unit. */
  List<Column> columns(List<Trial> plan) {
    return IntStream.range(0, batches)
        .mapToObj(
            batch ->
                column(batch, plan.subList(first(batch), first(batch + 1)).toArray(Trial[]::new)))
        .toList();
  }

  /** Each region must hold a trial that the merit admits. Empty if the solver finds no optimum. */
  Optional<Solution> solve(List<Region> regions, List<Column> start) {
    Trial[][] allowed = new Trial[units.size()][];
    Arrays.setAll(allowed, unit -> units.get(unit).within(regions.get(unit), merit));
    List<Column> columns = new ArrayList<>();
    for (Column column : start) {
      Trial[] trials = column.trials().clone();
      for (int place = 0; place < trials.length; place++) {
        int unit = first(column.batch()) + place;
        boolean fits = regions.get(unit).contains(trials[place].change());
        trials[place] = fits ? trials[place] : allowed[unit][allowed[unit].length - 1];
      }
      columns.add(column(column.batch(), trials));
    }
    int basic = columns.size();
    for (int round = 1; ; round++) {
      DenseProgram lp = program(columns, basic);
      if (solver.minimise(column -> cost(columns, column), () -> false) != Status.OPTIMAL) {
        return Optional.empty();
      }
      double[] duals = IntStream.range(0, budgets.size()).mapToDouble(lp::dual).toArray();
      List<Column> better = round < MOST_ROUNDS ? improving(lp, allowed, duals) : List.of();
      if (better.isEmpty()) {
        return Optional.of(solution(lp, columns, duals));
      }
      List<Column> idle = new ArrayList<>(better);
      List<Column> used = new ArrayList<>();
      for (int column = 0; column < columns.size(); column++) {
        (lp.value(column) > 0 ? used : idle).add(columns.get(column));
      }
      basic = used.size();
      columns.clear();
      columns.addAll(used);
      columns.addAll(idle.subList(0, Math.min(idle.size(), COLUMNS_KEPT + budgets.size())));
    }
  }

  /** After the given columns, each budget has its total, its shortfall and its excess. */
  private DenseProgram program(List<Column> columns, int basic) {
    int rows = budgets.size() + batches;
    DenseProgram lp = solver.begin(rows, true);
    for (int row = 0; row < rows; row++) {
      boolean isBudget = row < budgets.size();
      lp.setRow(row, isBudget ? 0 : 1, isBudget ? scales[row] * data.units() / batches : 1);
    }
    columns.forEach(column -> lp.addColumn(column.entries(), 0, 0, Double.POSITIVE_INFINITY, 0));
    IntStream.range(0, basic).forEach(lp::suggest);
    for (int row = 0; row < budgets.size(); row++) {
      double[] entries = new double[rows];
      entries[row] = -1;
      lp.suggest(lp.addColumn(entries, 0, budgets.get(row).least(), budgets.get(row).most(), 0));
      lp.addColumn(entries, 0, 0, Double.POSITIVE_INFINITY, 0);
      entries[row] = 1;
      lp.addColumn(entries, 0, 0, Double.POSITIVE_INFINITY, 0);
    }
    return lp;
  }

  private double cost(List<Column> columns, int column) {
    int further = column - columns.size();
    if (further < 0) {
      return columns.get(column).cost();
    }
    return further % 3 == 0 || further / 3 >= scales.length
        ? 0
        : MISS_PENALTY / scales[further / 3];
  }

  private List<Column> improving(DenseProgram lp, Trial[][] allowed, double[] duals) {
    List<Column> better = new ArrayList<>();
    for (int batch = 0; batch < batches; batch++) {
      Trial[] trials = new Trial[first(batch + 1) - first(batch)];
      for (int place = 0; place < trials.length; place++) {
        int unit = first(batch) + place;
        trials[place] = merit.best(allowed[unit], prices(units.get(unit), duals));
      }
      Column column = column(batch, trials);
      double gain =
          lp.dual(budgets.size() + batch) + Inequality.dot(duals, column.entries()) - column.cost();
      if (gain > Tolerances.OPTIMALITY_GAP * trials.length) {
        better.add(column);
      }
    }
    return better;
  }

  private Solution solution(DenseProgram lp, List<Column> columns, double[] duals) {
    List<List<Mix.Part>> parts = new ArrayList<>();
    units.forEach(unit -> parts.add(new ArrayList<>(1)));
    List<Column> basis = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      if (lp.value(index) > Tolerances.CANCELLATION) {
        basis.add(column);
        for (int place = 0; place < column.trials().length; place++) {
          add(parts.get(first(column.batch()) + place), column.trials()[place], lp.value(index));
        }
      }
    }
    boolean keepsBudgets =
        IntStream.range(0, 3 * budgets.size())
            .allMatch(
                further ->
                    further % 3 == 0
                        || lp.value(columns.size() + further)
                            <= Tolerances.BACKWARD_ERROR * scales[further / 3]);
    parts.forEach(own -> own.sort(Comparator.comparingDouble(part -> -part.share())));
    return new Solution(
        lp.objective(), keepsBudgets, parts.stream().map(Mix::new).toList(), duals, basis);
  }

  private static void add(List<Mix.Part> parts, Trial trial, double share) {
    for (int index = 0; index < parts.size(); index++) {
      if (parts.get(index).trial() == trial) {
        parts.set(index, new Mix.Part(trial, parts.get(index).share() + share));
        return;
      }
    }
    parts.add(new Mix.Part(trial, share));
  }

  private Column column(int batch, Trial[] trials) {
    double[] entries = new double[budgets.size() + batches];
    entries[budgets.size() + batch] = 1;
    double cost = 0;
    for (int place = 0; place < trials.length; place++) {
      UnitTrials unit = units.get(first(batch) + place);
      cost += unit.weight * merit.of(trials[place]);
      for (int row = 0; row < budgets.size(); row++) {
        entries[row] +=
            unit.copies * budgets.get(row).total().part(unit.group, trials[place].change());
      }
    }
    return new Column(batch, trials, entries, cost);
  }

  private int first(int batch) {
    return batch * units.size() / batches;
  }
}
