package org.deaworkbench.analysis.panel;

/**
 * One unit's change in productivity between two periods. Above 1 is progress, and a part that does
 * not exist is NaN.
 *
 * @param efficiencyChange how far it caught up with the frontier
 * @param pureEfficiencyChange the same under variable returns
 */
public record MalmquistIndex(double index, double efficiencyChange, double pureEfficiencyChange) {
  public static final MalmquistIndex NONE = new MalmquistIndex(Double.NaN, Double.NaN, Double.NaN);

  /**
   * The geometric mean of the changes against each period's frontier (Färe, Grosskopf, Norris and
   * Zhang 1994), from four efficiencies.
   */
  static double ofTwoFrontiers(
      double earlierOnOwn, double laterOnEarlier, double earlierOnLater, double laterOnOwn) {
    return Math.sqrt(laterOnEarlier / earlierOnOwn * laterOnOwn / earlierOnLater);
  }

  /** How far the frontier moved. */
  public double technicalChange() {
    return index / efficiencyChange;
  }

  public double scaleChange() {
    return efficiencyChange / pureEfficiencyChange;
  }

  /** The change over this step and the next. */
  public MalmquistIndex then(MalmquistIndex next) {
    return new MalmquistIndex(
        index * next.index,
        efficiencyChange * next.efficiencyChange,
        pureEfficiencyChange * next.pureEfficiencyChange);
  }
}
