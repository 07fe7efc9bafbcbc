package org.deaworkbench.core.internal.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.analysis.screening.Influence;
import org.deaworkbench.analysis.screening.Suspect;
import org.deaworkbench.core.internal.run.DataWarnings;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.ReturnsToScale;

/** The suspect units, and how far the mean score moves without each. */
final class SuspectReport {
  /** Leaving a unit out takes a frontier of its own, so only the most extreme are tried. */
  private static final int MOST_TRIED = 30;

  private final Run run;
  private final Dataset data;
  private final List<Suspect> suspects;
  private final Map<ReturnsToScale, Influence> scores = new LinkedHashMap<>();
  private final Optional<int[]> followers;

  SuspectReport(Run run) {
    this.run = run;
    data = run.dataset();
    suspects = Suspect.findAll(data);
    if (data.factorsWhere(Role.INPUT::equals).length > 0 && !hasNegatives(Role.INPUT::equals)) {
      scores.put(ReturnsToScale.VRS, new Influence(data, Returns.VARIABLE, run.workers()));
      if (!hasNegatives(role -> true)) {
        scores.put(ReturnsToScale.CRS, new Influence(data, Returns.CONSTANT, run.workers()));
      }
    }
    followers = Optional.ofNullable(scores.get(ReturnsToScale.VRS)).map(Influence::followers);
  }

  void write() {
    ResultBuilder result = run.result();
    result.figure("suspectUnits", "Suspect units", suspects.size());
    result.assume(
        "A unit is suspect if its ratio of an output to an input, or to an undesirable output, is"
            + " over 10 times the median and far outside the others' spread. That is a reason to"
            + " look at its figures, not proof of a slip.");
    if (suspects.isEmpty()) {
      result.conclude("No unit makes suspiciously much of what it uses.");
      return;
    }
    result.conclude(
        run.data().share(suspects.size(), "makes", "make")
            + " suspiciously much of what "
            + (suspects.size() == 1 ? "it uses" : "they use")
            + Words.naming(
                suspects.stream().map(suspect -> run.data().label(suspect.unit())).toList()));
    result.assume(
        scores.isEmpty()
            ? "There are no scores, since those need inputs that are not negative."
            : "The scores are radial, for the inputs, with all rows as peers. A mean is over the"
                + " units that stay.");
    TableBuilder<Suspect> table =
        result
            .table(
                "suspects",
                "Suspects",
                "Each suspect, and by how much the others' mean score rises without it.",
                suspects)
            .primary();
    table.text("unit", "Unit", "", suspect -> run.data().label(suspect.unit()));
    table.number(
        "times", "x median", "Its ratio over the median ratio.", NumberStyle.COUNT, Suspect::times);
    table.number(
        "peerOf",
        "Peer of",
        "How many other units have it as a peer, under variable returns.",
        NumberStyle.COUNT,
        suspect -> followers(suspect.unit()));
    scores.forEach((returns, influence) -> writeShifts(table, returns, influence));
    table.text(
        "ratio",
        "Figures",
        "The output and the input whose ratio is the most extreme.",
        suspect -> DataWarnings.figures(data, suspect));
    if (suspects.size() > MOST_TRIED) {
      result.warn("Only the " + MOST_TRIED + " most extreme suspects were left out one by one.");
    }
  }

  void writeUnits() {
    Set<Integer> suspect = suspectUnits();
    TableBuilder<Integer> table =
        run.result()
            .unitTable(
                "scores",
                "Units",
                "Each unit's radial score, and whether it is suspect.",
                run.data().positions());
    table.flag(
        "suspect",
        "Suspect",
        "Whether it makes suspiciously much of what it uses.",
        suspect::contains);
    table.number(
        "peerOf",
        "Peer of",
        "How many other units have it as a peer, under variable returns.",
        NumberStyle.COUNT,
        this::followers);
    scores.forEach(
        (returns, influence) ->
            table.score(
                "score." + returns,
                "Score, " + words(returns),
                "The share of its inputs that it needs.",
                influence::score));
  }

  private void writeShifts(
      TableBuilder<Suspect> table, ReturnsToScale returns, Influence influence) {
    List<Suspect> tried = suspects.subList(0, Math.min(MOST_TRIED, suspects.size()));
    table.score(
        "meanScoreRise." + returns,
        "Rise, " + words(returns),
        "By how much the others' mean score rises without it.",
        suspect ->
            tried.contains(suspect)
                ? run.workers()
                    .withoutExport(() -> influence.without(Set.of(suspect.unit())))
                    .change()
                : Double.NaN);
    Influence.Shift all = run.workers().withoutExport(() -> influence.without(suspectUnits()));
    run.result()
        .figure(
            "meanScoreWithSuspects." + returns,
            "Mean score with the suspects, " + words(returns),
            all.before());
    run.result()
        .figure(
            "meanScoreWithoutSuspects." + returns,
            "Mean score without them, " + words(returns),
            all.after());
    if (Double.isFinite(all.change())) {
      run.result()
          .conclude(
              "Without "
                  + (suspects.size() == 1 ? "it" : "them")
                  + ", the others' mean score under "
                  + words(returns)
                  + " goes from "
                  + Words.score(all.before())
                  + " to "
                  + Words.score(all.after())
                  + ".");
    }
  }

  private static String words(ReturnsToScale returns) {
    return returns == ReturnsToScale.VRS ? "variable returns" : "constant returns";
  }

  private Set<Integer> suspectUnits() {
    return suspects.stream().map(Suspect::unit).collect(Collectors.toSet());
  }

  private double followers(int unit) {
    return followers.map(counts -> (double) counts[unit]).orElse(Double.NaN);
  }

  private boolean hasNegatives(Predicate<Role> roles) {
    return Arrays.stream(data.factorsWhere(roles))
        .anyMatch(factor -> Arrays.stream(data.column(factor)).anyMatch(value -> value < 0));
  }
}
