package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Range;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.analysis.allocation.problem.Today;

/**
 * Turns an allocation and a method's objective into {@link Formulation}s, and their moves back into
 * table order.
 */
public final class Formulator {

  private final Dataset data;
  private final AllocationProblem allocation;
  private final Objective objective;
  private final List<Range> ranges;
  private final List<UnitBlock> units = new ArrayList<>();

  public Formulator(Today today, AllocationProblem allocation, Objective objective) {
    data = today.data();
    this.allocation = allocation;
    this.objective = objective;
    ranges = Range.of(today, allocation);
    for (int unit : data.sortedUnits()) {
      units.add(new UnitBlock(today, allocation, objective, unit, units.size(), ranges.get(unit)));
    }
  }

  public AllocationProblem allocation() {
    return allocation;
  }

  public Penalty penalty(int unit) {
    return objective.penalties().get(unit);
  }

  public Range range(int unit) {
    return ranges.get(unit);
  }

  /** What a cost of 1 under the aim is in the plan's own figures. */
  public double costUnit(Aim aim) {
    return (aim == Aim.HARM || aim == Aim.OBJECTIVE ? objective.size() : 1) / data.units();
  }

  /** What the aim charges for moves that are in the formulation's order. */
  public double cost(Aim aim, List<Move> moves) {
    if (aim == Aim.MISS) {
      List<Move> byUnit = byUnit(moves);
      return allocation.miss(data, unit -> byUnit.get(unit).change()) / costUnit(aim);
    }
    return IntStream.range(0, moves.size())
        .mapToDouble(i -> units.get(i).cost(aim, moves.get(i).change()))
        .sum();
  }

  /** The formulation in which no unit may breach a safeguard. */
  public Formulation harmless() {
    return formulation(List.of());
  }

  /** The formulation in which units may breach the safeguards, as little as possible. */
  public Formulation allowingHarm() {
    return formulation(safeguards());
  }

  /** Those of LOSS and HARM that the plan minimises or forbids. */
  public List<Aim> safeguards() {
    List<Aim> safeguards = new ArrayList<>();
    if (allocation.safeguards().keepProductivity()) {
      safeguards.add(Aim.LOSS);
    }
    if (allocation.safeguards().protection() != Safeguards.Protection.OFF
        && objective.countsHarm()) {
      safeguards.add(Aim.HARM);
    }
    return safeguards;
  }

  /** Whether a plan that breaches a safeguard is refused. */
  public boolean isStrict() {
    return allocation.safeguards().isStrict() && !safeguards().isEmpty();
  }

  /**
   * Gives units that are alike in every way the mean of their moves, which is as good as any split.
   */
  public List<Move> evenedOut(List<Move> moves) {
    List<Move> even = new ArrayList<>();
    for (int from = 0; from < moves.size(); ) {
      int to = from + 1;
      while (to < moves.size() && areAlike(units.get(from).unit(), units.get(to).unit())) {
        to++;
      }
      List<Move> twins = moves.subList(from, to);
      even.addAll(
          Collections.nCopies(
              twins.size(),
              twins.size() == 1
                  ? twins.get(0)
                  : new Move(mean(twins, Move::change), mean(twins, Move::support))));
      from = to;
    }
    return even;
  }

  /**
   * The moves by unit, with each change that is within rounding of a natural stop set exactly on
   * it.
   */
  public List<Move> byUnit(List<Move> moves) {
    Move[] byUnit = new Move[moves.size()];
    for (int i = 0; i < byUnit.length; i++) {
      int unit = units.get(i).unit();
      double[] change = moves.get(i).change().clone();
      for (int factor = 0; factor < change.length; factor++) {
        double rounding =
            MasterProblem.PLAN_ERROR
                * (data.value(unit, factor) > 0 ? data.value(unit, factor) : data.scale(factor));
        for (double stop :
            new double[] {
              penalty(unit).kink()[factor],
              0,
              range(unit).lower()[factor],
              range(unit).upper()[factor]
            }) {
          // A whole number stays whole.
          boolean near =
              Math.abs(change[factor] - stop) <= rounding
                  && change[factor] != Math.rint(change[factor]);
          change[factor] = near ? stop : change[factor];
        }
      }
      byUnit[unit] = new Move(change, moves.get(i).support());
    }
    return List.of(byUnit);
  }

  private Formulation formulation(List<Aim> breachable) {
    Coupling coupling =
        objective.coupling().orElseGet(() -> Coupling.ofBudgets(data, allocation.budgets()));
    Set<Aim> aims = EnumSet.of(Aim.OBJECTIVE, Aim.CHANGE, Aim.TIE);
    aims.addAll(breachable);
    coupling.shared().forEach(variable -> aims.add(variable.aim()));
    return new Formulation(units, coupling, safeguards(), List.copyOf(aims));
  }

  /** Whether nothing tells two units apart. */
  public boolean areAlike(int a, int b) {
    return Arrays.equals(data.activity(a), data.activity(b))
        && allocation.groups()[a] == allocation.groups()[b]
        && allocation.weights()[a] == allocation.weights()[b]
        && Arrays.equals(range(a).lower(), range(b).lower())
        && Arrays.equals(range(a).upper(), range(b).upper());
  }

  private double[] mean(List<Move> moves, Function<Move, double[]> part) {
    double[] mean = new double[data.factors()];
    Arrays.setAll(
        mean,
        factor ->
            moves.stream().mapToDouble(move -> part.apply(move)[factor]).sum() / moves.size());
    return mean;
  }
}
