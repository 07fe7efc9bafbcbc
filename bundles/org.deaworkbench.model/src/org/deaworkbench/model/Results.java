package org.deaworkbench.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Figure;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** Questions about a result that its generated classes don't answer. */
public final class Results {
  /** The group of the columns that hold the units' observed values. */
  public static final String OBSERVED = "observed";

  /** The group of the columns that hold targets. */
  public static final String TARGET = "target";

  /**
   * The group of the columns that hold the radial targets, where another model gives the main ones.
   */
  public static final String RADIAL_TARGET = "radialTarget";

  /** The group of the columns that hold planned values. */
  public static final String PLANNED = "planned";

  /** The group of the columns that hold what the second opinion expects of a plan. */
  public static final String EXPECTED = "expected";

  /** The group of the columns that hold planned changes. */
  public static final String CHANGE = "change";

  /** The group of the columns that hold the values of a study's computed columns. */
  public static final String COMPUTED = "computed";

  /** The group of the columns that hold what the formulas after the analysis give. */
  public static final String FORMULAS = "formulas";

  /** The group of the columns that hold what those formulas use. */
  public static final String WORKINGS = "workings";

  /** The key of the table with the values of the peers that are not scored themselves. */
  public static final String REFERENCE_PEERS = "referencePeers";

  /** The group of the columns that say why a formula gives no value. */
  public static final String WHY_EMPTY = "whyEmpty";

  /** The key of the column with the period of the row that {@code previous} looks back to. */
  public static final String PREVIOUS_PERIOD = "previousPeriod";

  /** The group of the columns that hold what those are computed from, where it has no role. */
  public static final String GIVEN = "given";

  private Results() {}

  /** The unit of each row. The study must be the one that was run. */
  public static List<Unit> units(Result result, Study study) {
    Unit[] units = new Unit[rows(unitTables(result).get(0))];
    int[] rows = rowsOf(result, study.getUnits());
    for (int unit = 0; unit < rows.length; unit++) {
      if (rows[unit] >= 0) {
        units[rows[unit]] = study.getUnits().get(unit);
      }
    }
    if (Arrays.asList(units).contains(null)) {
      throw new InvalidInputException(
          "The result '"
              + result.getTitle()
              + "' has rows that are no units of the study with IDs of their own.");
    }
    return List.of(units);
  }

  /** Each unit's row in the tables about units, found by its ID; -1 if it has none. */
  public static int[] rowsOf(Result result, List<Unit> units) {
    List<String> ids = unitTables(result).get(0).getUnitIds();
    IntFunction<String> id = unit -> Objects.requireNonNullElse(units.get(unit).getId(), "");
    if (ids.size() == units.size()
        && IntStream.range(0, ids.size()).allMatch(row -> ids.get(row).equals(id.apply(row)))) {
      return IntStream.range(0, ids.size()).toArray();
    }
    Map<String, Integer> rows = new HashMap<>();
    IntStream.range(0, ids.size())
        .forEach(row -> rows.merge(ids.get(row), row, (one, other) -> -1));
    return IntStream.range(0, units.size())
        .map(unit -> rows.getOrDefault(id.apply(unit), -1))
        .toArray();
  }

  /** The number of rows. */
  public static int rows(Table table) {
    Column first = table.getColumns().get(0);
    return first instanceof NumberColumn numbers
        ? numbers.getValues().length
        : ((TextColumn) first).getValues().size();
  }

  /** The tables that have a row for each unit. */
  public static List<Table> unitTables(Result result) {
    return result.getTables().stream().filter(table -> !table.getUnitIds().isEmpty()).toList();
  }

  /** The columns of all the tables about units, each once, the units' names first. */
  public static List<Column> unitColumns(Result result) {
    Map<String, Column> columns = new LinkedHashMap<>();
    unitTables(result).stream()
        .flatMap(table -> table.getColumns().stream())
        .sorted(Comparator.comparing(Column::isAppended).thenComparingInt(Column::getRank))
        .forEach(column -> columns.putIfAbsent(path(column), column));
    return List.copyOf(columns.values());
  }

  /** A column's name for programs: {@code distance}, or {@code target.capital}. */
  public static String path(Column column) {
    return column.getGroup() == null ? column.getKey() : column.getGroup() + "." + column.getKey();
  }

  /** The column about units that has this {@link #path}. */
  public static Optional<Column> column(Result result, String path) {
    return unitColumns(result).stream().filter(column -> path(column).equals(path)).findFirst();
  }

  /** The number columns about units in one group, such as {@link #TARGET}. */
  public static List<NumberColumn> group(Result result, String group) {
    return unitColumns(result).stream()
        .filter(column -> column instanceof NumberColumn && group.equals(column.getGroup()))
        .map(NumberColumn.class::cast)
        .toList();
  }

  /** The study's name and the analysis's, as the title of a report. */
  public static String heading(Result result) {
    return result.getStudy().isEmpty()
        ? result.getTitle()
        : result.getStudy() + ": " + result.getTitle();
  }

  /** A copy of the numbers, one for each unit, in the column with this {@link #path}. */
  public static Optional<double[]> numbers(Result result, String path) {
    return column(result, path)
        .filter(NumberColumn.class::isInstance)
        .map(column -> ((NumberColumn) column).getValues().clone());
  }

  /** The figure with this key, if it exists. */
  public static OptionalDouble figure(Result result, String key) {
    return result.getFigures().stream()
        .filter(figure -> figure.getKey().equals(key))
        .mapToDouble(Figure::getValue)
        .filter(Double::isFinite)
        .findFirst();
  }
}
