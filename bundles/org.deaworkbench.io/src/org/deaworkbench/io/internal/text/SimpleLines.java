package org.deaworkbench.io.internal.text;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;

/**
 * The rows of delimited text whose quoted cells each end with their quote, on the same line. That
 * is nearly every large table. It keeps where the cells are and makes them when asked, since a
 * string for each would take several times the file's size.
 */
final class SimpleLines extends AbstractList<Line> implements RandomAccess {
  private static final BitSet NONE = new BitSet();

  /** Longer lines are left to the general parser, which has the limits. */
  private static final int LONGEST_LINE = 1 << 20;

  /** The benchmark turns it off, to show that it pays. */
  private static final boolean ENABLED = !Boolean.getBoolean("dea.without.ownSplitter");

  private final String text;
  private final char delimiter;

  /** For each row, the position before its first cell and then the one after each cell. */
  private final Ints edges = new Ints();

  /** Where each row's edges start, and where the last row's end. */
  private final Ints firstEdges = new Ints();

  private final Ints numbers = new Ints();

  private static final class Ints {
    private int[] values = new int[256];
    private int size;

    void add(int value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, size + size / 2);
      }
      values[size++] = value;
    }
  }

  private final class Cells extends AbstractList<String> implements RandomAccess {
    private final int firstEdge;
    private final int count;

    Cells(int firstEdge, int endOfEdges) {
      this.firstEdge = firstEdge;
      count = endOfEdges - firstEdge - 1;
    }

    @Override
    public String get(int column) {
      int edge = firstEdge + Objects.checkIndex(column, count);
      int start = edges.values[edge] + 1;
      int end = edges.values[edge + 1];
      String field =
          isQuote(start)
              ? text.substring(start + 1, end - 1).replace("\"\"", "\"")
              : text.substring(start, end);
      return Line.trim(Delimiters.unquoted(field));
    }

    @Override
    public int size() {
      return count;
    }

    boolean hasText() {
      for (int column = 0; column < count; column++) {
        if (!get(column).isEmpty()) {
          return true;
        }
      }
      return false;
    }
  }

  private SimpleLines(String text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
  }

  /** The rows that are not empty, unless the text takes the general parser. */
  static Optional<List<Line>> of(String text, char delimiter, String place) {
    SimpleLines lines = new SimpleLines(text, delimiter);
    return ENABLED && Delimiters.isUsual(delimiter) && lines.split(place)
        ? Optional.of(lines)
        : Optional.empty();
  }

  @Override
  public Line get(int row) {
    return new Line(
        numbers.values[Objects.checkIndex(row, numbers.size)],
        new Cells(firstEdges.values[row], firstEdges.values[row + 1]),
        NONE,
        NONE);
  }

  @Override
  public int size() {
    return numbers.size;
  }

  private boolean split(String place) {
    firstEdges.add(0);
    int start = 0;
    for (int number = 1; start < text.length(); number++) {
      int end = addLine(start, number);
      if (end < 0) {
        return false;
      }
      Grid.requireHeight(numbers.size, place);
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return true;
  }

  /** Returns where the line ends, or -1 if it is not simple. */
  private int addLine(int start, int number) {
    int firstEdge = edges.size;
    int end = start - 1;
    edges.add(end);
    do {
      end = endOfCell(end + 1);
      if (end < 0 || end - start > LONGEST_LINE || edges.size - firstEdge >= Grid.MOST_COLUMNS) {
        return -1;
      }
      edges.add(end);
    } while (end < text.length() && text.charAt(end) == delimiter);
    if (new Cells(firstEdge, edges.size).hasText()) {
      firstEdges.add(edges.size);
      numbers.add(number);
    } else {
      edges.size = firstEdge;
    }
    return end;
  }

  /** Is -1 if the cell is not simple. */
  private int endOfCell(int start) {
    if (!isQuote(start)) {
      return next(delimiter, start);
    }
    int end = start;
    while (isQuote(end)) {
      end = next('"', end + 1);
      if (!isQuote(end)) {
        return -1;
      }
      end++;
    }
    return next(delimiter, end) == end ? end : -1;
  }

  private boolean isQuote(int at) {
    return at < text.length() && text.charAt(at) == '"';
  }

  /** The next position of this sign, or of the line's end. */
  private int next(char sign, int start) {
    int length = text.length();
    for (int at = start; at < length; at++) {
      char found = text.charAt(at);
      if (found == sign || found == '\n' || found == '\r') {
        return at;
      }
    }
    return length;
  }
}
