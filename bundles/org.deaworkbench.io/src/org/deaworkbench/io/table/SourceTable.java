package org.deaworkbench.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.layout.Column;
import org.deaworkbench.io.internal.layout.Frame;
import org.deaworkbench.io.internal.rows.NameFinder;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.Wording;
import org.deaworkbench.model.study.Role;

/** A table as it stands in a file, or in several: named columns, and rows of text. Immutable. */
public final class SourceTable {
  private static final Pattern ROLE_PREFIX = Pattern.compile("(?i)(in|out)put[ _.:\\d-].*");

  /** Each file's or sheet's part, by the index of its first column. */
  private final NavigableMap<Integer, Frame> frames = new TreeMap<>();

  private final Frame first;
  private final List<Heading> columns = new ArrayList<>();
  private final boolean wide;
  private final boolean marked;

  /** Their indices are below 0, and their text is the formula. */
  private final List<Heading> computed = new ArrayList<>();

  private SourceTable(List<Frame> parts, boolean wide) {
    this.wide = wide;
    first = parts.get(0);
    int offset = 0;
    for (Frame frame : parts) {
      frames.put(offset, frame);
      for (Column column : frame.columns()) {
        columns.add(Heading.parse(offset + column.index(), column.name()));
      }
      offset += Math.max(1, frame.width());
    }
    marked = columns.stream().anyMatch(column -> column.role().isPresent());
  }

  /**
   * Reads a text file or an xlsx, xls or ods workbook, told apart by its content.
   *
   * @throws InvalidInputException if it can't be read as a table
   */
  public static SourceTable read(Path file, TableOptions options) {
    return new SourceTable(Frames.read(file, options), options.isWide());
  }

  /**
   * The same table with one more column, which an import computes. {@link #column} finds it, but it
   * has no cells, and is not among the {@link #columns}.
   *
   * @throws InvalidInputException if the name is taken, or the formula is at fault or names no
   *     column
   */
  public SourceTable withComputed(String name, String formula) {
    if (Stream.concat(columns.stream(), computed.stream())
        .anyMatch(column -> Column.loose(column.name()).equals(Column.loose(name)))) {
      throw new InvalidInputException(
          place() + " has a column '" + name + "' already. Give the computed one another name.");
    }
    Definitions.lookUp(name, formula, this::column);
    SourceTable more = new SourceTable(List.copyOf(frames.values()), wide);
    more.computed.addAll(computed);
    more.computed.add(new Heading(-1 - computed.size(), formula, name, Optional.empty()));
    return more;
  }

  /** The file, and the sheet if there is one, for messages. */
  public String place() {
    return first.grid().place();
  }

  /** What the file calls the row of this number: "row 3", or "column C" if it was transposed. */
  public String rowName(int number) {
    return first.rowName(number);
  }

  /** A workbook's sheets, the one that was read first; none for a text file. */
  public List<String> sheets() {
    return first.grid().sheets();
  }

  /** The number of the header's row in the file, or 0 if it was read without a header. */
  public int headerRow() {
    return first.header().row();
  }

  /** The columns that are not empty. */
  public List<Heading> columns() {
    return Collections.unmodifiableList(columns);
  }

  /**
   * The column that a user means: by its name as in {@link Names#find}, by its whole header, by
   * what another row of the header calls it, or by its number from 1.
   */
  public Heading column(String name) {
    return computed.stream()
        .filter(column -> Column.loose(column.name()).equals(Column.loose(name)))
        .findFirst()
        .orElseGet(() -> new ColumnLookup(columns, this::aliases, first).find(name));
  }

  /** Splits lists of names at commas, except one that is a column's whole name. */
  public List<String> names(List<String> lists) {
    return lists.stream()
        .flatMap(
            list ->
                columns.stream()
                        .anyMatch(
                            column ->
                                column.name().equalsIgnoreCase(list) || column.text().equals(list))
                    ? Stream.of(list)
                    : Arrays.stream(list.split(",")))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The {@link #column} of this name, if there is exactly one. */
  public Optional<Heading> find(String name) {
    try {
      return Optional.of(column(name));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** The role that a header carries. Where none does, input_ or output_ at its start gives one. */
  public Optional<Role> suggestedRole(Heading column) {
    if (marked) {
      return column.role();
    }
    Matcher prefix = ROLE_PREFIX.matcher(column.name());
    return !prefix.matches()
        ? Optional.empty()
        : Optional.of(prefix.group(1).equalsIgnoreCase("in") ? Role.INPUT : Role.OUTPUT);
  }

  /** The number of rows below the header. */
  public int rows() {
    return first.rows().size();
  }

  /** A cell's text. */
  public String cell(int row, Heading column) {
    return cells(column).cell(row);
  }

  /** Whether a column's first cells are mostly numbers. */
  public boolean looksNumeric(Heading column) {
    return cells(column).looksNumeric();
  }

  /** The column of periods, if the table is a panel: one in which the same units recur. */
  public Optional<Heading> periodColumn() {
    if (wide) {
      return Optional.of(columns.get(0));
    }
    UnitNames names = unitNames(Optional.empty());
    return names.finder(allRows()).panel().map(panel -> names.heading(panel.periods()));
  }

  /** The column that seems to name the units, while only the headers give any column a role. */
  public Optional<Heading> nameColumn() {
    UnitNames names = unitNames(periodColumn());
    NameFinder finder = names.finder(allRows());
    return finder.find().filter(column -> !finder.mayBeMeasure(column)).map(names::heading);
  }

  /** The {@link #messages}, in plain words. */
  public List<String> warnings() {
    return Message.in(Wording.PLAIN, messages());
  }

  /** What the reader assumed or passed over. An import repeats these. */
  public List<Message> messages() {
    return frames.values().stream().flatMap(frame -> frame.warnings().stream()).toList();
  }

  List<Heading> computed() {
    return computed;
  }

  Column cells(Heading column) {
    if (computed.contains(column)) {
      throw new InvalidInputException(
          "The column '"
              + column.name()
              + "' is computed from the units, so it can't name them, choose them, or put them in"
              + " periods or groups.");
    }
    Map.Entry<Integer, Frame> part = frames.floorEntry(column.index());
    return new Column(column.index() - part.getKey(), column.text(), part.getValue().rows());
  }

  Frame frame(Heading column) {
    return frames.floorEntry(column.index()).getValue();
  }

  /** The number in the file of the row at this position. */
  int rowNumber(int row) {
    return first.rows().get(row).number();
  }

  String nameOfRowAt(int row) {
    return first.rowName(rowNumber(row));
  }

  int[] allRows() {
    return IntStream.range(0, rows()).toArray();
  }

  private UnitNames unitNames(Optional<Heading> periods) {
    List<Heading> spare =
        columns.stream()
            .filter(
                column -> suggestedRole(column).isEmpty() && !periods.equals(Optional.of(column)))
            .toList();
    return new UnitNames(this, spare, periods, spare.isEmpty() ? 0 : spare.get(0).index() + 1);
  }

  private List<String> aliases(Heading column) {
    return frame(column).header().aliases(cells(column).index());
  }
}
