package org.deaworkbench.analysis.response;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.deaworkbench.analysis.Dataset;

/**
 * The same units in successive periods.
 *
 * @param rows one for each unit in each period
 * @param rowOf by period, the earliest first, and by unit: its row, or {@link #ABSENT}. The order
 *     of the units must not depend on the table's.
 */
public record History(Dataset rows, int[][] rowOf) {
  public static final int ABSENT = -1;

  /** Of a single period. */
  public static History of(Dataset table) {
    return new History(table, new int[][] {table.sortedUnits()});
  }

  public int periods() {
    return rowOf.length;
  }

  public int units() {
    return rowOf[0].length;
  }

  /** The periods from {@code first} to {@code last}, both included. */
  public History between(int first, int last) {
    return new History(rows, Arrays.copyOfRange(rowOf, first, last + 1));
  }

  /** A factor as the fit takes it: its logarithm, unless it is a control that is ever 0 or less. */
  public DoubleUnaryOperator transform(int factor) {
    boolean plain =
        rows.role(factor).isFixed()
            && Arrays.stream(rows.column(factor)).anyMatch(value -> value <= 0);
    return plain ? value -> value / rows.scale(factor) : Math::log;
  }
}
