package org.deaworkbench.lp;

import java.util.Arrays;

/**
 * Checks exactly that a degenerate point can meet its equalities. Such a point meets more of them
 * than it has variables in use, which no tolerance can tell from missing one by a trace. Where two
 * columns of the data are nearly proportional, that trace can move the optimum by any amount.
 *
 * <p>The point exists only if the columns in use and the right side are linearly dependent. That is
 * tested on the written decimals, modulo a large prime. A row with a computed number is left out,
 * since it is not exact anyway. For one thread.
 */
public final class DegeneracyCheck {
  private static final long PRIME = (1L << 61) - 1;
  private static final long[] TENTHS = new long[23];

  static {
    // Ten times this is 9 times the prime, plus 1.
    long tenth = PRIME - PRIME / 10;
    for (int i = 0; i < TENTHS.length; i++) {
      TENTHS[i] = i == 0 ? 1 : times(TENTHS[i - 1], tenth);
    }
  }

  /** The right side, and then each column in use. */
  private long[][] columns = new long[1][0];

  private boolean[] computed = new boolean[0];
  private int rows;
  private int count;

  /** Starts with a right side of zeros, and no column. */
  public void begin(int rowCount) {
    rows = rowCount;
    if (computed.length != rows) {
      computed = new boolean[rows];
      columns = new long[rows + 1][rows];
    }
    Arrays.fill(computed, false);
    Arrays.fill(columns[0], 0);
    count = 1;
  }

  /** Adds a product to a row's right side. */
  public void addToRightSide(int row, double entry, double multiple) {
    if (entry != 0) {
      columns[0][row] = sum(columns[0][row], times(residue(row, entry), residue(row, multiple)));
    }
  }

  /** Adds the column of a variable that is between its bounds. There must be fewer than rows. */
  public void addColumn(double[] entries) {
    for (int row = 0; row < rows; row++) {
      columns[count][row] = computed[row] ? 0 : residue(row, entries[row]);
    }
    count++;
  }

  /** False only if no values of the columns give the right side exactly. */
  public boolean canBeExact() {
    int rank = 0;
    int[] pivotRows = new int[count];
    for (int next = 0; next < count; next++) {
      long[] column = columns[next];
      for (int row = 0; row < rows; row++) {
        column[row] = computed[row] ? 0 : column[row];
      }
      if (firstEntry(column) >= 0) {
        for (int earlier = 0; earlier < rank; earlier++) {
          eliminate(column, columns[earlier], pivotRows[earlier]);
        }
        pivotRows[rank] = firstEntry(column);
        if (pivotRows[rank] < 0) {
          return true;
        }
        columns[next] = columns[rank];
        columns[rank++] = column;
      }
    }
    return rank == 0;
  }

  private int firstEntry(long[] column) {
    for (int row = 0; row < rows; row++) {
      if (column[row] != 0) {
        return row;
      }
    }
    return -1;
  }

  private void eliminate(long[] column, long[] pivotColumn, int pivotRow) {
    long negated = PRIME - column[pivotRow];
    for (int row = 0; negated != PRIME && row < rows; row++) {
      column[row] =
          sum(times(column[row], pivotColumn[pivotRow]), times(negated, pivotColumn[row]));
    }
  }

  private long residue(int row, double number) {
    int places = WrittenDecimals.places(number);
    if (places == WrittenDecimals.COMPUTED) {
      computed[row] = true;
      return 0;
    }
    long digits = WrittenDecimals.digits(number, places);
    return times(digits < 0 ? digits + PRIME : digits, TENTHS[places]);
  }

  private static long sum(long a, long b) {
    return a + b >= PRIME ? a + b - PRIME : a + b;
  }

  /** Modulo 2^61 - 1, the bits from the 61st on count as a number of their own. */
  private static long times(long a, long b) {
    long low = a * b;
    return sum(low & PRIME, Math.multiplyHigh(a, b) << 3 | low >>> 61);
  }
}
