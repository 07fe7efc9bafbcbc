package org.deaworkbench.analysis.allocation.whole;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.lp.Tolerances;

/**
 * How far a plan in whole numbers may be from the best. An aim's bound holds only among plans that
 * are level in the earlier aims: more harm can buy an objective below that of the plan in
 * fractions.
 */
final class Gap {
  private final Relaxation relaxation;
  private final Formulator formulator;
  private final List<Move> relaxed;
  private final Map<Aim, Double> bounds = new EnumMap<>(Aim.class);
  private final Set<Aim> settled = EnumSet.noneOf(Aim.class);

  /** {@code relaxed} is the best plan in fractions. */
  Gap(Relaxation relaxation, List<Move> relaxed) {
    this.relaxation = relaxation;
    this.relaxed = relaxed;
    formulator = relaxation.formulator();
  }

  /** Notes a cost that no plan is below while it keeps the earlier aims' optima. */
  void bound(Aim aim, double least) {
    bounds.merge(aim, least, Math::max);
  }

  /** Notes that the plan in hand has the aim's optimum, which is this cost. */
  void settle(Aim aim, double cost) {
    bounds.put(aim, cost);
    settled.add(aim);
  }

  /**
   * How much lower the best plan's objective could be, in the plan's own figures. It is no less
   * than what may be gained in an earlier aim, so that 0 means that no plan is better.
   */
  double of(List<Move> moves) {
    boolean level = true;
    for (Aim aim : formulator.allowingHarm().aims().stream().filter(Aim::isBreach).toList()) {
      // Strict protection forbids a breach that hurts, and does not rank the others.
      if (!settled.contains(aim) && (aim == Aim.MISS || !formulator.isStrict())) {
        double open = excess(aim, moves, Math.max(0, least(aim, level)));
        if (open > 0) {
          return Math.max(open, excess(Aim.OBJECTIVE, moves, relaxation.leastObjective(moves)));
        }
      }
      level &= excess(aim, moves, formulator.cost(aim, relaxed)) == 0;
    }
    double least = least(Aim.OBJECTIVE, level);
    return excess(
        Aim.OBJECTIVE, moves, Double.isFinite(least) ? least : relaxation.leastObjective(moves));
  }

  /** {@code level} says whether the earlier aims are where they are in fractions. */
  private double least(Aim aim, boolean level) {
    double searched = bounds.getOrDefault(aim, Double.NEGATIVE_INFINITY);
    return level ? Math.max(searched, formulator.cost(aim, relaxed)) : searched;
  }

  private double excess(Aim aim, List<Move> moves, double least) {
    double excess = formulator.cost(aim, moves) - least;
    return excess < Tolerances.SIGNIFICANCE ? 0 : excess * formulator.costUnit(aim);
  }
}
