package org.deaworkbench.analysis.allocation.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.solver.SolverException;

/**
 * The subproblem of Benders's decomposition, for closures. It finds the best plan with given units
 * closed. That plan's prices then bound the cost of every other choice, since at fixed prices each
 * unit decides for itself. Units go by their place in sorted order.
 */
public final class ClosureCuts {
  /** A cost that no plan can beat: the constant, plus the entry of each unit that closes. */
  public record Cut(double constant, double[] ofClosing) {}

  /** Without a cost there is no plan, and any choice that has one keeps the cut at most 0. */
  public record Trial(OptionalDouble cost, Cut cut) {}

  private final Today today;
  private final Dataset data;
  private final AllocationProblem problem;
  private final Objective objective;
  private final int[] units;
  private final Coupling coupling;
  private final List<PricingSubproblem> ifOpen;
  private final BitSet withoutAMove = new BitSet();
  private Optional<Decomposition> last = Optional.empty();

  /** No unit that stays may breach a safeguard. */
  public ClosureCuts(Today today, AllocationProblem problem, Objective objective) {
    this.today = today;
    this.problem = problem;
    this.objective = objective;
    data = today.data();
    units = data.sortedUnits();
    // Bounds that a hard budget implies are loosened, and a closure can undo that implication.
    Formulation open =
        new Formulator(
                today,
                problem.withBudgets(problem.budgets().stream().map(BudgetRange::softened).toList()),
                objective)
            .harmless();
    coupling = Coupling.ofBudgets(data, problem.budgets());
    ifOpen = open.units().stream().map(block -> new PricingSubproblem(data, block, open)).toList();
    double[] costs = leastReducedCosts(prices(Aim.VIOLATION, new double[coupling.rows().size()]));
    IntStream.range(0, units.length)
        .filter(rank -> Double.isInfinite(costs[rank]))
        .forEach(withoutAMove::set);
  }

  /** The units that can only close, since their bounds ask the impossible. */
  public BitSet mustClose() {
    return (BitSet) withoutAMove.clone();
  }

  /**
   * {@code closed} has all that {@link #mustClose}. A cost is the number of units times the
   * objective.
   */
  public Trial of(BitSet closed) {
    BitSet byUnit = new BitSet();
    closed.stream().forEach(rank -> byUnit.set(units[rank]));
    Formulator formulator = new Formulator(today, problem.closing(data, byUnit), objective);
    Decomposition decomposition =
        new Decomposition(today.envelope(), today.workers(), formulator.harmless().sample(1));
    last.ifPresent(decomposition::warmStartFrom);
    SearchOutcome outcome = decomposition.solve();
    if (outcome instanceof SearchOutcome.Found found) {
      last = Optional.of(decomposition);
      return new Trial(
          OptionalDouble.of(formulator.cost(Aim.OBJECTIVE, found.moves())),
          cut(Aim.OBJECTIVE, found.prices().get(Aim.OBJECTIVE)));
    } else if (outcome instanceof SearchOutcome.BudgetsMissed missed) {
      return new Trial(OptionalDouble.empty(), cut(Aim.VIOLATION, missed.prices()));
    }
    throw new SolverException("The solver lost a feasible move. Try another solver.");
  }

  private Cut cut(Aim aim, double[] found) {
    double[] rowPrices = new double[found.length];
    double constant = 0;
    for (int row = 0; row < found.length; row++) {
      BudgetRange budget = problem.budgets().get(row);
      double total = found[row] > 0 ? budget.least() : budget.most();
      // Only rounding gives a price to a side that is open.
      if (Double.isFinite(total)) {
        rowPrices[row] = found[row];
        constant += found[row] * total;
      }
    }
    PricingSubproblem.Prices level = prices(aim, rowPrices);
    double[] open = leastReducedCosts(level);
    double[] ofClosing = new double[units.length];
    for (int rank = 0; rank < units.length; rank++) {
      double closed =
          ifOpen
              .get(rank)
              .reducedCost(
                  Arrays.stream(data.activity(units[rank])).map(value -> -value).toArray(), level);
      constant += withoutAMove.get(rank) ? closed : open[rank];
      ofClosing[rank] = withoutAMove.get(rank) ? 0 : closed - open[rank];
    }
    return new Cut(constant, ofClosing);
  }

  private double[] leastReducedCosts(PricingSubproblem.Prices level) {
    int[] ranks = new int[units.length];
    IntStream.range(0, units.length).forEach(rank -> ranks[units[rank]] = rank);
    List<Double> byUnit =
        today
            .envelope()
            .eachUnit(
                today.workers(),
                "Weighing closures",
                (solving, unit) -> ifOpen.get(ranks[unit]).leastReducedCost(solving, level));
    return Arrays.stream(units).mapToDouble(byUnit::get).toArray();
  }

  private PricingSubproblem.Prices prices(Aim aim, double[] rowPrices) {
    return coupling.prices(
        aim, rowPrices, 1 + Arrays.stream(problem.groups()).max().orElse(0), data.factors());
  }
}
