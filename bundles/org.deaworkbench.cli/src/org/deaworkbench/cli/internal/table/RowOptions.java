package org.deaworkbench.cli.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.io.table.DecimalMark;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.ReadingOption;
import picocli.CommandLine.Option;

/** Which rows of a table are taken, what names them, and how their numbers are read. */
public final class RowOptions {
  @Option(
      names = "--id",
      order = Topics.ROWS,
      paramLabel = "COLUMN",
      description = "The column of the units' names, or several: unit,year. Found by itself.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--where",
      order = Topics.ROWS,
      paramLabel = "COLUMN=VALUE",
      description =
          "Take only the rows with this value, or with one of several: year=2022,2023. May be"
              + " repeated.")
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--without",
      order = Topics.ROWS,
      paramLabel = "NAME",
      description = "Leave out these units. Separate names with commas.")
  private List<String> unwanted = new ArrayList<>();

  @Option(
      names = "--skip-incomplete",
      order = Topics.ROWS,
      description = "Leave out the units that lack a value, and name them.")
  private boolean skipIncomplete;

  @Option(
      names = "--keep-totals",
      order = Topics.ROWS,
      description = "Keep a row that is the total of others as a unit.")
  private boolean keepTotals;

  @Option(
      names = "--number-repeats",
      order = Topics.ROWS,
      description = "Tell units of one name apart by numbers, as in Alder (2).")
  private boolean numberRepeats;

  @Option(
      names = "--decimal",
      order = Topics.FILE,
      paramLabel = "point|comma",
      description = "The decimal mark, where the file leaves open what 1,234 means.")
  private Optional<DecimalMark> decimal = Optional.empty();

  boolean skipsIncomplete() {
    return skipIncomplete;
  }

  /** What the options say that the table holds. */
  List<String> words() {
    return Stream.of(ids, conditions, unwanted).flatMap(List::stream).toList();
  }

  public TableSource addTo(TableSource source) {
    for (String condition : conditions) {
      String[] parts = condition.split("==?", 2);
      if (parts.length < 2 || parts[0].matches("|.*[<>!]")) {
        throw new InvalidInputException(
            "--where " + condition + ": write COLUMN=VALUE, as in year=2023 or year=2022,2023.");
      }
    }
    return source
        .withAll(ReadingOption.NAME_COLUMNS, ids)
        .withAll(ReadingOption.ROW_CONDITION, conditions)
        .withAll(ReadingOption.UNITS_LEFT_OUT, unwanted)
        .with(ReadingOption.KEEP_TOTALS, keepTotals)
        .with(ReadingOption.NUMBER_REPEATS, numberRepeats)
        .with(ReadingOption.SKIP_INCOMPLETE, skipIncomplete)
        .withAll(
            ReadingOption.DECIMAL_MARK,
            decimal.stream().map(mark -> mark.name().toLowerCase(Locale.ROOT)).toList());
  }
}
