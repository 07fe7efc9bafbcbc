package org.deaworkbench.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deaworkbench.io.internal.layout.Column;
import org.deaworkbench.io.internal.layout.PeriodColumns;
import org.deaworkbench.io.internal.rows.NameFinder;
import org.deaworkbench.io.internal.rows.PanelShape;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** The name of each row's unit, and what the user should know about those names. */
final class UnitNames {
  private final SourceTable table;
  private final Map<Heading, Column> views = new HashMap<>();
  private final Map<Column, Heading> headings = new HashMap<>();
  private final List<Column> spare;
  private final Optional<Column> periods;
  private final int firstFactor;
  private final List<Message> warnings = new ArrayList<>();
  private List<Column> columns = List.of();
  private String[] firstParts = {};
  private final Map<Integer, String> numbered = new HashMap<>();
  private boolean found;

  /** Numbers the units, until columns are chosen or found. */
  UnitNames(SourceTable table, List<Heading> spare, Optional<Heading> periods, int firstFactor) {
    this.table = table;
    this.spare = spare.stream().map(this::cells).toList();
    this.periods = periods.map(table::cells);
    this.firstFactor = firstFactor;
  }

  void takeFrom(List<Heading> chosen) {
    columns = chosen.stream().map(this::cells).toList();
    if (!columns.isEmpty()) {
      Column first = columns.get(0);

      boolean dated =
          periods.isPresent()
              || spare.stream().anyMatch(column -> column != first && PeriodColumns.areIn(column));
      if (dated && isFilledDownPanel(first)) {
        firstParts = first.filledDown();
      } else {
        firstParts = new String[table.rows()];
        Arrays.setAll(firstParts, first::cell);
      }
    }
  }

  /** Looks for the column that identifies these rows, and says so unless it is the obvious one. */
  void find(int[] rows) {
    NameFinder finder = finder(rows);
    Optional<Column> column = finder.find();
    takeFrom(column.map(headings::get).stream().toList());
    found = true;
    if (column.isEmpty() && !spare.isEmpty()) {
      warnings.add(
          Message.of(table.place() + ": no column seems to hold names, so the units were numbered.")
              .advising(
                  "If '" + name(spare.get(0)) + "' does",
                  ReadingOption.NAME_COLUMNS.setTo(name(spare.get(0)))));
    }
    column
        .filter(chosen -> finder.mayBeMeasure(chosen) || isAfterOtherNames(chosen))
        .ifPresent(
            chosen ->
                warnings.add(
                    Message.of(
                            table.place()
                                + ": the units were named by the column '"
                                + name(chosen)
                                + "'.")
                        .advising("To choose another", ReadingOption.NAME_COLUMNS.set())));
  }

  NameFinder finder(int[] rows) {
    return new NameFinder(
        spare, column -> headings.get(column).index() < firstFactor, periods, rows);
  }

  Heading heading(Column column) {
    return headings.get(column);
  }

  /** Several columns give a name such as "Alder (2021)". */
  String of(int row) {
    if (numbered.containsKey(row)) {
      return numbered.get(row);
    }
    if (columns.size() < 2) {
      return firstPart(row);
    }
    return columns.stream()
        .skip(1)
        .map(column -> column.cell(row))
        .collect(Collectors.joining(", ", firstPart(row) + " (", ")"));
  }

  /** Within a period, each later row of a name gets a number. */
  void numberRepeats(int[] rows) {
    Map<List<String>, Integer> counts = new HashMap<>();
    for (int row : rows) {
      String name = of(row);
      int count =
          counts.merge(
              List.of(name, periods.map(column -> column.cell(row)).orElse("")), 1, Integer::sum);
      if (name.isEmpty() || count > 1) {
        numbered.put(row, name.isEmpty() ? table.nameOfRowAt(row) : name + " (" + count + ")");
      }
    }
  }

  String firstPart(int row) {
    return columns.isEmpty() ? Integer.toString(row + 1) : firstParts[row];
  }

  List<Message> warnings() {
    return warnings;
  }

  /** Refuses a panel whose periods are not in use, or warns of it if its rows have other names. */
  void checkForPanel(int[] rows) {
    if (periods.isPresent() || columns.size() > 1) {
      return;
    }
    Set<String> seen = new HashSet<>(2 * rows.length);
    if (columns.isEmpty() || Arrays.stream(rows).allMatch(row -> seen.add(of(row)))) {
      finder(rows)
          .panel()
          .filter(panel -> found && (columns.isEmpty() || columns.get(0).looksNumeric()))
          .ifPresent(panel -> warnings.add(described(panel, " Each row was taken as a unit.")));
      return;
    }
    Column names = columns.get(0);
    Optional<PanelShape> panel =
        PanelShape.of(names, spare, rows)
            .or(
                () ->
                    spare.stream()
                        .flatMap(other -> PanelShape.of(names, other, rows).stream())
                        .findFirst());
    if (panel.isPresent()) {
      throw new InvalidInputException(described(panel.get(), ""));
    }
  }

  /** A table whose names were merged over their periods has them once each when saved as text. */
  private boolean isFilledDownPanel(Column names) {
    int[] all = table.allRows();
    long empty = Arrays.stream(all).filter(row -> names.cell(row).isEmpty()).count();
    boolean panel =
        3 * empty >= all.length
            && periods
                .map(column -> PanelShape.of(names, column, all))
                .orElseGet(() -> PanelShape.of(names, spare, all))
                .isPresent();
    if (panel) {
      warnings.add(
          Message.of(
              table.place()
                  + ": an empty cell in '"
                  + name(names)
                  + "' was read as the name above it."));
    }
    return panel;
  }

  /** Whether a column was passed over that holds no periods. */
  private boolean isAfterOtherNames(Column chosen) {
    return spare.stream()
        .takeWhile(column -> column != chosen)
        .anyMatch(column -> column.sample().findAny().isPresent() && !PeriodColumns.areIn(column));
  }

  private Message described(PanelShape panel, String consequence) {
    String period = name(panel.periods());
    return Message.of(
            table.place()
                + " is a panel: it has "
                + panel.units()
                + " units, each in up to "
                + panel.labels().size()
                + " rows that differ in '"
                + period
                + "'."
                + consequence)
        .advising(
            "To score every period, to plan from the last, or to measure change",
            ReadingOption.PERIOD_COLUMN.setTo(period))
        .advising(
            "To take only some rows",
            ReadingOption.ROW_CONDITION.setTo(period + "=" + panel.labels().last()))
        .advising(
            "To keep every row as a unit",
            ReadingOption.NAME_COLUMNS.setTo(name(panel.names()) + "," + period));
  }

  private String name(Column column) {
    return headings.get(column).name();
  }

  private Column cells(Heading heading) {
    Column column = views.computeIfAbsent(heading, table::cells);
    headings.put(column, heading);
    return column;
  }
}
