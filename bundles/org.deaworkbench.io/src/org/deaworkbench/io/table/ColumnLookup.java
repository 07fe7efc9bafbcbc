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
import org.deaworkbench.io.internal.layout.TableExtent;
import org.deaworkbench.io.internal.layout.WideTable;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Remedy;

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
        advised(
            Names.missing(
                name, columns.stream().map(Heading::name).toList(), "column", frame.grid().place()),
            loose));
  }

  /** Otherwise 2 might be a name, and the header might be the first unit. */
  private boolean hasNoNumbersAsNames() {
    return columns.stream().map(Heading::name).noneMatch(Column::isNumber);
  }

  private InvalidInputException several(String name, List<Heading> found) {
    String start = frame.grid().place() + " has more than one column named '" + name + "'";
    if (found.stream().map(Heading::name).distinct().count() == found.size()) {
      Message message =
          Message.of(
              start
                  + found.stream()
                      .map(Heading::name)
                      .collect(Collectors.joining("', '", ": '", "'."))
                  + " Name one in full.");
      return new InvalidInputException(wide(message, Column.loose(name)).orElse(message));
    }
    if (found.get(1).index() >= frame.width()) {
      return new InvalidInputException(
          start
              + ", with those that are joined to it, and their values differ. Give each its own"
              + " name.");
    }
    return new InvalidInputException(
        Message.of(start + ". Give each its own name.")
            .advising(
                "To choose one of several tables",
                new Remedy.Reading(
                    ReadingOption.CELLS,
                    true,
                    TableExtent.leftOf(found.get(1).index(), frame).map(CellRange::toString))));
  }

  private Message advised(Message missing, String loose) {
    if (frame.header().row() == 0) {
      return missing.between("", "\nWithout a header, the columns go by their numbers.");
    }
    return wide(missing, loose)
        .or(() -> elsewhere(missing, loose))
        .orElseGet(
            () -> {
              if (frame.headerLooksLikeData()) {
                return missing.advising(
                    "If the file has no header and you give the columns by number",
                    ReadingOption.NO_HEADER.set());
              }
              return hasSimilar(loose) ? elsewhereToo(missing) : otherPlaces(missing);
            });
  }

  private Optional<Message> wide(Message message, String loose) {
    return columns.stream()
        .filter(
            column ->
                WideTable.measure(column.name()).map(Column::loose).equals(Optional.of(loose)))
        .findFirst()
        .map(
            column ->
                message.advising(
                    "If columns such as '" + column.name() + "' are periods",
                    ReadingOption.PERIODS_IN_COLUMNS.set()));
  }

  /** The name may stand in a cell that was not taken as the header. */
  private Optional<Message> elsewhere(Message missing, String loose) {
    for (Line line : frame.grid().lines().stream().limit(SAMPLE_ROWS).toList()) {
      boolean hasName =
          line.cells().stream()
              .filter(cell -> !cell.isEmpty() && !Column.isNumber(cell))
              .anyMatch(cell -> Column.loose(Heading.parse(0, cell).name()).equals(loose));
      if (hasName && line.number() != frame.header().row()) {
        Message placed =
            missing.between("", "\nThat name is in " + frame.rowName(line.number()) + ".");
        if (2 * line.cells().stream().filter(Column::isNumber).count() < line.filled()) {
          return Optional.of(
              placed.advising(
                  "If that is the header",
                  ReadingOption.HEADER_ROW.setTo(Integer.toString(line.number()))));
        }
        return Optional.of(
            frame.transposed()
                ? placed.advising("If each unit has a row", ReadingOption.UNITS_IN_COLUMNS.clear())
                : placed.advising(
                    "If each unit has a column", ReadingOption.UNITS_IN_COLUMNS.set()));
      }
    }
    return Optional.empty();
  }

  /** A name that is like another may still be on another sheet, or in a cell with others. */
  private Message elsewhereToo(Message missing) {
    if (columns.size() == 1 && frame.grid().delimiter().isPresent()) {
      return otherPlaces(Message.of(missing.text()));
    }
    return frame.grid().sheets().size() > 1
        ? missing.implying(ReadingOption.JOINED_SHEET.set())
        : missing;
  }

  private boolean hasSimilar(String loose) {
    return Names.nearest(loose, columns.stream().map(Heading::name).toList()).isPresent();
  }

  private Message otherPlaces(Message missing) {
    if (frame.warnings().stream().anyMatch(warning -> warning.advises(ReadingOption.ENCODING))) {
      return missing
          .between("", "\nThe file is not UTF-8.")
          .advising("If those names look wrong", ReadingOption.ENCODING.set());
    }
    if (columns.size() == 1 && frame.grid().delimiter().isPresent()) {
      return missing.advising("If that should be several columns", ReadingOption.DELIMITER.set());
    }
    return frame.grid().sheets().size() > 1
        ? missing
            .advising("If it is on another sheet", ReadingOption.JOINED_SHEET.set())
            .implying(ReadingOption.SHEET.set())
        : missing.advising("If it is in another file", ReadingOption.JOINED_FILE.set());
  }
}
