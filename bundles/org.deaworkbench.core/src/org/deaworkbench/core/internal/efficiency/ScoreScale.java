package org.deaworkbench.core.internal.efficiency;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.deaworkbench.model.results.NumberStyle;

/**
 * How to read a measure's scores.
 *
 * @param shortfall of a score: above 0 inside the frontier, 0 on it, and below 0 beyond it
 * @param efficiency puts a score on the scale on which two can be divided: 1 on the frontier, and
 *     less inside
 * @param combined whether the score joins one measure inside the frontier with another beyond it
 */
public record ScoreScale(
    String meaning,
    NumberStyle style,
    DoubleUnaryOperator shortfall,
    Optional<DoubleUnaryOperator> efficiency,
    boolean combined) {
  /** Inefficient units score below 1. */
  static ScoreScale upToOne(String meaning) {
    return new ScoreScale(
        meaning + "; 1 is efficient.",
        NumberStyle.SCORE,
        score -> 1 - score,
        Optional.of(score -> score),
        false);
  }

  /** Inefficient units score above 1. */
  static ScoreScale fromOne(String meaning) {
    return new ScoreScale(
        meaning + "; 1 is efficient.",
        NumberStyle.SCORE,
        score -> score - 1,
        Optional.of(score -> 1 / score),
        false);
  }

  /** Inefficient units score above 0. */
  static ScoreScale fromZero(
      String meaning, NumberStyle style, Optional<DoubleUnaryOperator> efficiency) {
    return new ScoreScale(meaning + "; 0 is efficient.", style, score -> score, efficiency, false);
  }

  ScoreScale withoutRatios() {
    return new ScoreScale(meaning, style, shortfall, Optional.empty(), combined);
  }

  ScoreScale asCombined() {
    return new ScoreScale(meaning, style, shortfall, efficiency, true);
  }
}
