package org.deaworkbench.io.internal.number;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.deaworkbench.io.internal.grid.Line;

/** A column's cells as written numbers, in arrays because there may be millions. */
final class WrittenColumn {
  private final double[] withPoint;
  private final double[] withComma;
  private final String[] symbols;
  private final BitSet merged = new BitSet();
  private int onlyWithPoint;
  private int onlyWithComma;

  WrittenColumn(int rows) {
    withPoint = new double[rows];
    withComma = new double[rows];
    symbols = new String[rows];
  }

  void read(int row, Line line, int column) {
    String text = line.cell(column);
    WrittenNumber cell =
        line.stored().get(column) ? WrittenNumber.stored(text) : WrittenNumber.read(text);
    withPoint[row] = cell.withPoint();
    withComma[row] = cell.withComma();
    symbols[row] = cell.symbol();
    if (line.merged().get(column)) {
      merged.set(row);
    }
    if (Double.isNaN(withPoint[row]) != Double.isNaN(withComma[row])) {
      if (Double.isNaN(withComma[row])) {
        onlyWithPoint++;
      } else {
        onlyWithComma++;
      }
    }
  }

  WrittenNumber get(int row) {
    return new WrittenNumber(withPoint[row], withComma[row], symbols[row]);
  }

  /** The mark that more cells need in order to be numbers, if any needs one. */
  Optional<Separator> majority() {
    if (onlyWithPoint + onlyWithComma == 0) {
      return Optional.empty();
    }
    return Optional.of(onlyWithPoint >= onlyWithComma ? Separator.POINT : Separator.COMMA);
  }

  /** The first currency or percent sign in these rows, or empty. */
  String symbol(IntPredicate wanted) {
    for (int row = 0; row < symbols.length; row++) {
      if (!symbols[row].isEmpty() && wanted.test(row)) {
        return symbols[row];
      }
    }
    return "";
  }

  double[] with(Separator mark) {
    return (mark == Separator.POINT ? withPoint : withComma).clone();
  }

  /** Whether the cell has its own value, with this symbol, and that value is beyond doubt. */
  boolean isClear(int row, boolean markIsKnown, String symbol) {
    return !merged.get(row)
        && symbols[row].equals(symbol)
        && (markIsKnown || !get(row).isAmbiguous());
  }
}
