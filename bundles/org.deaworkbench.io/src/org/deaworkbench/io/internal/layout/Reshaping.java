package org.deaworkbench.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.io.internal.grid.CellRange;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** Cuts or turns a grid before its header is looked for. */
public final class Reshaping {
  private Reshaping() {}

  /** Only the cells of a range, each in its old row and column. */
  public static Grid within(CellRange range, Grid grid) {
    List<Line> inRows =
        grid.lines().stream()
            .filter(line -> line.number() >= range.firstRow() && line.number() <= range.lastRow())
            .toList();
    List<Line> lines = new ArrayList<>();
    for (Line line : inRows) {
      Line.Builder cut = new Line.Builder();
      for (int column = 0; column <= range.lastColumn() && column < line.cells().size(); column++) {
        if (column < range.firstColumn()) {
          cut.add("");
        } else {
          cut.add(line, column);
        }
      }
      Grid.append(lines, cut.build(line.number()), grid.place());
    }
    if (lines.isEmpty()) {
      throw new InvalidInputException(grid.place() + " has nothing in the cells " + range + ".");
    }
    List<Message> warnings = new ArrayList<>(grid.warnings());
    inRows.stream()
        .filter(
            line ->
                grid.delimiter().isPresent() && line.cells().size() > inRows.get(0).cells().size())
        .findFirst()
        .ifPresent(
            line ->
                warnings.add(
                    Message.of(
                        grid.place()
                            + ", row "
                            + line.number()
                            + " has more cells than row "
                            + inRows.get(0).number()
                            + ". Check that no cell within "
                            + range
                            + " holds the delimiter.")));
    return new Grid(grid.place(), lines, grid.delimiter(), grid.sheets(), warnings);
  }

  /** With a row for each column, numbered as the columns were. */
  public static Grid transposed(Grid grid) {
    if (grid.lines().size() > Grid.MOST_COLUMNS) {
      throw new InvalidInputException(
          Message.of(grid.place() + " has too many rows to turn into columns.")
              .advising("To read it as it is", ReadingOption.UNITS_IN_COLUMNS.clear()));
    }
    int width = grid.lines().stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    List<Line> lines = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      Line.Builder turned = new Line.Builder();
      for (Line line : grid.lines()) {
        turned.add(line, column);
      }
      Grid.append(lines, turned.build(column + 1), grid.place());
    }
    return new Grid(grid.place(), lines, grid.delimiter(), grid.sheets(), grid.warnings());
  }
}
