package org.deaworkbench.io.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** In a text file, a cell too many or too few shifts the others into the wrong columns. */
public final class RowWidths {
  private RowWidths() {}

  /**
   * Refuses rows with more cells than the header, or than the first row if there is no header.
   *
   * @return a warning if a row has fewer
   */
  public static Optional<String> check(Frame frame) {
    List<Line> rows = frame.rows();
    boolean headed = frame.header().row() > 0;
    List<String> names = headed ? frame.header().names() : rows.get(0).cells();
    String model =
        headed ? "the header in row " + frame.header().row() : "row " + rows.get(0).number();
    int width = names.size();
    if (rows.stream().allMatch(row -> row.cells().size() == width)) {
      return Optional.empty();
    }
    // A delimiter at the end of every row is harmless; one more than the first row has is not.
    int allowed = rows.stream().mapToInt(row -> row.cells().size()).min().orElse(0);
    boolean lastMayBeEmpty = rows.stream().anyMatch(row -> row.cell(width - 1).isEmpty());
    List<String> faults =
        rows.stream()
            .filter(row -> row.cells().size() > width)
            .filter(
                row ->
                    row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())
                        || row.cells().size() > allowed && lastMayBeEmpty)
            .limit(1000)
            .map(
                row ->
                    frame.placeOf(row.number())
                        + ": "
                        + row.cells().size()
                        + " cells, but "
                        + model
                        + " has "
                        + width
                        + ".")
            .toList();
    if (!faults.isEmpty()) {
      throw new InvalidInputException(
          Message.of(
                  InvalidInputException.listing(faults)
                      + "\n"
                      + "Put quotes around cells that hold the delimiter.")
              .advising("If another character parts the cells", ReadingOption.DELIMITER.set())
              .advising("If another row is the header", ReadingOption.HEADER_ROW.set()));
    }
    int named =
        IntStream.range(0, width).filter(column -> !names.get(column).isEmpty()).max().orElse(0)
            + 1;
    return rows.stream()
        .filter(row -> row.cells().size() < named)
        .findFirst()
        .map(
            row ->
                frame.placeOf(row.number())
                    + " has fewer cells than "
                    + (headed ? "the header" : model)
                    + ". Check that none is missing in its middle.");
  }
}
