package org.deaworkbench.core.internal.allocation.planning;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Solves a plan again with other safeguards, so that a report says only what has been tried. */
public final class SafeguardTrials {
  /** Each trial takes as long as the plan, which is too long for more units. */
  public static final int MOST_UNITS = 2000;

  private final FoundPlan found;
  private final Allocation allocation;
  private final Safeguards safeguards;
  private final Map<Safeguards, Optional<Plan>> tried = new HashMap<>();

  public SafeguardTrials(FoundPlan found) {
    this.found = found;
    allocation = found.allocation();
    safeguards = found.problem().safeguards();
  }

  public boolean areQuick() {
    return found.data().units() <= MOST_UNITS;
  }

  /** Whether the plan keeps productivity or is refined. */
  public boolean isGuarded() {
    return allocation.isKeepProductivity() || allocation.isRefine();
  }

  /** The plan if it kept productivity, unrefined and in fractions. */
  public Optional<Plan> keepingProductivity() {
    return areQuick()
            && Allocations.takes(allocation.getMethod(), Literals.ALLOCATION__KEEP_PRODUCTIVITY)
        ? sketch(new Safeguards(safeguards.protection(), true, safeguards.efficiencyGain()))
        : Optional.empty();
  }

  /** The plan if it were not refined and did not keep productivity, in fractions. */
  public Optional<Plan> unguarded() {
    // What the safeguards cost in the goals is worth the wait at any size.
    return areQuick() || found.method().goals().length > 0
        ? sketch(safeguards.withoutKeepingProductivity())
        : Optional.empty();
  }

  public boolean refiningHelps() {
    return areQuick()
        && found.method() instanceof Method.Optimising method
        && found
            .run()
            .workers()
            .withoutExport(
                () -> found.planner().refiningHelps(method, found.problem(), found.plan()));
  }

  private Optional<Plan> sketch(Safeguards others) {
    return tried.computeIfAbsent(
        others, unused -> found.sketch(found.problem().withSafeguards(others)));
  }
}
