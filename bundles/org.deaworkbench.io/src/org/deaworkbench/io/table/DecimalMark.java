package org.deaworkbench.io.table;

import org.deaworkbench.io.internal.number.Mark;

/** The sign between a number's whole part and its fraction. The other one may group thousands. */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT,
  /** As in 1.234,5. */
  COMMA;

  Mark mark() {
    return this == POINT ? Mark.POINT : Mark.COMMA;
  }
}
