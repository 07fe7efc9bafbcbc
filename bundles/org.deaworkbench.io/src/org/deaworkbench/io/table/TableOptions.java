package org.deaworkbench.io.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.grid.CellRange;
import org.deaworkbench.model.InvalidInputException;

/** Settles what a file leaves open. Whatever is not set is read off the file. Immutable. */
public final class TableOptions {
  /** Nothing set. */
  public static final TableOptions DETECT = new TableOptions(new Settings());

  /** A table to be joined: in another file, on another sheet, or both. */
  record Joined(Optional<Path> file, Optional<String> sheet) {}

  private static final class Settings {
    private Optional<String> sheet = Optional.empty();
    private Optional<Charset> encoding = Optional.empty();
    private Optional<Character> delimiter = Optional.empty();
    private OptionalInt headerRow = OptionalInt.empty();
    private List<String> expectedWords = List.of();
    private List<String> nameColumns = List.of();
    private Optional<byte[]> content = Optional.empty();
    private boolean hasHeader = true;
    private Optional<CellRange> cells = Optional.empty();
    private boolean transposed;
    private boolean wide;
    private List<Joined> joined = List.of();
  }

  private final Settings settings;

  private TableOptions(Settings settings) {
    this.settings = settings;
  }

  /** With the name of a workbook's sheet. */
  public TableOptions withSheet(String name) {
    return with(copy -> copy.sheet = Optional.of(name));
  }

  /** With the encoding of a text file that has no byte-order mark. */
  public TableOptions withEncoding(Charset charset) {
    return with(copy -> copy.encoding = Optional.of(charset));
  }

  /** With words that the table should hold, such as its columns. They settle its code page. */
  public TableOptions withExpectedWords(List<String> words) {
    return with(copy -> copy.expectedWords = List.copyOf(words));
  }

  /** With the character between a text file's fields. A space also stands for aligned text. */
  public TableOptions withDelimiter(char character) {
    return with(copy -> copy.delimiter = Optional.of(character));
  }

  /** With the number of the row that names the columns, counted from 1. */
  public TableOptions withHeaderRow(int row) {
    return with(copy -> copy.headerRow = OptionalInt.of(row));
  }

  /** With every row as data. The columns then go by their numbers, from 1. */
  public TableOptions withoutHeader() {
    return with(copy -> copy.hasHeader = false);
  }

  /**
   * With only the cells of a range, such as {@code A1:D11}, or {@code A:D} for whole columns.
   *
   * @throws InvalidInputException if that is no range
   */
  public TableOptions withCells(String range) {
    CellRange parsed =
        CellRange.parse(range)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "'"
                            + range
                            + "' is no range of cells. Give its top left and bottom right, as in"
                            + " A1:D11."));
    return with(copy -> copy.cells = Optional.of(parsed));
  }

  /** For a table with a column for each unit and a row for each factor. */
  public TableOptions withUnitsInColumns() {
    return with(copy -> copy.transposed = true);
  }

  /**
   * For a table with columns such as {@code staff_2021}. It gets a row for each unit and period,
   * and a first column named {@code year}, or {@code period} if those are not years.
   */
  public TableOptions withPeriodsInColumns() {
    return with(copy -> copy.wide = true);
  }

  /** With the columns of another sheet of the workbook, whose rows are matched by name. */
  public TableOptions withJoinedSheet(String name) {
    return joining(new Joined(Optional.empty(), Optional.of(name)));
  }

  /** With the columns of another file, or of one of its sheets, whose rows are matched by name. */
  public TableOptions withJoinedFile(Path file, Optional<String> sheet) {
    return joining(new Joined(Optional.of(file), sheet));
  }

  /**
   * With the columns that identify the rows. Joined tables are matched by them where names fail.
   */
  public TableOptions withNameColumns(List<String> columns) {
    return with(copy -> copy.nameColumns = List.copyOf(columns));
  }

  /** With the bytes of a text that has no file. The file's name then only names it in messages. */
  public TableOptions withContent(byte[] text) {
    return with(copy -> copy.content = Optional.of(text.clone()));
  }

  /** The sheet, if set. */
  public Optional<String> sheet() {
    return settings.sheet;
  }

  /** The encoding, if set. */
  public Optional<Charset> encoding() {
    return settings.encoding;
  }

  /** The delimiter, if set. */
  public Optional<Character> delimiter() {
    return settings.delimiter;
  }

  /** The header's row, if set. */
  public OptionalInt headerRow() {
    return settings.headerRow;
  }

  List<String> expectedWords() {
    return settings.expectedWords;
  }

  List<String> nameColumns() {
    return settings.nameColumns;
  }

  Optional<byte[]> content() {
    return settings.content;
  }

  boolean hasHeader() {
    return settings.hasHeader;
  }

  Optional<CellRange> cells() {
    return settings.cells;
  }

  boolean isTransposed() {
    return settings.transposed;
  }

  boolean isWide() {
    return settings.wide;
  }

  List<Joined> joined() {
    return settings.joined;
  }

  /** The options for a joined table, whose place and delimiter are its own. */
  TableOptions of(Joined table) {
    return with(
        copy -> {
          copy.sheet = table.sheet();
          copy.content = Optional.empty();
          copy.cells = Optional.empty();
          copy.headerRow = OptionalInt.empty();
          copy.delimiter = Optional.empty();
        });
  }

  private TableOptions joining(Joined table) {
    return with(
        copy -> copy.joined = Stream.concat(copy.joined.stream(), Stream.of(table)).toList());
  }

  private TableOptions with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.sheet = settings.sheet;
    copy.encoding = settings.encoding;
    copy.delimiter = settings.delimiter;
    copy.headerRow = settings.headerRow;
    copy.expectedWords = settings.expectedWords;
    copy.nameColumns = settings.nameColumns;
    copy.content = settings.content;
    copy.hasHeader = settings.hasHeader;
    copy.cells = settings.cells;
    copy.transposed = settings.transposed;
    copy.wide = settings.wide;
    copy.joined = settings.joined;
    change.accept(copy);
    return new TableOptions(copy);
  }
}
