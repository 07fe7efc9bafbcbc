package org.deaworkbench.io.internal.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.grid.CellRange;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.grid.Listing;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/**
 * Collects a sheet's cells row by row, whatever the workbook's format, and makes a grid of them.
 */
final class SheetCells {
  private static final long MOST_CELLS = (long) SizeLimits.UNITS * SizeLimits.FACTORS;

  private record Cell(int row, int column) {}

  private final String place;
  private final List<Line> lines = new ArrayList<>();
  private final List<CellRange> merges = new ArrayList<>();
  private final List<Integer> hidden = new ArrayList<>();
  private final List<Cell> zeroFormulas = new ArrayList<>();
  private final BitSet calculatedColumns = new BitSet();
  private final Map<Integer, Map<Integer, String>> momentsByColumn = new HashMap<>();
  private final List<String> cells = new ArrayList<>();
  private BitSet stored = new BitSet();
  private int row;
  private long size;
  private boolean awaitsCalculation;

  SheetCells(String file, String sheet) {
    place = file + ", sheet '" + sheet + "'";
  }

  void startRow(int number) {
    row = number;
    cells.clear();
    stored = new BitSet();
  }

  void text(int column, String text) {
    if (!text.isEmpty()) {
      Grid.requireWidth(column + 1, row, place);
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, text);
    }
  }

  void number(int column, double value) {
    text(column, Decimals.exact(value));
    stored.set(column);
  }

  /** A day in ISO form, whose time is shown only where it tells periods apart. */
  void date(int column, String iso) {
    int time = iso.indexOf('T');
    text(column, time > 0 ? iso.substring(0, time) : iso);
    if (time > 0) {
      momentsByColumn
          .computeIfAbsent(column, first -> new HashMap<>())
          .put(row, iso.replace('T', ' ').replaceFirst("(:\\d\\d):00$", "$1"));
    }
  }

  /** Notes that a formula gave this number. */
  void formula(int column, double value) {
    if (value == 0) {
      zeroFormulas.add(new Cell(row, column));
    } else {
      calculatedColumns.set(column);
    }
  }

  /** Ends a row that stands so many times in a row. */
  void endRow(int times, boolean isHidden) {
    Line line = Line.of(row, cells, stored);
    if (line.filled() == 0) {
      return;
    }
    spend((long) times * cells.size());
    for (int i = 0; i < times; i++) {
      Grid.append(
          lines, i == 0 ? line : new Line(row + i, line.cells(), stored, line.merged()), place);
      if (isHidden) {
        hidden.add(row + i);
      }
    }
  }

  void merge(CellRange range) {
    if (range.lastRow() > range.firstRow()) {
      merges.add(range);
    }
  }

  /** The workbook asks to be calculated when it is opened, so a stored 0 may be a placeholder. */
  void awaitCalculation() {
    awaitsCalculation = true;
  }

  boolean hasCalculatedFormula() {
    return !calculatedColumns.isEmpty();
  }

  int rows() {
    return lines.size();
  }

  boolean hasTable() {
    return lines.stream().filter(line -> line.filled() > 1).limit(2).count() == 2;
  }

  Grid grid(String shownPlace, List<String> sheets) {
    lines.sort(Comparator.comparingInt(Line::number));
    List<Message> warnings = new ArrayList<>();
    if (awaitsCalculation) {
      zeroFormulas.stream()
          .filter(cell -> !calculatedColumns.get(cell.column()))
          .forEach(this::markNotCalculated);
    } else if (!zeroFormulas.isEmpty() && !hasCalculatedFormula()) {
      warnings.add(
          Message.of(
              shownPlace
                  + ": every formula has the stored value 0. If they were never calculated,"
                  + " recalculate the workbook in a spreadsheet program and save it."));
    }
    momentsByColumn.forEach(this::showTimes);
    merges.forEach(this::fillDown);
    if (!hidden.isEmpty()) {
      warnings.add(
          Message.of(
                  shownPlace
                      + " has hidden rows, which were read like the others: "
                      + Listing.of(hidden, Integer::toString)
                      + ".")
              .advising("To leave units out", ReadingOption.UNITS_LEFT_OUT.set()));
    }
    return new Grid(shownPlace, lines, Optional.empty(), sheets, warnings);
  }

  /** Where each row has a time of its own, that says when it was entered, and the day is meant. */
  private void showTimes(int column, Map<Integer, String> byRow) {
    Set<String> moments = new HashSet<>(byRow.values());
    long days =
        moments.stream().map(moment -> StringUtils.substringBefore(moment, ' ')).distinct().count();
    if (days < moments.size() && 2 * moments.size() <= byRow.size()) {
      lines.stream()
          .filter(line -> byRow.containsKey(line.number()))
          .forEach(line -> line.cells().set(column, byRow.get(line.number())));
    }
  }

  private void markNotCalculated(Cell cell) {
    int position = positionFrom(cell.row());
    if (position < lines.size() && lines.get(position).stored().get(cell.column())) {
      lines.get(position).cells().set(cell.column(), Line.NOT_CALCULATED);
    }
  }

  /** A name that is merged over several rows belongs to each of them. */
  private void fillDown(CellRange range) {
    int first = positionFrom(range.firstRow());
    int column = range.firstColumn();
    if (first == lines.size()
        || lines.get(first).number() != range.firstRow()
        || lines.get(first).cell(column).isEmpty()) {
      return;
    }
    for (int i = first + 1; i < lines.size() && lines.get(i).number() <= range.lastRow(); i++) {
      Line line = lines.get(i);
      if (!line.cell(column).isEmpty()) {
        return;
      }
      List<String> filled = new ArrayList<>(line.cells());
      filled.addAll(Collections.nCopies(Math.max(0, column + 1 - filled.size()), ""));
      spend(filled.size());
      filled.set(column, lines.get(first).cell(column));
      BitSet merged = (BitSet) line.merged().clone();
      merged.set(column);
      lines.set(i, new Line(line.number(), filled, line.stored(), merged));
    }
  }

  /** The position of the first line with this number or a higher one. */
  private int positionFrom(int number) {
    int found =
        Collections.binarySearch(
            lines, Line.ofText(number, List.of()), Comparator.comparingInt(Line::number));
    return found < 0 ? -found - 1 : found;
  }

  /** A few bytes can place a cell far to the right, or repeat a row a million times. */
  private void spend(long count) {
    size += count;
    if (size > MOST_CELLS) {
      throw new InvalidInputException(
          place + " has more than the limit of " + Decimals.readable(MOST_CELLS) + " cells.");
    }
  }
}
