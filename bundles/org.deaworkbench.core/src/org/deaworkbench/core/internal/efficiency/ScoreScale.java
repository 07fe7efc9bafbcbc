package org.deaworkbench.core.internal.efficiency;

import java.util.function.DoubleUnaryOperator;
import org.deaworkbench.model.results.NumberStyle;

/**
 * How to read a measure's scores.
 *
 * @param shortfall of a score: above 0 inside the frontier, 0 on it, and below 0 beyond it
 * @param withSlack the status of a unit that has no shortfall, but has a slack
 */
record ScoreScale(
    String meaning, NumberStyle style, DoubleUnaryOperator shortfall, String withSlack) {
  /** Inefficient units score below 1. */
  static ScoreScale upToOne(String meaning) {
    return of(meaning + "; 1 is efficient.", score -> 1 - score);
  }

  /** Inefficient units score above 1. */
  static ScoreScale fromOne(String meaning) {
    return of(meaning + "; 1 is efficient.", score -> score - 1);
  }

  /** Inefficient units score above 0. */
  static ScoreScale fromZero(String meaning) {
    return of(meaning + "; 0 is efficient.", score -> score);
  }

  private static ScoreScale of(String meaning, DoubleUnaryOperator shortfall) {
    return new ScoreScale(meaning, NumberStyle.SCORE, shortfall, "weakly efficient");
  }

  ScoreScale inDataUnits() {
    return new ScoreScale(meaning, NumberStyle.QUANTITY, shortfall, withSlack);
  }

  ScoreScale whereSlackIsInefficient() {
    return new ScoreScale(meaning, style, shortfall, "inefficient");
  }

  ScoreScale leavingOut() {
    return new ScoreScale(
        meaning + " Each unit is left out of its own peers, so an efficient one can pass 1.",
        style,
        shortfall,
        withSlack);
  }
}
