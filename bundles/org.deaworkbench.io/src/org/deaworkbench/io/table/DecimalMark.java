package org.deaworkbench.io.table;

import org.deaworkbench.io.internal.number.Separator;

/** The sign between a number's whole part and its fraction. The other one may group thousands. */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT,
  /** As in 1.234,5. */
  COMMA;

  Separator mark() {
    return this == POINT ? Separator.POINT : Separator.COMMA;
  }
}
