package org.deaworkbench.io.table;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Remedy;

/**
 * A table's file, and every choice in how it is read. Immutable.
 *
 * @param choices in the order in which they were made; a switch has an empty value
 */
public record TableSource(Path file, List<Choice> choices) {
  private static final Set<ReadingOption> REPEATABLE =
      EnumSet.of(
          ReadingOption.JOINED_SHEET,
          ReadingOption.JOINED_FILE,
          ReadingOption.ROW_CONDITION,
          ReadingOption.UNITS_LEFT_OUT);

  /** One option with its value, which is written as on the command line. */
  public record Choice(ReadingOption option, String value) {}

  /** Copies the choices. */
  public TableSource {
    choices = List.copyOf(choices);
  }

  /** With nothing chosen. */
  public static TableSource of(Path file) {
    return new TableSource(file, List.of());
  }

  /** The same choices for another file. */
  public TableSource at(Path other) {
    return new TableSource(other, choices);
  }

  /** With one more choice. It replaces an earlier one, unless the option takes several. */
  public TableSource with(ReadingOption option, String value) {
    return withAll(
        option,
        Stream.concat(
                REPEATABLE.contains(option) ? values(option).stream() : Stream.empty(),
                Stream.of(value))
            .toList());
  }

  /** With exactly these values of an option. */
  public TableSource withAll(ReadingOption option, List<String> values) {
    return new TableSource(
        file,
        Stream.concat(
                choices.stream().filter(choice -> choice.option() != option),
                values.stream().map(value -> new Choice(option, value)))
            .toList());
  }

  /** With a switch on or off. */
  public TableSource with(ReadingOption option, boolean on) {
    return withAll(option, on ? List.of("") : List.of());
  }

  /** What was chosen for an option. */
  public List<String> values(ReadingOption option) {
    return choices.stream().filter(choice -> choice.option() == option).map(Choice::value).toList();
  }

  /** Whether an option is used. */
  public boolean has(ReadingOption option) {
    return !values(option).isEmpty();
  }

  /** The table's file, and those that are joined to it. */
  public List<Path> files() {
    return Stream.concat(
            Stream.of(file),
            values(ReadingOption.JOINED_FILE).stream().map(TableSource::joinedFile))
        .toList();
  }

  /** The ways to follow a remedy. Where it leaves the value open, each likely one is a way. */
  public List<TableSource> following(Remedy.Reading remedy) {
    ReadingOption option = remedy.option();
    if (!remedy.used() || option.isSwitch()) {
      return List.of(with(option, remedy.used()));
    }
    if (remedy.value().isPresent()) {
      return List.of(with(option, remedy.value().get()));
    }
    return switch (option) {
      case DELIMITER ->
          Stream.of(",", ";", "tab", "space", "|").map(value -> with(option, value)).toList();
      case HEADER_ROW ->
          IntStream.rangeClosed(1, 6).mapToObj(row -> with(option, Integer.toString(row))).toList();
      case SHEET -> sheets().stream().map(sheet -> with(option, sheet)).toList();
      case JOINED_SHEET -> joiningSheets();
      default -> List.of();
    };
  }

  /**
   * The choices that say where the table is, and how it is laid out.
   *
   * @throws InvalidInputException if a value makes no sense
   */
  public TableOptions options() {
    TableOptions options =
        TableOptions.DETECT.withNameColumns(
            values(ReadingOption.NAME_COLUMNS).stream()
                .flatMap(list -> Stream.concat(Stream.of(list), Stream.of(list.split(","))))
                .toList());
    for (Choice choice : choices) {
      String value = choice.value();
      options =
          switch (choice.option()) {
            case SHEET -> options.withSheet(value);
            case JOINED_SHEET -> options.withJoinedSheet(value);
            case JOINED_FILE -> options.withJoinedFile(joinedFile(value), joinedSheet(value));
            case CELLS -> options.withCells(value);
            case HEADER_ROW -> options.withHeaderRow(NumberUtils.toInt(value));
            case NO_HEADER -> options.withoutHeader();
            case UNITS_IN_COLUMNS -> options.withUnitsInColumns();
            case PERIODS_IN_COLUMNS -> options.withPeriodsInColumns();
            case DELIMITER -> options.withDelimiter(delimiter(value));
            case ENCODING -> options.withEncoding(charset(value));
            default -> options;
          };
    }
    return options;
  }

  /**
   * Makes the choices about the rows, their names and their numbers. The study will remember all.
   */
  public void applyTo(TableImport plan, SourceTable table) {
    plan.remember(this);
    if (has(ReadingOption.NAME_COLUMNS)) {
      plan.nameUnitsByAll(
          table.names(values(ReadingOption.NAME_COLUMNS)).stream().map(table::column).toList());
    }
    for (Choice choice : choices) {
      switch (choice.option()) {
        case PERIOD_COLUMN -> plan.takePeriodsFrom(table.column(choice.value()));
        case ROW_CONDITION -> {
          String[] parts = choice.value().split("==?", 2);
          // A header may have an equals sign of its own.
          Optional<Heading> whole =
              table.columns().stream()
                  .filter(
                      column ->
                          column.name().contains("=")
                              && choice.value().startsWith(column.name() + "="))
                  .findFirst();
          plan.takeRowsWhere(
              whole.orElseGet(() -> table.column(parts[0].strip())),
              whole
                  .map(column -> choice.value().substring(column.name().length() + 1))
                  .orElse(parts.length > 1 ? parts[1] : ""));
        }
        case UNITS_LEFT_OUT -> plan.leaveOut(choice.value());
        case KEEP_TOTALS -> plan.keepTotals();
        case NUMBER_REPEATS -> plan.numberRepeats();
        case SKIP_INCOMPLETE -> plan.skipIncomplete();
        case DECIMAL_MARK ->
            plan.useDecimalMark(
                Names.find(
                    choice.value(),
                    List.of(DecimalMark.values()),
                    DecimalMark::name,
                    "decimal mark",
                    "The product"));
        default -> {
          // The table was read with it.
        }
      }
    }
  }

  /** The file of FILE#SHEET, unless a file has that whole name. */
  public static Path joinedFile(String written) {
    Path whole = Path.of(written);
    String name = String.valueOf(whole.getFileName());
    int mark = name.lastIndexOf('#');
    return mark <= 0 || Files.exists(whole) ? whole : whole.resolveSibling(name.substring(0, mark));
  }

  /** The sheet of FILE#SHEET. */
  public static Optional<String> joinedSheet(String written) {
    return Optional.of(written)
        .filter(any -> !joinedFile(written).equals(Path.of(written)))
        .map(text -> text.substring(text.lastIndexOf('#') + 1));
  }

  private List<TableSource> joiningSheets() {
    List<String> sheets = sheets();
    if (sheets.size() < 2) {
      return List.of();
    }
    String own = values(ReadingOption.SHEET).stream().findFirst().orElse(sheets.get(0));
    List<String> others = sheets.stream().filter(sheet -> !sheet.equalsIgnoreCase(own)).toList();
    return Stream.concat(Stream.of(others), others.stream().map(List::of))
        .distinct()
        .map(joined -> with(ReadingOption.SHEET, own).withAll(ReadingOption.JOINED_SHEET, joined))
        .toList();
  }

  /** Those that hold tables, if several do. */
  private List<String> sheets() {
    try {
      SourceTable.read(file, TableOptions.DETECT);
      return List.of();
    } catch (InvalidInputException e) {
      return e instanceof SeveralSheetsException several ? several.sheets() : List.of();
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          Message.of(
                  name
                      + ": no such encoding. Examples are windows-1250, windows-1251 and"
                      + " Shift_JIS.")
              .implying(ReadingOption.ENCODING.clear()));
    }
  }

  private static char delimiter(String written) {
    if (written.equals("tab") || written.equals("\\t") || written.equals("space")) {
      return written.equals("space") ? ' ' : '\t';
    }
    if (written.length() != 1) {
      throw new InvalidInputException(
          Message.of("'" + written + "' is no delimiter: give one character, 'tab' or 'space'.")
              .implying(ReadingOption.DELIMITER.clear()));
    }
    return written.charAt(0);
  }
}
