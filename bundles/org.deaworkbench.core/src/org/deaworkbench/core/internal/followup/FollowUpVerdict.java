package org.deaworkbench.core.internal.followup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.core.internal.allocation.planning.FitWords;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Says how far a plan was carried out, and why its results differ from those that came. */
final class FollowUpVerdict {

  private final Progress progress;
  private final FoundPlan found;
  private final Dataset data;
  private final ResultBuilder result;

  FollowUpVerdict(Progress progress) {
    this.progress = progress;
    found = progress.found();
    data = found.data();
    result = found.result();
  }

  void write() {
    int[] results =
        IntStream.concat(
                Arrays.stream(found.method().goals()),
                Arrays.stream(data.factorsWhere(Role::isResult)))
            .distinct()
            .toArray();
    Arrays.stream(results).forEach(this::concludeResult);
    concludeDrivers();
    Arrays.stream(results).limit(1).forEach(this::writeKeyFigures);
    warnOfUnmatched();
    if (progress.repeatsTheStart()) {
      result.warn(
          "The new values are the very values that the plan starts from. If they have been added to"
              + " the study as a later period, choose the plan's own period with a condition.");
    }
    FitWords.whyNone(found.planner().fit(), data.factorsWhere(Role::isResult))
        .ifPresent(
            reason ->
                result.warn(
                    "Without a fit, the difference from the plan can't be split into its causes. "
                        + reason));
    int years = found.allocation().getYears();
    int year = progress.followUp().getYear();
    result.setting("Plan", Studies.name(found.allocation()));
    result.assume(
        "'"
            + Studies.name(found.allocation())
            + "' is solved again from the study, which must be as it was when the plan was made.");
    if (years > 1) {
      result.assume(
          year == 0
              ? "The new values are set beside the end of the plan's "
                  + years
                  + " years. For an earlier milestone, "
                  + found.run().setting(Literals.FOLLOW_UP__YEAR)
                  + "."
              : "The new values are set beside the milestone for year "
                  + year
                  + " of "
                  + years
                  + ".");
    }
    result.assume(
        "A move counts as carried out as far as it went the planned way, up to the planned size. A"
            + " move the other way counts against it.");
    if (!found.planner().fit().all().isEmpty()) {
      result.assume(
          "The effect of inputs is judged by "
              + FitWords.source(found.planner().fit())
              + " before the plan. What did not respond includes all that the data lack, such as a"
              + " trend or the weather.");
    }
  }

  private void concludeResult(int factor) {
    String name = data.factorName(factor);
    String sentence =
        "The plan was for "
            + Words.moreOrLess(progress.plannedChange(factor), name)
            + ", and there is "
            + Words.moreOrLess(progress.actualChange(factor), name)
            + ".";
    List<String> causes =
        Arrays.stream(Cause.values())
            .filter(
                cause ->
                    progress.hasFit(factor)
                        && Math.abs(progress.part(factor, cause)) >= Words.LEAST_SHOWN_SHARE)
            .sorted(Comparator.comparingDouble(cause -> -Math.abs(progress.part(factor, cause))))
            .map(
                cause ->
                    Words.signedPercent(progress.part(factor, cause))
                        + " "
                        + words(cause, data.sign(factor) * progress.part(factor, cause) > 0))
            .toList();
    result.conclude(
        sentence + (causes.isEmpty() ? "" : " The difference is " + Words.list(causes) + "."));
  }

  private static String words(Cause cause, boolean favourable) {
    return switch (cause) {
      case NOT_CARRIED_OUT -> "from inputs that were not as planned";
      case RESPONSE ->
          favourable
              ? "from units that did better than their inputs explain"
              : "from units that did not respond as expected";
      case CIRCUMSTANCES -> "from fixed factors";
      case BEYOND_FIT ->
          favourable
              ? "that the second opinion expected beyond the plan"
              : "that the second opinion never expected";
    };
  }

  private void concludeDrivers() {
    List<String> shares =
        Arrays.stream(data.factorsWhere(Role::isDriver))
            .filter(driver -> Double.isFinite(progress.carriedOut(driver)))
            .mapToObj(
                driver ->
                    (progress.carriedOut(driver) < 0.005
                            ? "none"
                            : Decimals.fixed(100 * progress.carriedOut(driver), 0) + "%")
                        + " of those in "
                        + data.factorName(driver))
            .toList();
    result.conclude(
        shares.isEmpty()
            ? "The plan moved no input, so there was nothing to carry out."
            : "Of the planned moves, the units carried out " + Words.list(shares) + ".");
  }

  private void writeKeyFigures(int factor) {
    String name = data.factorName(factor);
    result.keyFigure("Planned " + name, Words.signedPercent(progress.plannedChange(factor)));
    result.keyFigure("Actual " + name, Words.signedPercent(progress.actualChange(factor)));
    if (progress.hasFit(factor)) {
      Stream.of(Cause.NOT_CARRIED_OUT, Cause.RESPONSE)
          .forEach(
              cause ->
                  result.keyFigure(
                      cause.label(), Words.signedPercent(progress.part(factor, cause))));
    }
    result.keyFigure("Units", Decimals.readable(progress.rows().size()));
  }

  private void warnOfUnmatched() {
    int[] matched = progress.matched();
    List<String> gone = Words.units(data, unit -> Arrays.binarySearch(matched, unit) < 0);
    Set<String> planned = Set.copyOf(Words.units(data, unit -> true));
    List<String> added =
        progress.followUp().getActuals().stream()
            .map(actual -> Objects.toString(actual.getUnit(), ""))
            .filter(name -> !planned.contains(name))
            .toList();
    if (!gone.isEmpty()) {
      result.warn(
          Words.share(gone.size(), data.units(), "is", "are")
              + " not in the new values, and left out of all totals"
              + Words.naming(gone));
    }
    if (!added.isEmpty()) {
      result.warn(
          "The plan has no "
              + (added.size() == 1
                  ? "unit of this name, so it is"
                  : "units of these names, so they are")
              + " left out"
              + Words.naming(added));
    }
  }
}
