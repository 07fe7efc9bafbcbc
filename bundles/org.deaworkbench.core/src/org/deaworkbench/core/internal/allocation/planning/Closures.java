package org.deaworkbench.core.internal.allocation.planning;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.allocation.closure.ClosureLimits;
import org.deaworkbench.analysis.allocation.closure.ClosureSearch;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.OpenMinimum;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** The search for an allocation's closures, and its refusals. */
final class Closures {
  private Closures() {}

  /** None if the allocation closes no unit. */
  static List<ClosureSearch.Step> search(
      Planner planner, Allocation allocation, AllocationProblem problem, Duration time) {
    return allocation.getClose() == 0
        ? List.of()
        : ClosureSearch.run(
            planner.today(),
            (Method.Optimising) planner.method(allocation),
            problem,
            limits(planner.data(), allocation),
            time);
  }

  /** The problem with the best closures that were found, or else as it is. */
  static AllocationProblem applied(
      Planner planner, AllocationProblem problem, List<ClosureSearch.Step> steps) {
    return steps.isEmpty()
        ? problem
        : steps
            .get(steps.size() - 1)
            .closed()
            .map(closed -> problem.closing(planner.data().dataset(), closed))
            .orElse(problem);
  }

  /**
   * Refuses an allocation whose search found no plan, unless its budgets are at fault, which the
   * search without closures explains better.
   */
  static void requirePlan(
      Planner planner,
      Allocation allocation,
      AllocationProblem problem,
      List<ClosureSearch.Step> steps) {
    if (steps.isEmpty() || steps.get(steps.size() - 1).closed().isPresent()) {
      return;
    } else if (steps.get(steps.size() - 1).gap() > 0) {
      throw new Refusal(
          "No plan with closures was found in time, though one may exist. Give the search a longer"
              + " time limit.");
    }
    if (allocation.isKeepProductivity()
        && search(
                planner,
                allocation,
                problem.withSafeguards(problem.safeguards().withoutKeepingProductivity()),
                Planner.timeLimit(allocation))
            .get(allocation.getClose())
            .closed()
            .isPresent()) {
      throw new NoPlanException(
          List.of(
              Problem.error(
                  allocation,
                  Literals.ALLOCATION__KEEP_PRODUCTIVITY,
                  "No plan is sure to keep every open unit as productive as today. With closures"
                      + " that is a strict rule, since otherwise their gains could not be compared."
                      + " There is a plan without it.")),
          Optional.empty());
    }
  }

  private static ClosureLimits limits(StudyData data, Allocation allocation) {
    Set<Unit> pinned =
        allocation.getBounds().stream()
            .filter(Allocations::isPin)
            .map(Bound::getUnit)
            .collect(Collectors.toSet());
    BitSet staying = new BitSet();
    data.positions().stream()
        .filter(unit -> pinned.contains(data.units().get(unit)))
        .forEach(staying::set);
    List<String> names =
        allocation.getKeepOpen().isEmpty()
            ? List.of()
            : Studies.groups(data.study(), allocation.getGroupBy());
    int[] groups =
        data.units().stream()
            .mapToInt(
                unit ->
                    names.isEmpty()
                        ? 0
                        : names.indexOf(Studies.text(unit, allocation.getGroupBy())))
            .toArray();
    return new ClosureLimits(
        allocation.getClose(),
        staying,
        groups,
        IntStream.range(0, names.size())
            .map(
                group ->
                    Math.max(
                        0,
                        (int) Arrays.stream(groups).filter(each -> each == group).count()
                            - leastOpen(allocation, names.get(group))))
            .toArray());
  }

  /** A group's own minimum replaces that for every group. */
  private static int leastOpen(Allocation allocation, String group) {
    return allocation.getKeepOpen().stream()
        .filter(minimum -> minimum.getGroup() == null || minimum.getGroup().equals(group))
        .min(Comparator.comparing(minimum -> minimum.getGroup() == null))
        .map(OpenMinimum::getLeast)
        .orElse(0);
  }
}
