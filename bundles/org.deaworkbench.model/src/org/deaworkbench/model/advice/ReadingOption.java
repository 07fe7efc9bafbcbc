package org.deaworkbench.model.advice;

import java.util.Optional;

/** A choice in how a table is read. Later releases may add more. */
public enum ReadingOption {
  SHEET("the sheet"),
  JOINED_SHEET("a sheet to join"),
  JOINED_FILE("a file to join"),
  CELLS("the range of cells"),
  HEADER_ROW("the header's row"),
  NO_HEADER("reading without a header"),
  UNITS_IN_COLUMNS("reading a unit from each column"),
  PERIODS_IN_COLUMNS("reading periods from the columns' names"),
  DELIMITER("the delimiter"),
  ENCODING("the encoding"),
  DECIMAL_MARK("the decimal mark"),
  NAME_COLUMNS("the columns of the units' names"),
  PERIOD_COLUMN("the column of periods"),
  ROW_CONDITION("a condition on the rows"),
  UNITS_LEFT_OUT("the units to leave out"),
  SKIP_INCOMPLETE("skipping incomplete units"),
  KEEP_TOTALS("keeping totals"),
  NUMBER_REPEATS("numbering repeated names");

  private final String words;

  ReadingOption(String words) {
    this.words = words;
  }

  /** Whether it is only on or off, and takes no value. */
  public boolean isSwitch() {
    return switch (this) {
      case NO_HEADER,
          UNITS_IN_COLUMNS,
          PERIODS_IN_COLUMNS,
          SKIP_INCOMPLETE,
          KEEP_TOTALS,
          NUMBER_REPEATS ->
          true;
      default -> false;
    };
  }

  /** The remedy of turning it on, or of giving it a value that the user must choose. */
  public Remedy set() {
    return new Remedy.Reading(this, true, Optional.empty());
  }

  /** The remedy of giving it this value. */
  public Remedy setTo(String value) {
    return new Remedy.Reading(this, true, Optional.of(value));
  }

  /** The remedy of doing without it. */
  public Remedy clear() {
    return new Remedy.Reading(this, false, Optional.empty());
  }

  String words() {
    return words;
  }
}
