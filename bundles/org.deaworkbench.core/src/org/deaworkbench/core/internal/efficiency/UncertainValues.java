package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.efficiency.UncertainScore;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.model.study.ValueRange;

/**
 * Interval and fuzzy data for the radial model: the rules, and each unit's worst and best score.
 */
final class UncertainValues {
  private UncertainValues() {}

  static List<Problem> check(Study study, Efficiency settings) {
    List<Problem> problems = new ArrayList<>();
    if (settings.getRanges().isEmpty()) {
      return settings.getAlpha() == 0
          ? problems
          : List.of(
              Problem.error(
                  settings,
                  Literals.EFFICIENCY__ALPHA,
                  "Alpha narrows ranges, and there are none."));
    }
    if (!(settings.getAlpha() >= 0 && settings.getAlpha() <= 1)) {
      problems.add(
          Problem.error(settings, Literals.EFFICIENCY__ALPHA, "Alpha must be from 0 to 1."));
    }
    if (settings.isSuperEfficiency()
        || settings.getBootstrap() != 0
        || WeightLimits.areSet(settings)
        || Mixing.of(settings).isUnmixed()) {
      problems.add(
          Problem.error(
              settings,
              Literals.EFFICIENCY__RANGES,
              "Ranges are for plain radial scores, without super-efficiency, the bootstrap, bounds"
                  + " on weights or fdh."));
    }
    Set<Factor> named = new HashSet<>();
    for (ValueRange range : settings.getRanges()) {
      Factor factor = range.getFactor();
      if (factor == null
          || factor.getRole() == Role.NONE
          || range.getLow() == null
          || range.getHigh() == null
          || !named.add(factor)) {
        problems.add(
            Problem.error(
                range,
                Literals.VALUE_RANGE__FACTOR,
                "A range needs a low column, a high column, and a factor with a role that has no"
                    + " other range."));
      } else {
        problems.addAll(
            Validation.values(study, range.getLow(), value -> value >= 0, "is negative."));
        problems.addAll(
            Validation.values(study, range.getHigh(), value -> value >= 0, "is negative."));
        study.getUnits().forEach(unit -> outside(unit, range).ifPresent(problems::add));
      }
    }
    return problems;
  }

  static void write(
      Scoring scoring, Radial radial, ScoreScale scale, TableBuilder<Integer> scores) {
    Efficiency settings = scoring.settings();
    Run run = scoring.run();
    Dataset worst = atEnd(scoring, -1);
    Dataset best = atEnd(scoring, 1);
    List<Rating> low =
        new PeerRatings(
                best, scoring.peers(), new UncertainScore(radial, worst), scale, run.workers())
            .ratings();
    List<Rating> high =
        new PeerRatings(
                worst, scoring.peers(), new UncertainScore(radial, best), scale, run.workers())
            .ratings();
    scores.score(
        "worstScore",
        "At worst",
        "Its score with its own values at their worst, and all others' at their best.",
        row -> low.get(row).score());
    scores.score(
        "bestScore",
        "At best",
        "Its score with its own values at their best, and all others' at their worst.",
        row -> high.get(row).score());
    settings
        .getRanges()
        .forEach(
            range ->
                run.result()
                    .setting(
                        "Range of " + range.getFactor().getName(),
                        range.getLow().getName() + " to " + range.getHigh().getName()));
    run.result().setting("Alpha", Decimals.readable(settings.getAlpha()));
    List<String> surely =
        Words.units(
            run.dataset(), row -> scale.shortfall().applyAsDouble(low.get(row).score()) <= 0);
    List<String> never =
        Words.units(
            run.dataset(), row -> scale.shortfall().applyAsDouble(high.get(row).score()) > 0);
    run.result()
        .conclude(
            run.data().share(surely.size(), "is", "are")
                + " on the frontier wherever in their ranges the values lie"
                + Words.naming(surely));
    run.result()
        .conclude(
            run.data().share(never.size(), "is", "are")
                + " inefficient even at best"
                + Words.naming(never));
  }

  private static Optional<Problem> outside(Unit unit, ValueRange range) {
    double[] values =
        Stream.of(range.getLow(), range.getFactor(), range.getHigh())
            .mapToDouble(column -> Studies.value(unit, column).orElse(Double.NaN))
            .toArray();
    return values[0] > values[1] || values[1] > values[2]
        ? Optional.of(
            Problem.inValue(
                unit,
                range.getFactor(),
                Decimals.exact(values[1])
                    + " is outside its range, from "
                    + range.getLow().getName()
                    + " to "
                    + range.getHigh().getName()
                    + "."))
        : Optional.empty();
  }

  /** All rows at the better end of their ranges (1), or at the worse (-1). */
  private static Dataset atEnd(Scoring scoring, int end) {
    StudyData data = scoring.peers().data();
    double[][] values =
        IntStream.range(0, data.units().size())
            .mapToObj(data.dataset()::activity)
            .toArray(double[][]::new);
    for (ValueRange range : scoring.settings().getRanges()) {
      int factor = data.indexOf(range.getFactor());
      double[] ends =
          data.column(end * data.dataset().sign(factor) > 0 ? range.getHigh() : range.getLow());
      for (int row = 0; row < values.length; row++) {
        values[row][factor] =
            ends[row] + scoring.settings().getAlpha() * (values[row][factor] - ends[row]);
      }
    }
    return data.dataset().withValues(values);
  }
}
