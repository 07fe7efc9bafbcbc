package org.deaworkbench.io.internal.grid;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.advice.Message;

/**
 * A file's rows, before any is taken as the header.
 *
 * @param place names the file, and the sheet if there is one
 * @param delimiter for a text file
 * @param sheets for a workbook, the sheet that was read and then the others
 */
public record Grid(
    String place,
    List<Line> lines,
    Optional<Character> delimiter,
    List<String> sheets,
    List<Message> warnings) {
  public static final int MOST_COLUMNS = 16_384;

  private static final int SPARE_ROWS = 1000;

  /** Adds a row unless it is empty, and stops at once at a file past the limits. */
  public static void append(List<Line> lines, Line line, String place) {
    requireWidth(line.cells().size(), line.number(), place);
    if (line.filled() > 0) {
      lines.add(line);
    }
    requireHeight(lines.size(), place);
  }

  public static void requireHeight(int rows, String place) {
    if (rows > SizeLimits.UNITS + SPARE_ROWS) {
      throw tooManyUnits(place);
    }
  }

  public static void requireWidth(int columns, int row, String place) {
    if (columns > MOST_COLUMNS) {
      throw new InvalidInputException(
          place
              + ", row "
              + row
              + ": more than the limit of "
              + Decimals.readable(MOST_COLUMNS)
              + " columns.");
    }
  }

  public static InvalidInputException tooManyUnits(String place) {
    return new InvalidInputException(
        place + " has more than the limit of " + Decimals.readable(SizeLimits.UNITS) + " units.");
  }
}
