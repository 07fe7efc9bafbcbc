package org.deaworkbench.core.internal.backtest;

/** Puts into words how much of what was forecast came true. */
public final class Realised {
  public static final String CAVEAT =
      "The units chose those changes themselves, so it is evidence and no experiment.";

  private Realised() {}

  /** As in "about 60% of such forecasts came true". More digits would be false precision. */
  public static String inWords(double share, String forecasts) {
    long tenths = Math.round(10 * share);
    if (tenths <= 0) {
      return forecasts + " did not come true";
    }
    return tenths >= 10
        ? forecasts + " came true in full" + (tenths > 11 ? ", and more" : "")
        : "about " + 10 * tenths + "% of " + forecasts + " came true";
  }
}
