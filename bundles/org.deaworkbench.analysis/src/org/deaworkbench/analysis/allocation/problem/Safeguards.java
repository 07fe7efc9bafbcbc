package org.deaworkbench.analysis.allocation.problem;

/** What keeps a plan from hurting a unit. */
public record Safeguards(Protection protection) {
  /** How units are kept from ending worse off. */
  public enum Protection {
    BEST_EFFORT,
    STRICT,
    OFF
  }

  public Safeguards withProtection(Protection other) {
    return new Safeguards(other);
  }

  public boolean isStrict() {
    return protection == Protection.STRICT;
  }
}
