package org.deaworkbench.io.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Settles what a file leaves open. Whatever is not set is read off the file. Immutable. */
public final class TableOptions {
  /** Nothing set. */
  public static final TableOptions DETECT = new TableOptions(new Settings());

  private static final class Settings {
    private Optional<String> sheet = Optional.empty();
    private Optional<Charset> encoding = Optional.empty();
    private Optional<Character> delimiter = Optional.empty();
    private OptionalInt headerRow = OptionalInt.empty();
    private List<String> expectedWords = List.of();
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

  private TableOptions with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.sheet = settings.sheet;
    copy.encoding = settings.encoding;
    copy.delimiter = settings.delimiter;
    copy.headerRow = settings.headerRow;
    copy.expectedWords = settings.expectedWords;
    change.accept(copy);
    return new TableOptions(copy);
  }
}
