package org.deaworkbench.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.deaworkbench.io.internal.grid.CellRange;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.layout.Column;
import org.deaworkbench.io.internal.layout.Frame;
import org.deaworkbench.io.internal.layout.WideTable;
import org.deaworkbench.model.InvalidInputException;

/** Finds the column that a user means, or else the option that would give the table one. */
final class ColumnLookup {
  private static final int SAMPLE_ROWS = 1000;

  private final List<Heading> columns;
  private final Function<Heading, List<String>> aliases;
  private final Frame frame;

  ColumnLookup(List<Heading> columns, Function<Heading, List<String>> aliases, Frame frame) {
    this.columns = columns;
    this.aliases = aliases;
    this.frame = frame;
  }

  Heading find(String name) {
    String loose = Column.loose(name);
    List<Predicate<Heading>> ways =
        List.of(
            column -> column.role().isPresent() && column.text().equals(name),
            column -> column.name().equals(name),
            column -> Column.loose(column.name()).equals(loose),
            column -> aliases.apply(column).stream().map(Column::loose).anyMatch(loose::equals),
            column -> name.equalsIgnoreCase("column " + column.letter()),
            column -> name.equals(Integer.toString(column.index() + 1)) && hasNoNumbersAsNames());
    for (Predicate<Heading> way : ways) {
      List<Heading> found = columns.stream().filter(way).toList();
      if (found.size() > 1) {
        throw several(name, found);
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw new InvalidInputException(
        Names.missing(
                name, columns.stream().map(Heading::name).toList(), "column", frame.grid().place())
            + advice(loose).map(advice -> "\n" + advice).orElse(""));
  }

  /** Otherwise 2 might be a name, and the header might be the first unit. */
  private boolean hasNoNumbersAsNames() {
    return columns.stream().map(Heading::name).noneMatch(Column::isNumber);
  }

  private InvalidInputException several(String name, List<Heading> found) {
    String start = frame.grid().place() + " has more than one column named '" + name + "'";
    if (found.stream().map(Heading::name).distinct().count() == found.size()) {
      return new InvalidInputException(
          start
              + found.stream().map(Heading::name).collect(Collectors.joining("', '", ": '", "'."))
              + " Name one in full."
              + wide(Column.loose(name)).map(advice -> "\n" + advice).orElse(""));
    }
    if (found.get(1).index() >= frame.width()) {
      return new InvalidInputException(
          start
              + ", with those that are joined to it, and their values differ. Give each its own"
              + " name.");
    }
    return new InvalidInputException(
        start
            + ". Give each its own name, or choose one table with --cells"
            + firstBlock(found.get(1).index()).map(range -> " " + range).orElse("")
            + ".");
  }

  /** The cells up to the first empty column, if one stands before this column. */
  private Optional<CellRange> firstBlock(int before) {
    int first = columns.get(0).index();
    int count = 1;
    while (count < columns.size() && columns.get(count).index() == first + count) {
      count++;
    }
    int last = first + count - 1;
    int lastRow =
        frame.rows().stream()
            .filter(row -> !row.cell(last).isEmpty())
            .mapToInt(Line::number)
            .max()
            .orElse(0);
    return Optional.of(new CellRange(frame.header().row(), lastRow, first, last))
        .filter(range -> last + 1 < before && lastRow > 0 && !frame.transposed());
  }

  private Optional<String> advice(String loose) {
    if (frame.header().row() == 0) {
      return Optional.of("With --no-header, the columns go by their numbers.");
    }
    Optional<String> found = wide(loose).or(() -> elsewhere(loose));
    if (found.isEmpty() && frame.headerLooksLikeData()) {
      return Optional.of(
          "If the file has no header, use --no-header, and give the columns by number.");
    }
    return found.or(() -> Optional.of(otherPlaces()).filter(advice -> !hasSimilar(loose)));
  }

  private Optional<String> wide(String loose) {
    return columns.stream()
        .filter(
            column ->
                WideTable.measure(column.name()).map(Column::loose).equals(Optional.of(loose)))
        .findFirst()
        .map(column -> "If columns such as '" + column.name() + "' are periods, use --wide.");
  }

  /** The name may stand in a cell that was not taken as the header. */
  private Optional<String> elsewhere(String loose) {
    for (Line line : frame.grid().lines().stream().limit(SAMPLE_ROWS).toList()) {
      boolean hasName =
          line.cells().stream()
              .filter(cell -> !cell.isEmpty() && !Column.isNumber(cell))
              .anyMatch(cell -> Column.loose(Heading.parse(0, cell).name()).equals(loose));
      if (hasName && line.number() != frame.header().row()) {
        String start = "That name is in " + frame.rowName(line.number()) + ". ";
        if (2 * line.cells().stream().filter(Column::isNumber).count() < line.filled()) {
          return Optional.of(
              start + "If that is the header, use --header-row " + line.number() + ".");
        }
        return Optional.of(
            start
                + (frame.transposed()
                    ? "Leave out --transpose."
                    : "If each unit has a column, use --transpose."));
      }
    }
    return Optional.empty();
  }

  private boolean hasSimilar(String loose) {
    return Names.nearest(loose, columns.stream().map(Heading::name).toList()).isPresent();
  }

  private String otherPlaces() {
    if (frame.warnings().stream().anyMatch(warning -> warning.contains("--encoding"))) {
      return "The file is not UTF-8. If those names look wrong, name its code page with"
          + " --encoding.";
    }
    if (columns.size() == 1 && frame.grid().delimiter().isPresent()) {
      return "If that should be several columns, set --delimiter.";
    }
    return frame.grid().sheets().size() > 1
        ? "If it is on another sheet, add a second --sheet."
        : "If it is in another file, add that with --join.";
  }
}
