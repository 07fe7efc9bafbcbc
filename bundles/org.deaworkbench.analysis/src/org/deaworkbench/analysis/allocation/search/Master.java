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
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/**
 * The best mix of the bidders' offers that keeps the coupling rows, for one aim.
 *
 * <p>The program stays tiny for any number of units: they are dealt into a few batches, and a
 * column picks one offer for each unit of a batch. Columns are differences from the plan in hand
 * (each bidder's first offer), so doing nothing is always feasible.
 */
final class Master {
  private static final int BATCHES = 12;
  private static final int COLUMNS_PER_ROW = 5;
  private static final double IMPROVES = 1e-11;
  private static final double TIES = 1e-9;
  private static final double ROUNDING = 1e-12;

  /**
   * A smaller dual is left by the tolerances. Bidders would take it for a wish in all later aims.
   */
  private static final double NO_PRICE = 1e-9;

  /** One offer for each unit of a batch, and what that does to the rows and the cost. */
  private record Pick(int batch, int[] offers, double[] entries, double cost) {}

  private final List<Bidder> bidders;
  private final List<Total> rows;
  private final Dataset data;
  private final SharedValues shared;
  private final Aim aim;
  private final int batches;
  private final List<Batch> dealt = new ArrayList<>();
  private final double[] rowScale;
  private final double costScale;
  private List<Pick> picks = new ArrayList<>();
  private LinearProgram lp;
  private Solution solution;
  private double costAtLastPurge = Double.POSITIVE_INFINITY;

  /** {@code spans} is how far each row's total can move at most. */
  Master(Dataset data, List<Bidder> bidders, SharedValues shared, Aim aim, double[] spans) {
    this.bidders = bidders;
    this.shared = shared;
    this.aim = aim;
    rows = shared.coupling().rows();
    this.data = data;
    batches = Math.min(BATCHES, bidders.size());
    for (int batch = 0; batch < batches; batch++) {
      dealt.add(
          new Batch(
              IntStream.iterate(batch, i -> i < bidders.size(), i -> i + batches)
                  .mapToObj(bidders::get)
                  .toList(),
              data.factors()));
    }
    costScale = Math.max(1, (double) bidders.size() / BATCHES);
    rowScale = new double[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      double usual = rows.get(row).scale(data) * costScale;
      rowScale[row] = spans[row] > 0 ? Math.min(usual, spans[row]) : usual;
    }
    rebuild();
  }

  /** Finds the best mix of the offers so far, and returns the price of each row. */
  double[] solve(Worker worker, Function<double[], Bidder.Market> marketAt) {
    dealt.forEach(Batch::reopen);
    double travelled = 0;
    Optional<Bidder.Market> last = Optional.empty();
    while (true) {
      solution = worker.optimise(lp);
      if (solution.status() != Status.OPTIMAL) {
        throw new SolverException(
            "The solver could not share out the budgets ("
                + solution.status()
                + "). Try another solver.");
      }
      double[] prices = prices();
      Bidder.Market market = marketAt.apply(prices);
      travelled += last.isPresent() ? step(last.get(), market) + 4 * Math.ulp(travelled) : 0;
      last = Optional.of(market);
      List<Pick> improving = new ArrayList<>();
      for (int batch = 0; batch < batches; batch++) {
        Pick pick = bestPick(batch, market, travelled);
        if (reducedCost(pick) < -IMPROVES
            && picks.stream()
                .noneMatch(
                    old ->
                        old.batch() == pick.batch()
                            && Arrays.equals(old.offers(), pick.offers()))) {
          improving.add(pick);
        }
      }
      if (improving.isEmpty()) {
        return prices;
      }
      purge();
      picks.addAll(improving);
      improving.forEach(this::addColumn);
    }
  }

  /** Takes note that the shared variables have other costs. */
  void recost() {
    costAtLastPurge = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shared.count(); i++) {
      lp.setCost(i, shared.cost(i, aim) / costScale / sharedScale(i));
    }
  }

  /** What the aim charges for the best mix. */
  double cost() {
    double cost = shared.cost(aim, sharedValues());
    for (Bidder bidder : bidders) {
      cost += bidder.offers().cost(0);
    }
    for (int column = 0; column < picks.size(); column++) {
      cost += solution.value(shared.count() + column) * picks.get(column).cost() * costScale;
    }
    return cost;
  }

  double[] sharedValues() {
    double[] values = new double[shared.count()];
    Arrays.setAll(values, i -> shared.value(i) + solution.value(i) / sharedScale(i));
    return values;
  }

  /**
   * Adopts the best mix: returns each bidder's move, and holds the shared variables that the aim
   * decided. {@code met} says that it reached 0.
   */
  List<Move> settle(boolean met) {
    double[] values = sharedValues();
    for (int i = 0; i < values.length; i++) {
      double reducedCost = lp.cost(i);
      for (int entry = 0; entry < lp.entries(i); entry++) {
        reducedCost -= lp.entryValue(i, entry) * solution.dual(lp.entryRow(i, entry));
      }
      boolean decided = met ? shared.get(i).aim() == aim : Math.abs(reducedCost) > TIES;
      shared.set(i, values[i], decided);
    }
    List<Move> moves = new ArrayList<>();
    for (Bidder bidder : bidders) {
      moves.add(
          new Move(
              bidder.offers().get(0).change().clone(), bidder.offers().get(0).support().clone()));
    }
    for (int column = 0; column < picks.size(); column++) {
      double share = solution.value(values.length + column);
      Pick pick = picks.get(column);
      for (int i = 0; share > 0 && i < pick.offers().length; i++) {
        int index = pick.batch() + i * batches;
        Move from = bidders.get(index).offers().get(0);
        Move to = bidders.get(index).offers().get(pick.offers()[i]);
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
    for (int column = 0; column < picks.size(); column++) {
      if (solution.value(shared.count() + column) > 0) {
        least = Math.max(least, ROUNDING * Math.abs(picks.get(column).cost()));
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
  private double step(Bidder.Market from, Bidder.Market to) {
    double step = 0;
    for (int group = 0; group < to.prices().length; group++) {
      for (int factor = 0; factor < data.factors(); factor++) {
        step =
            Math.max(
                step,
                Math.abs(to.prices()[group][factor] - from.prices()[group][factor])
                    * data.scale(factor));
      }
    }
    return step;
  }

  private Pick bestPick(int batch, Bidder.Market market, double travelled) {
    int[] offers = dealt.get(batch).choose(market, travelled);
    double[][] byGroup = dealt.get(batch).sums(market.prices().length);
    double[] entries = new double[rows.size() + batches];
    for (int row = 0; row < rows.size(); row++) {
      entries[row] = rows.get(row).sum(byGroup) / rowScale[row];
      entries[row] = Math.abs(entries[row]) < 1e-13 ? 0 : entries[row];
    }
    entries[rows.size() + batch] = 1;
    double cost = 0;
    for (double[] sums : byGroup) {
      cost += sums[data.factors()];
    }
    return new Pick(batch, offers, entries, cost / costScale);
  }

  private double reducedCost(Pick pick) {
    double cost = pick.cost();
    for (int row = 0; row < pick.entries().length; row++) {
      cost -= pick.entries()[row] * solution.dual(row);
    }
    return cost;
  }

  /** Drops the least promising columns, but only after progress, so that it can't cycle. */
  private void purge() {
    if (picks.size() < COLUMNS_PER_ROW * lp.rows()
        || solution.objective() > costAtLastPurge - TIES) {
      return;
    }
    costAtLastPurge = solution.objective();
    double[] promise = new double[picks.size()];
    Arrays.setAll(
        promise,
        i ->
            solution.value(shared.count() + i) > 0
                ? Double.NEGATIVE_INFINITY
                : reducedCost(picks.get(i)));
    picks =
        IntStream.range(0, promise.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> promise[i]))
            .limit(3L * lp.rows())
            .map(picks::get)
            .collect(Collectors.toCollection(ArrayList::new));
    rebuild();
  }

  private void rebuild() {
    lp = new LinearProgram();
    for (int row = 0; row < rows.size() + batches; row++) {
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
    picks.forEach(this::addColumn);
  }

  private double sharedScale(int variable) {
    double largest = 0;
    for (int row = 0; row < rows.size(); row++) {
      largest = Math.max(largest, Math.abs(shared.get(variable).entries()[row]) / rowScale[row]);
    }
    return largest > 0 ? largest : 1;
  }

  private void addColumn(Pick pick) {
    lp.addColumn(pick.cost(), 0, Double.POSITIVE_INFINITY, pick.entries());
  }
}
