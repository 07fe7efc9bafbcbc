package org.deaworkbench.analysis.allocation.method;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Objective;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.lp.Tolerances;

/** The paper's estimate of rho after a change: Theorem 4, Conclusion 2 and Remark 3. */
public final class PublishedMethod implements Method.Optimising {

  @Override
  public List<Penalty> penalties(Today today, AllocationProblem problem) {
    return IntStream.range(0, today.data().units())
        .mapToObj(unit -> penalty(today.data(), unit, today.position(unit), problem))
        .toList();
  }

  @Override
  public Objective objective(Today today, AllocationProblem problem, List<Penalty> penalties) {
    double size =
        Arrays.stream(today.data().sortedUnits())
            .mapToDouble(unit -> penalties.get(unit).size(today.data()))
            .average()
            .orElse(0);
    return new Objective(penalties, size > 0 ? size : 1, true, Optional.empty());
  }

  private static Penalty penalty(
      Dataset data, int unit, Position position, AllocationProblem allocation) {
    double[] reference = rescaled(data, unit, position.peers()).mix(data);
    double[] corner = new double[data.factors()];
    Map<Role, Double> tau = new EnumMap<>(Role.class);
    for (int factor = 0; factor < corner.length; factor++) {
      corner[factor] = corner(data, unit, factor, allocation);
      Role role = data.role(factor);
      tau.merge(
          role,
          role.isFixed() ? 1 : reference[factor] / corner[factor],
          role.sign() > 0 ? Math::min : Math::max);
    }
    double constant = 0;
    double[] slope = new double[corner.length];
    for (int factor = 0; factor < corner.length; factor++) {
      double ratio = tau.get(data.role(factor));
      ratio = Math.abs(ratio - 1) < Tolerances.BACKWARD_ERROR ? 1 : ratio;
      slope[factor] = data.sign(factor) * (ratio - 1);
      constant +=
          slope[factor] * data.value(unit, factor)
              + data.sign(factor) * (reference[factor] - ratio * corner[factor]);
    }
    return new Penalty(
        position.rho(), constant, slope, new double[corner.length], new double[corner.length]);
  }

  private static double corner(Dataset data, int unit, int factor, AllocationProblem allocation) {
    boolean upper = data.sign(factor) > 0;
    double corner =
        data.value(unit, factor) + (upper ? allocation.upper() : allocation.lower())[unit][factor];
    if (!data.role(factor).isFixed() && !(Double.isFinite(corner) && corner > 0)) {
      throw new Refusal(
          String.format(
              "Unit '%s', factor '%s': the published method needs the value plus its %s bound to be"
                  + " finite and above 0. Set that bound, or use the target method.",
              data.unitName(unit), data.factorName(factor), upper ? "upper" : "lower"));
    }
    boolean capped =
        allocation.budgets().stream()
            .anyMatch(budget -> budget.binds(factor) && Double.isFinite(budget.most()));
    if (!capped && Double.isInfinite(allocation.upper()[unit][factor])) {
      throw new Refusal(
          String.format(
              "Unit '%s', factor '%s': the published method needs an upper bound, or a budget that"
                  + " caps the total.",
              data.unitName(unit), data.factorName(factor)));
    }
    return corner;
  }

  /** Keeps the peers whose fixed inputs could be scaled to the unit's own. */
  private static Peers rescaled(Dataset data, int unit, Peers peers) {
    if (data.factorsWhere(role -> role == Role.FIXED_INPUT).length == 0) {
      return peers;
    }
    double[] weights = new double[peers.units().length];
    for (int i = 0; i < weights.length; i++) {
      double least =
          ratios(data, unit, peers.units()[i], Role.FIXED_UNDESIRABLE_INPUT).max().orElse(0);
      double most = ratios(data, unit, peers.units()[i], Role.FIXED_INPUT).min().orElseThrow();
      // A ratio that divides by zero is NaN, and fails both comparisons.
      if (least <= most + Tolerances.BACKWARD_ERROR
          && least + most >= 1 - Tolerances.BACKWARD_ERROR) {
        weights[i] = (least + most) * peers.weights()[i];
      }
    }
    Peers kept = new Peers(peers.units(), weights);
    return kept.totalWeight() > 0 ? kept.dividedBy(kept.totalWeight()) : peers;
  }

  private static DoubleStream ratios(Dataset data, int unit, int peer, Role role) {
    return Arrays.stream(data.factorsWhere(role::equals))
        .mapToDouble(
            factor ->
                data.value(peer, factor) == 0
                    ? Double.NaN
                    : data.value(unit, factor) / data.value(peer, factor));
  }
}
