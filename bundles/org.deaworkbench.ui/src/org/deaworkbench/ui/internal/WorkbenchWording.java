package org.deaworkbench.ui.internal;

import java.nio.file.Path;
import org.deaworkbench.model.advice.Remedy;
import org.deaworkbench.model.advice.Wording;
import org.deaworkbench.model.study.StudyPackage;

/** Remedies as the fields of the wizard and of the forms. */
public enum WorkbenchWording implements Wording {
  INSTANCE;

  private static final String ON_ROWS = " on the Rows tab";

  @Override
  public String reading(Remedy.Reading remedy) {
    String value = remedy.value().map(text -> "'" + text + "'").orElse("");
    return switch (remedy.option()) {
      case SHEET -> remedy.used() ? "set Sheet" : "choose the file again";
      case JOINED_SHEET -> field("Join sheet", value);
      case JOINED_FILE -> field("Join file", value);
      case CELLS -> field("Cells", value);
      case HEADER_ROW -> field("Header row", value);
      case NO_HEADER -> field("Header row", remedy.used() ? "'none'" : "'automatic'");
      case UNITS_IN_COLUMNS -> box("A column for each unit", remedy);
      case PERIODS_IN_COLUMNS -> box("Columns for each period", remedy);
      case DELIMITER -> field("Delimiter", value);
      case ENCODING -> field("Encoding", value);
      case DECIMAL_MARK -> field("Decimal mark", value);
      case NAME_COLUMNS ->
          "give the use 'unit names' to "
              + (value.isEmpty() ? "it" : value.replace(",", "' and '"));
      case PERIOD_COLUMN -> "give the use 'periods' to " + (value.isEmpty() ? "it" : value);
      case ROW_CONDITION ->
          (remedy.used() ? "add a condition" : "remove a condition")
              + ON_ROWS
              + (value.isEmpty() ? "" : ", such as " + value.replaceFirst("=", "' is '"));
      case UNITS_LEFT_OUT -> "fill in Leave out" + ON_ROWS;
      case SKIP_INCOMPLETE -> box("Leave out units with missing values", remedy);
      case NUMBER_REPEATS -> box("Number repeated names", remedy) + ON_ROWS;
      case KEEP_TOTALS -> box("Keep rows that are totals", remedy) + ON_ROWS;
    };
  }

  /** What a button that applies the remedy says. */
  public String action(Remedy.Reading remedy) {
    String value = remedy.value().orElse("");
    return !remedy.used()
        ? reading(remedy)
        : switch (remedy.option()) {
          case NAME_COLUMNS -> "name the units by " + value.replace(",", " and ");
          case PERIOD_COLUMN -> "take the periods from " + value;
          case ROW_CONDITION -> "take only the rows where " + value.replaceFirst("=", " is ");
          case UNITS_LEFT_OUT -> "leave out " + value;
          case SKIP_INCOMPLETE -> "leave out units with missing values";
          case NUMBER_REPEATS -> "number the repeated names";
          default -> reading(remedy);
        };
  }

  @Override
  public String inStudy(Remedy.InStudy remedy) {
    if (remedy.setting() == StudyPackage.Literals.BOUND__UNIT) {
      return PLAIN.inStudy(remedy);
    }
    // A choice's label goes on to explain it, after a colon.
    return (remedy.isSwitch() ? "turn on \"" : "set \"")
        + Labels.name(remedy.setting())
        + '"'
        + remedy.choice().map(choice -> " to " + Labels.text(choice).split(":")[0]).orElse("");
  }

  @Override
  public String checkData() {
    return "open the Check page";
  }

  @Override
  public String openStudy(Path file) {
    return "open it from the File menu";
  }

  private static String field(String label, String value) {
    return "set " + label + (value.isEmpty() ? "" : " to " + value);
  }

  private static String box(String label, Remedy.Reading remedy) {
    return (remedy.used() ? "tick '" : "untick '") + label + "'";
  }
}
