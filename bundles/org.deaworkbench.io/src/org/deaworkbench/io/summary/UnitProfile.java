package org.deaworkbench.io.summary;

import java.util.List;
import java.util.OptionalInt;

/**
 * All that a result says of one unit, as it is shown.
 *
 * @param facts its scores and its status
 * @param comparisons its values beside its plan, its target and each of its peers
 */
public record UnitProfile(String label, List<KeyFigure> facts, List<Comparison> comparisons) {
  /** The heading of a comparison with a peer, whose title is its name and its weight. */
  public static final String PEER = "Peer";

  /** The heading of a comparison with what happened after a plan. */
  static final String ACTUAL = "Actual";

  /** A word for the column of the unit's own values, which in a follow-up are past. */
  public String ownHeading() {
    return comparisons.stream().anyMatch(other -> other.heading().equals(ACTUAL))
        ? "Before"
        : "Now";
  }

  /**
   * The unit beside something else.
   *
   * @param heading a word for the other's column; empty if the values stand alone
   * @param peer the other's row, if it is a unit
   */
  public record Comparison(String title, String heading, OptionalInt peer, List<Line> lines) {}

  /** One factor: the unit's value, the other's, and how far that lies from the unit's. */
  public record Line(String factor, String own, String other, String percent) {}
}
