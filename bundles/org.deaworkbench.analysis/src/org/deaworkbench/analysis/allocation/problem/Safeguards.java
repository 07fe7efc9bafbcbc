package org.deaworkbench.analysis.allocation.problem;

/**
 * What keeps a plan from hurting a unit, or from asking too much of it.
 *
 * @param efficiencyGain the share of its inefficiency that a unit is trusted to remove, from 0 to 1
 */
public record Safeguards(Protection protection, boolean keepProductivity, double efficiencyGain) {
  /** How units are kept from ending worse off. */
  public enum Protection {
    BEST_EFFORT,
    STRICT,
    OFF
  }

  public Safeguards withProtection(Protection other) {
    return new Safeguards(other, keepProductivity, efficiencyGain);
  }

  public Safeguards withoutKeepingProductivity() {
    return new Safeguards(protection, false, efficiencyGain);
  }

  public boolean isStrict() {
    return protection == Protection.STRICT;
  }
}
