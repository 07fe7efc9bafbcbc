package org.deaworkbench.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.deaworkbench.model.results.Column;

/**
 * Neighbouring columns under one heading.
 *
 * @param heading empty for a column that stands alone
 */
record Band(String heading, int first, int span) {
  /** Covers all the columns; empty if none has a band. */
  static List<Band> of(List<Column> columns) {
    List<Band> bands = new ArrayList<>();
    for (int first = 0, end = 1; first < columns.size(); first = end++) {
      String heading = columns.get(first).getBand();
      while (heading != null
          && end < columns.size()
          && heading.equals(columns.get(end).getBand())) {
        end++;
      }
      bands.add(new Band(Objects.requireNonNullElse(heading, ""), first, end - first));
    }
    return bands.stream().allMatch(band -> band.heading().isEmpty()) ? List.of() : bands;
  }
}
