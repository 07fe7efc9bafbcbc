package org.deaworkbench.analysis;

/** What a factor is to a unit. */
public enum Role {
  /** The paper's DDI. */
  INPUT(-1),
  /** DUI. */
  UNDESIRABLE_INPUT(1),
  /** NDDI. */
  FIXED_INPUT(-1),
  /** NDUI. */
  FIXED_UNDESIRABLE_INPUT(1),
  /** DO. */
  OUTPUT(1),
  /** UO. */
  UNDESIRABLE_OUTPUT(-1),
  /** Not in the paper: an output that nobody controls. */
  FIXED_OUTPUT(1);

  private final int sign;

  Role(int sign) {
    this.sign = sign;
  }

  /** +1 where more is better for the unit's standing, and -1 where less is. */
  public int sign() {
    return sign;
  }

  /** Whether the factor is beyond anyone's control. */
  public boolean isFixed() {
    return this == FIXED_INPUT || this == FIXED_UNDESIRABLE_INPUT || this == FIXED_OUTPUT;
  }

  /** Whether the fitted response explains the factor. */
  public boolean isResult() {
    return isOutput() && !isFixed();
  }

  /** Whether a plan can move the factor, and the results answer to it. */
  public boolean isDriver() {
    return !isOutput() && !isFixed();
  }

  /** Whether the unit produces the factor, for good or ill. */
  public boolean isOutput() {
    return this == OUTPUT || this == UNDESIRABLE_OUTPUT || this == FIXED_OUTPUT;
  }
}
