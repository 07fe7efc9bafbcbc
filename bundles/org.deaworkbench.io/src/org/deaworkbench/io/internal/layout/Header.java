package org.deaworkbench.io.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.grid.Line;

/**
 * The names of a table's columns.
 *
 * @param row the number of the main row of names, or 0 if there is none
 * @param aliases for each column, what else the header's rows call it
 * @param lowerRows the header's rows below the main one, such as a row of units
 * @param firstData the position of the first line of data
 */
public record Header(
    int row, List<String> names, List<List<String>> aliases, List<Line> lowerRows, int firstData) {

  /** For lines that are all data: each column that has any goes by its number. */
  public static Header numbering(List<Line> lines) {
    int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    List<String> names =
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    lines.stream().allMatch(line -> line.cell(column).isEmpty())
                        ? ""
                        : Integer.toString(column + 1))
            .toList();
    return new Header(0, names, List.of(), List.of(), 0);
  }

  public String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  public List<String> aliases(int column) {
    return column < aliases.size() ? aliases.get(column) : List.of();
  }
}
