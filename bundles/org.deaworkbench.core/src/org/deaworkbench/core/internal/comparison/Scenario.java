package org.deaworkbench.core.internal.comparison;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.explain.ProportionalShares;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Prospect;
import org.deaworkbench.core.internal.allocation.planning.Standing;
import org.deaworkbench.model.study.Allocation;

/** One allocation of a comparison. {@code status} says why it has no plan, if it has none. */
record Scenario(
    Allocation settings,
    Optional<FoundPlan> found,
    Optional<ProportionalShares> proportional,
    String status) {
  String quotedName() {
    return "'" + settings.getName() + "'";
  }

  Optional<Plan> plan() {
    return found.map(FoundPlan::plan);
  }

  double figure(ToDoubleFunction<Plan> figure) {
    return plan().map(figure::applyAsDouble).orElse(Double.NaN);
  }

  double percent(ToDoubleFunction<Prospect> share) {
    return found.map(plan -> 100 * share.applyAsDouble(plan.prospect())).orElse(Double.NaN);
  }

  double meanDistance() {
    return figure(plan -> Standing.after(plan).distance());
  }

  double count(Predicate<Plan.Share> test) {
    return figure(plan -> plan.units().stream().filter(test).count());
  }
}
