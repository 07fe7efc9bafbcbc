package org.deaworkbench.cli.internal.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.terminal.Shell;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Remedy;
import org.deaworkbench.model.advice.Wording;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Remedies and settings as the command line's flags. */
public enum Flags implements Wording {
  INSTANCE;

  /** The settings whose flag is not their name. */
  private static final Map<String, String> RENAMED =
      Map.of(
          "superEfficiency", "--super",
          "weightRatios", "--weight-ratio",
          "weightBounds", "--weight-bound",
          "ranges", "--range",
          "steps", "--direction",
          "leastShare", "--share",
          "greatestShare", "--share",
          "drawnPeers", "--m",
          "unit", "--pin");

  public static String of(EStructuralFeature setting) {
    String dashed = setting.getName().replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    return RENAMED.getOrDefault(setting.getName(), "--" + dashed);
  }

  public static String of(ReadingOption option) {
    return switch (option) {
      case SHEET, JOINED_SHEET -> "--sheet";
      case JOINED_FILE -> "--join";
      case CELLS -> "--cells";
      case HEADER_ROW -> "--header-row";
      case NO_HEADER -> "--no-header";
      case UNITS_IN_COLUMNS -> "--transpose";
      case PERIODS_IN_COLUMNS -> "--wide";
      case DELIMITER -> "--delimiter";
      case ENCODING -> "--encoding";
      case DECIMAL_MARK -> "--decimal";
      case NAME_COLUMNS -> "--id";
      case PERIOD_COLUMN -> "--period";
      case ROW_CONDITION -> "--where";
      case UNITS_LEFT_OUT -> "--without";
      case SKIP_INCOMPLETE -> "--skip-incomplete";
      case KEEP_TOTALS -> "--keep-totals";
      case NUMBER_REPEATS -> "--number-repeats";
    };
  }

  @Override
  public String reading(Remedy.Reading remedy) {
    String verb = remedy.option() == ReadingOption.JOINED_SHEET ? "add a second " : "use ";
    return (remedy.used() ? verb : "leave out ") + typed(of(remedy.option()), remedy.value());
  }

  @Override
  public String inStudy(Remedy.InStudy remedy) {
    return "use " + typed(of(remedy.setting()), remedy.choice().map(Object::toString));
  }

  @Override
  public String leaveOut(List<String> units) {
    return "use "
        + typed(
            of(ReadingOption.UNITS_LEFT_OUT),
            Optional.of(String.join(",", units)).filter(names -> !names.isEmpty()));
  }

  @Override
  public String checkData() {
    return "run dea check";
  }

  @Override
  public String openStudy(Path file) {
    return "use " + Shell.ofThisSystem().line(List.of("dea", "run", file.toString()));
  }

  private static String typed(String flag, Optional<String> value) {
    return Shell.ofThisSystem().line(Stream.concat(Stream.of(flag), value.stream()).toList());
  }
}
