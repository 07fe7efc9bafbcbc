package org.deaworkbench.model;

import java.util.List;

/**
 * The parts of a unit, and what flows between them.
 *
 * @param boxes the parts' names, from left to right
 */
public record Diagram(List<String> boxes, List<Arrow> arrows) {
  /** What flows from one box to another. An empty end is outside the unit. */
  public record Arrow(String label, String from, String to) {}
}
