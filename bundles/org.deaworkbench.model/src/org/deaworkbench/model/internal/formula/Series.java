package org.deaworkbench.model.internal.formula;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A value for each row.
 *
 * @param values NaN where there is none
 * @param reason why a row has none, as in "cost / staff divides by 0"
 */
public record Series(double[] values, IntFunction<String> reason) {
  /** Without an empty value it forgets the reason, which would keep the operands in memory. */
  public Series {
    reason = Arrays.stream(values).anyMatch(Double::isNaN) ? reason : row -> "";
  }

  public boolean isEmpty(int row) {
    return Double.isNaN(values[row]);
  }
}
