package org.deaworkbench.io.table;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalInt;

/** Settles what a file leaves open. Whatever is not set is read off the file. Immutable. */
public final class TableOptions {
  /** Nothing set. */
  public static final TableOptions DETECT =
      new TableOptions(Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty());

  private final Optional<String> sheet;
  private final Optional<Charset> encoding;
  private final Optional<Character> delimiter;
  private final OptionalInt headerRow;

  private TableOptions(
      Optional<String> sheet,
      Optional<Charset> encoding,
      Optional<Character> delimiter,
      OptionalInt headerRow) {
    this.sheet = sheet;
    this.encoding = encoding;
    this.delimiter = delimiter;
    this.headerRow = headerRow;
  }

  /** With the name of a workbook's sheet. */
  public TableOptions withSheet(String name) {
    return new TableOptions(Optional.of(name), encoding, delimiter, headerRow);
  }

  /** With the encoding of a text file that has no byte-order mark. */
  public TableOptions withEncoding(Charset charset) {
    return new TableOptions(sheet, Optional.of(charset), delimiter, headerRow);
  }

  /** With the character between a text file's fields. */
  public TableOptions withDelimiter(char character) {
    return new TableOptions(sheet, encoding, Optional.of(character), headerRow);
  }

  /** With the number of the row that names the columns, counted from 1. */
  public TableOptions withHeaderRow(int row) {
    return new TableOptions(sheet, encoding, delimiter, OptionalInt.of(row));
  }

  /** The sheet, if set. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** The encoding, if set. */
  public Optional<Charset> encoding() {
    return encoding;
  }

  /** The delimiter, if set. */
  public Optional<Character> delimiter() {
    return delimiter;
  }

  /** The header's row, if set. */
  public OptionalInt headerRow() {
    return headerRow;
  }
}
