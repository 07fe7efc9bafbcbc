package org.deaworkbench.core.internal.allocation.report;

import java.util.Arrays;
import java.util.Optional;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.ZeroSumMethod;
import org.deaworkbench.analysis.response.Estimate;
import org.deaworkbench.core.internal.allocation.planning.Alternative;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.AllocationMethod;

/** The few figures at the top of a plan: its goal, promised and expected, and who loses. */
public final class KeyFigures {
  private static final int MOST_GOALS = 2;

  private KeyFigures() {}

  public static void write(FoundPlan found, Optional<Alternative> proportional) {
    ResultBuilder result = found.result();
    int[] goals = found.method().goals();
    Arrays.stream(goals)
        .limit(MOST_GOALS)
        .forEach(
            goal -> {
              result.keyFigure(
                  "Promised " + found.data().factorName(goal),
                  Words.signedPercent(found.prospect().promised(goal)));
              writeExpected(found, goal);
            });
    if (goals.length == 1 && found.planner().fit().of(goals[0]).isPresent()) {
      proportional
          .flatMap(other -> other.prospect().expected(goals[0]))
          .ifPresent(
              change ->
                  result.keyFigure(
                      "Expected if shared in proportion", Words.signedPercent(change.value())));
    }
    if (goals.length == 0) {
      writeAim(found);
      found.planner().fit().all().stream()
          .limit(1)
          .forEach(fit -> writeExpected(found, fit.result()));
    }
    if (goals.length < MOST_GOALS) {
      result.keyFigure(
          "Worse off", Decimals.readable(found.units(Plan.Share::losesOnReevaluation).size()));
      result.keyFigure(
          "Less productive", Decimals.readable(found.units(Plan.Share::isLessProductive).size()));
    } else {
      result.keyFigure("Losers", Decimals.readable(found.prospect().losers()));
    }
  }

  /** Of a method without goals. */
  private static void writeAim(FoundPlan found) {
    ResultBuilder result = found.result();
    if (found.method() instanceof ZeroSumMethod quota) {
      result.keyFigure(
          "Change in " + found.data().factorName(quota.factor()),
          Words.signedPercent(found.prospect().promised(quota.factor())));
    } else if (found.uses(AllocationMethod.LOZANO_VILLA)) {
      result.keyFigure("Change in the inputs", Words.signedPercent(found.plan().objective() - 1));
    } else {
      result.keyFigure(
          "Mean distance",
          Words.score(found.now().distance()) + " → " + Words.score(found.after().distance()));
    }
    if (Double.isFinite(found.now().productivity() + found.after().productivity())) {
      result.keyFigure(
          "Mean productivity",
          Words.score(found.now().productivity())
              + " → "
              + Words.score(found.after().productivity()));
    }
  }

  private static void writeExpected(FoundPlan found, int factor) {
    if (found.planner().fit().of(factor).isPresent()) {
      Estimate change = found.prospect().expected(factor).orElseThrow();
      found
          .result()
          .keyFigure(
              "Expected " + found.data().factorName(factor) + OpinionWords.range(change, ""),
              Words.signedPercent(change.value()));
    }
  }
}
