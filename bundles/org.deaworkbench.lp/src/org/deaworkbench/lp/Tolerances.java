package org.deaworkbench.lp;

/**
 * The kinds of tolerance, from the tightest to the loosest. Each is relative: to the terms of the
 * sum that it judges, or to 1 in a scaled program. Other classes take one of these, or a multiple
 * with its reason, and the linter refuses any other small literal.
 */
public final class Tolerances {
  /** The rounding of one operation. */
  public static final double MACHINE_EPSILON = Math.ulp(1.0);

  /** A smaller entry is not stored, since it adds work and no digit. */
  public static final double DROP = 1e-15;

  /** The last two digits of one value, which a few operations can change. */
  public static final double LAST_DIGITS = 1e-14;

  /** A sum this much smaller than its terms is 0: it is what some hundred roundings leave. */
  public static final double CANCELLATION = 1e-13;

  /** The error of a row or a column in an accepted answer. Data have fewer than twelve digits. */
  public static final double BACKWARD_ERROR = 1e-12;

  /** How far a value may be beyond its bound, where the program's numbers carry rounding. */
  public static final double PRIMAL_FEASIBILITY = 1e-11;

  /** A smaller pivot may be a cancelled 0, and would make the basis singular. */
  public static final double PIVOT = 1e-11;

  /** How far a reduced cost may be on the wrong side of 0. More is an improvement. */
  public static final double DUAL_FEASIBILITY = 1e-10;

  /** The least pivot where an inverse is updated many times and never computed anew. */
  public static final double STABLE_PIVOT = 1e-9;

  /** How far an optimum may be from its proven bound. A lesser gain is not searched for. */
  public static final double OPTIMALITY_GAP = 1e-9;

  /** Results this close are equal, so that no solver's last digits make a tie or break one. */
  public static final double EQUALITY = 1e-9;

  /** The error of a price or a bound that comes from an earlier program's answer. */
  public static final double INHERITED_ERROR = 1e-8;

  /** No rounding explains a larger difference, so it may be acted on or reported. */
  public static final double SIGNIFICANCE = 1e-7;

  /** The least pivot of a first basis, which can afford to pass over a poor column. */
  public static final double CRASH_PIVOT = 1e-5;

  private Tolerances() {}
}
