package org.deaworkbench.core.internal.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.core.internal.efficiency.Measures;
import org.deaworkbench.core.internal.efficiency.ScoreScale;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Backtest;
import org.deaworkbench.model.study.Comparison;
import org.deaworkbench.model.study.DataCheck;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Explanation;
import org.deaworkbench.model.study.FollowUp;
import org.deaworkbench.model.study.MergerAnalysis;
import org.deaworkbench.model.study.MpssAnalysis;
import org.deaworkbench.model.study.Network;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ScaleAnalysis;
import org.deaworkbench.model.study.ScoreComparison;
import org.deaworkbench.model.study.Unit;

/**
 * One analysis's main figure for each unit, with NaN where it has none.
 *
 * @param figure which of its figures that is, in words
 * @param merits the same on a scale where more is better
 */
record RankedScores(
    String name, String figure, double[] values, double[] merits, boolean moreIsBetter) {
  /** Whether a comparison takes it when none is chosen. */
  static boolean isUsual(Analysis analysis) {
    return Stream.of(Efficiency.class, MpssAnalysis.class, ScaleAnalysis.class, Network.class)
        .anyMatch(kind -> kind.isInstance(analysis));
  }

  static boolean canRank(Analysis analysis) {
    return !Allocations.isOverhead(analysis)
        && Stream.of(
                ScoreComparison.class,
                Comparison.class,
                DataCheck.class,
                Backtest.class,
                FollowUp.class,
                MergerAnalysis.class)
            .noneMatch(kind -> kind.isInstance(analysis));
  }

  static RankedScores of(Analysis analysis, Result result, List<Unit> units) {
    NumberColumn column = column(analysis, result);
    double[] scores =
        Arrays.stream(Results.rowsOf(result, units))
            .mapToDouble(row -> row < 0 ? Double.NaN : column.getValues()[row])
            .toArray();
    Optional<ScoreScale> scale =
        analysis instanceof Efficiency settings ? Measures.scale(settings) : Optional.empty();
    boolean lessIsBetter =
        scale
            .map(known -> known.shortfall().applyAsDouble(2) > known.shortfall().applyAsDouble(1))
            .orElse(
                column.getKey().equals("distance")
                    || analysis instanceof Explanation explained
                        && explained.getOrientation() == Orientation.OUTPUT);
    boolean isPhi =
        lessIsBetter
            && (analysis instanceof Explanation
                || analysis instanceof Efficiency settings
                    && settings.getModel() == EfficiencyModel.RADIAL);
    if (isPhi) {
      double[] inverse = Arrays.stream(scores).map(phi -> phi > 0 ? 1 / phi : Double.NaN).toArray();
      return new RankedScores(result.getTitle(), "1 / phi", inverse, inverse, true);
    }
    return new RankedScores(
        result.getTitle(),
        Results.path(column),
        scores,
        Arrays.stream(scores).map(score -> lessIsBetter ? -score : score).toArray(),
        !lessIsBetter);
  }

  private static NumberColumn column(Analysis analysis, Result result) {
    List<NumberColumn> numbers =
        Results.unitColumns(result).stream()
            .filter(NumberColumn.class::isInstance)
            .map(NumberColumn.class::cast)
            .toList();
    Stream<String> preferred =
        analysis instanceof ScaleAnalysis
            ? Stream.of("scaleEfficiency")
            : Stream.of("corrected", "combinedScore", "reevaluated.distance", "score");
    return Stream.concat(
            preferred.flatMap(
                path -> numbers.stream().filter(column -> Results.path(column).equals(path))),
            numbers.stream().filter(column -> column.getStyle() == NumberStyle.SCORE))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("'" + result.getTitle() + "' gives the units no score to compare."));
  }
}
