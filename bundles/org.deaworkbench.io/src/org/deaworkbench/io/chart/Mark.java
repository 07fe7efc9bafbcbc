package org.deaworkbench.io.chart;

import java.util.List;
import java.util.Optional;

/**
 * What a bar or a point stands for.
 *
 * @param units the rows of the units in it, in the result's tables about units
 */
public record Mark(String text, List<Integer> units) {
  static Optional<Mark> ofUnit(String text, int unit) {
    return Optional.of(new Mark(text, List.of(unit)));
  }
}
