package org.deaworkbench.model.internal.formula;

import java.util.List;
import java.util.Optional;

/** The rows that a formula is evaluated for. */
public interface Rows {
  /** Rows that get the same sum, and the rows that it runs over. */
  record Group(int[] rows, int[] members) {}

  int size();

  String label(int row);

  /** The rows that count in a sum, of all periods. */
  int[] members();

  /** One for each period of a panel, and otherwise only one. */
  List<Group> groups();

  /**
   * For each row, the same unit's row one period earlier, or -1. Empty without periods in order.
   */
  Optional<int[]> previous();
}
