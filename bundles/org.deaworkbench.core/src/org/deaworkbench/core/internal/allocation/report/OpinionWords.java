package org.deaworkbench.core.internal.allocation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.method.TotalsMethod;
import org.deaworkbench.analysis.response.Elasticities;
import org.deaworkbench.analysis.response.Estimate;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.core.internal.allocation.planning.Alternative;
import org.deaworkbench.core.internal.allocation.planning.FitWords;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Prospect;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.lp.Tolerances;

/** Says what the second opinion expects of a plan, and whether proportional shares do as well. */
final class OpinionWords {

  private final FoundPlan found;
  private final Dataset data;
  private final ResponseFit fit;
  private final Prospect plan;

  OpinionWords(FoundPlan found) {
    this.found = found;
    data = found.data();
    fit = found.planner().fit();
    plan = found.prospect();
  }

  /** As in " (90% range +0.5% to +1.1%)"; empty if the ends read alike. */
  static String range(Estimate change, String opening) {
    String low = Words.signedPercent(change.low());
    String high = Words.signedPercent(change.high());
    return low.equals(high) ? "" : " (" + opening + low + " to " + high + ")";
  }

  List<String> secondOpinion() {
    List<String> sentences = new ArrayList<>();
    int[] moved = results(true);
    int[] others = results(false);
    if (!fit.all().isEmpty() && !plan.movesDrivers()) {
      sentences.add(
          "The plan changes no input, so all that it promises must come from better practice.");
    } else if (moved.length > 0) {
      sentences.add(
          "Second opinion: by "
              + FitWords.source(fit)
              + ", expect "
              + expected(plan, moved, true)
              + "."
              + betterPractice(moved));
    }
    if (others.length > 0 && plan.movesDrivers()) {
      sentences.add(
          (moved.length > 0
                  ? "As a side effect, expect "
                  : "Second opinion: by " + FitWords.source(fit) + ", expect as a side effect ")
              + expected(plan, others, true)
              + ".");
    }
    FitWords.whyNone(fit, data.factorsWhere(role -> role.isResult()))
        .ifPresent(
            reason ->
                sentences.add(
                    (fit.all().isEmpty()
                            ? "There is no second opinion. "
                            : "The second opinion is not complete. ")
                        + reason));
    return sentences;
  }

  /** Empty where the second opinion can't tell the two apart. */
  Optional<String> againstProportion(Alternative proportional) {
    Prospect other = proportional.prospect();
    int[] judged =
        found.method().goals().length > 0
            ? Arrays.stream(found.method().goals())
                .filter(goal -> fit.of(goal).isPresent())
                .toArray()
            : fit.all().stream().mapToInt(Elasticities::result).toArray();
    if (judged.length == 0 || !plan.movesDrivers()) {
      return Optional.empty();
    }
    List<Estimate> leads =
        found.method() instanceof TotalsMethod totals
            ? plan.expectedGain(totals).stream()
                .map(gain -> gain.plus(-1, other.expectedGain(totals).orElseThrow()))
                .toList()
            : Arrays.stream(judged)
                .mapToObj(
                    result ->
                        plan.expected(result)
                            .orElseThrow()
                            .plus(-1, other.expected(result).orElseThrow())
                            .times(data.sign(result)))
                .toList();
    String figures = expected(other, judged, false);
    if (!leads.isEmpty()
        && leads.stream().allMatch(lead -> lead.value() < Words.LEAST_SHOWN_SHARE)) {
      boolean better = leads.stream().anyMatch(lead -> lead.value() <= -Words.LEAST_SHOWN_SHARE);
      return Optional.of(
          "Sharing in proportion to size is expected to do "
              + (better ? "better than" : "as well as")
              + " this plan: "
              + figures
              + ".");
    }
    boolean sure = leads.isEmpty() || leads.stream().anyMatch(lead -> lead.low() > 0);
    return Optional.of(
        "Sharing in proportion to size is expected to give "
            + figures
            + "."
            + (sure
                ? ""
                : " The plan's lead is within the doubt about the fit, so that may do as well."));
  }

  private int[] results(boolean moved) {
    return fit.all().stream()
        .mapToInt(Elasticities::result)
        .filter(result -> found.problem().mayMove(result) == moved)
        .toArray();
  }

  private String expected(Prospect prospect, int[] results, boolean withRanges) {
    return Words.list(
        Arrays.stream(results)
            .mapToObj(
                result -> {
                  Estimate change = prospect.expected(result).orElseThrow();
                  return Words.moreOrLess(
                          Math.abs(change.value()) < Tolerances.EQUALITY ? 0 : change.value(),
                          data.factorName(result))
                      + (withRanges ? range(change, "90% range ") : "");
                })
            .toList());
  }

  private String betterPractice(int[] results) {
    List<String> beyond =
        Arrays.stream(results)
            .filter(
                result ->
                    data.sign(result) * (plan.promised(result) - plan.opinion().change(result))
                        >= Words.LEAST_SHOWN_SHARE)
            .mapToObj(data::factorName)
            .toList();
    return beyond.isEmpty()
        ? ""
        : " The rest of what the plan promises"
            + (results.length > 1 ? " for " + Words.list(beyond) : "")
            + " must come from better practice.";
  }
}
