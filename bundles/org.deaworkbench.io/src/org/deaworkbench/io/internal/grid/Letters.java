package org.deaworkbench.io.internal.grid;

/** A spreadsheet's names for its columns: A to Z, then AA and so on. */
public final class Letters {
  private Letters() {}

  /** The name of the column at this position, from 0. */
  public static String of(int index) {
    return (index < 26 ? "" : of(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  /** The position of the column that a cell's name such as AB12 starts with; -1 without letters. */
  public static int index(String cell) {
    int number = 0;
    for (int i = 0; i < Math.min(4, cell.length()) && cell.charAt(i) >= 'A'; i++) {
      number = 26 * number + Character.toUpperCase(cell.charAt(i)) - 'A' + 1;
    }
    return number - 1;
  }
}
