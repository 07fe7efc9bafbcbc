package org.deaworkbench.core.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.analysis.allocation.method.TotalsMethod;
import org.deaworkbench.core.internal.allocation.planning.Prospect;
import org.deaworkbench.core.internal.allocation.planning.Standing;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;

/**
 * Says which scenario does best: for the goals where any has some, and otherwise for the units'
 * size.
 */
final class ComparisonVerdict {
  private final Run run;
  private final List<Scenario> planned;

  /** The different goals of the scenarios. */
  private final List<TotalsMethod> aims = new ArrayList<>();

  ComparisonVerdict(Run run, List<Scenario> scenarios) {
    this.run = run;
    planned = scenarios.stream().filter(scenario -> scenario.found().isPresent()).toList();
    for (Scenario scenario : planned) {
      if (scenario.found().orElseThrow().method() instanceof TotalsMethod totals
          && aims.stream().noneMatch(known -> Arrays.equals(known.weights(), totals.weights()))) {
        aims.add(totals);
      }
    }
  }

  int[] goals() {
    return aims.stream().flatMapToInt(aim -> Arrays.stream(aim.goals())).distinct().toArray();
  }

  void write() {
    run.result().keyFigure("Scenarios with a plan", Decimals.readable(planned.size()));
    aims.forEach(this::writeBest);
    if (aims.isEmpty()) {
      planned.stream()
          .min(Comparator.comparingDouble(Scenario::meanDistance))
          .ifPresent(this::writeClosest);
    }
    List<String> harmless =
        planned.stream()
            .filter(scenario -> prospect(scenario).losers() == 0)
            .map(Scenario::quotedName)
            .toList();
    run.result()
        .conclude(
            harmless.isEmpty()
                ? "No scenario spares every unit."
                : "No unit ends less productive or further from its best size in "
                    + Words.list(harmless)
                    + ".");
    run.result().keyFigure("Scenarios without losers", Decimals.readable(harmless.size()));
  }

  private void writeClosest(Scenario best) {
    run.result()
        .conclude(
            best.quotedName()
                + " brings the units closest to their best size: a mean distance of "
                + Words.score(best.meanDistance())
                + " after the plan, from "
                + Words.score(best.figure(plan -> Standing.now(plan).distance()))
                + " now.");
    run.result().keyFigure("Closest to the best size", best.settings().getName());
  }

  /** By the second opinion where there is one, and among equals by the promise. */
  private void writeBest(TotalsMethod aim) {
    Comparator<Scenario> byPromise =
        Comparator.comparingDouble(scenario -> (float) prospect(scenario).promisedGain(aim));
    Comparator<Scenario> byOpinion =
        Comparator.comparingDouble(
            scenario ->
                prospect(scenario).expectedGain(aim).map(gain -> (float) gain.value()).orElse(0f));
    Scenario best = Collections.max(planned, byOpinion.thenComparing(byPromise));
    Scenario boldest = Collections.max(planned, byPromise);
    Prospect prospect = prospect(best);
    String goals =
        Words.list(Arrays.stream(aim.goals()).mapToObj(run.dataset()::factorName).toList());
    boolean fitted =
        prospect.expectedGain(aim).isPresent()
            && Arrays.stream(aim.goals()).anyMatch(goal -> prospect.fit().of(goal).isPresent());
    run.result()
        .conclude(
            best.quotedName()
                + (fitted ? " is expected to do" : " does")
                + " best for "
                + goals
                + ": it promises "
                + inWords(aim, prospect::promised)
                + (fitted
                    ? ", and the second opinion expects "
                        + inWords(aim, goal -> prospect.expected(goal).orElseThrow().value())
                    : "")
                + "."
                + (byPromise.compare(boldest, best) > 0
                    ? " "
                        + boldest.quotedName()
                        + " promises "
                        + inWords(aim, prospect(boldest)::promised)
                        + ", but less is expected of it."
                    : ""));
    run.result().keyFigure("Best for " + goals, best.settings().getName());
  }

  private String inWords(TotalsMethod aim, IntToDoubleFunction change) {
    return Words.list(
        Arrays.stream(aim.goals())
            .mapToObj(
                goal ->
                    Words.moreOrLess(change.applyAsDouble(goal), run.dataset().factorName(goal)))
            .toList());
  }

  private static Prospect prospect(Scenario scenario) {
    return scenario.found().orElseThrow().prospect();
  }
}
