package org.deaworkbench.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.number.NumberReader;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Unit;

/**
 * Says what a table's columns are, then makes a study of it. Columns without a part are left out.
 */
public final class TableImport {
  /**
   * The study that a table gave.
   *
   * @param builder holds the study, and takes its analyses
   * @param factors the factor that each column became
   * @param rows each unit's row in the file
   * @param warnings about the file
   */
  public record Imported(
      StudyBuilder builder,
      Map<Heading, Factor> factors,
      Map<Unit, Integer> rows,
      List<String> warnings) {}

  private record Part(String name, Role role) {}

  private final SourceTable table;
  private final Map<Heading, Part> parts = new LinkedHashMap<>();
  private final Set<Heading> attributes = new LinkedHashSet<>();
  private Optional<Heading> names = Optional.empty();
  private Optional<DecimalMark> decimalMark = Optional.empty();
  private Optional<Heading> periods = Optional.empty();
  private boolean skipIncomplete;
  private boolean numbered;

  /** Starts with no column in use. */
  public TableImport(SourceTable table) {
    this.table = table;
  }

  /**
   * Makes a column the next factor. The role "none" keeps it for weights or prices, and gives way
   * to any other.
   *
   * @throws InvalidInputException if the column has another role already
   */
  public void assign(Heading column, String name, Role role) {
    Part earlier = parts.get(column);
    if (earlier == null || earlier.role() == Role.NONE) {
      parts.put(column, new Part(name, role));
    } else if (role != Role.NONE && role != earlier.role()) {
      throw new InvalidInputException(
          table.place()
              + ", column '"
              + column.name()
              + "' has two roles: "
              + Studies.words(earlier.role())
              + " and "
              + Studies.words(role)
              + ". Give it one.");
    }
  }

  /** Assigns the roles that the headers carry. */
  public void assignMarkedColumns() {
    table
        .columns()
        .forEach(column -> column.role().ifPresent(role -> assign(column, column.name(), role)));
  }

  /**
   * Names the units by this column. Otherwise the first that is not in use does, or else their
   * number.
   */
  public void nameUnitsBy(Heading column) {
    names = Optional.of(column);
  }

  /**
   * Numbers the units unless a column is named, in place of taking the first that is not in use.
   */
  public void numberUnits() {
    numbered = true;
  }

  /** Takes each unit's period from this column. */
  public void takePeriodsFrom(Heading column) {
    periods = Optional.of(column);
  }

  /** Keeps this column's text with each unit, as an attribute of the column's name. */
  public void keepAsAttribute(Heading column) {
    attributes.add(column);
  }

  /** Settles what 1,234 means. */
  public void useDecimalMark(DecimalMark mark) {
    decimalMark = Optional.of(mark);
  }

  /** Drops the units that lack a value, with a warning that names them. */
  public void skipIncomplete() {
    skipIncomplete = true;
  }

  /**
   * Reads the numbers and builds the study.
   *
   * @throws InvalidInputException listing the cells that can't be used, by row and column
   */
  public Imported run(String studyName) {
    if (parts.size() > SizeLimits.FACTORS) {
      throw new InvalidInputException(
          table.place() + " has more than the limit of " + SizeLimits.FACTORS + " factors.");
    }
    NumberReader reader = new NumberReader(table.lines());
    double[][] numbers =
        reader.read(
            parts.keySet().stream().mapToInt(Heading::index).toArray(),
            decimalMark.map(DecimalMark::mark),
            table.isCommaSeparated());
    List<String> warnings = new ArrayList<>(table.warnings());
    Optional<Heading> nameColumn =
        names.or(
            () ->
                table.columns().stream()
                    .filter(
                        column ->
                            !numbered
                                && !parts.containsKey(column)
                                && !attributes.contains(column)
                                && !periods.equals(Optional.of(column)))
                    .findFirst());
    IntFunction<String> name =
        row ->
            nameColumn.isPresent() ? table.cell(row, nameColumn.get()) : Integer.toString(row + 1);
    int[] rows = completeRows(reader.faults(), name, warnings);

    StudyBuilder builder = new StudyBuilder(studyName);
    Map<Heading, Factor> factors = new HashMap<>();
    parts.forEach((column, part) -> factors.put(column, builder.factor(part.name(), part.role())));
    Map<Heading, String> attributeIds = new HashMap<>();
    attributes.forEach(
        column -> attributeIds.put(column, builder.attribute(column.name()).getId()));
    Map<Unit, Integer> rowNumbers = new HashMap<>();
    double[] values = new double[numbers.length];
    for (int row : rows) {
      Arrays.setAll(values, column -> numbers[column][row]);
      Unit unit = builder.unit(name.apply(row), values);
      periods.ifPresent(column -> unit.setPeriod(table.cell(row, column)));
      attributeIds.forEach(
          (column, id) -> unit.setTexts(Studies.texts(unit).with(id, table.cell(row, column))));
      rowNumbers.put(unit, table.lines().get(row).number());
    }
    if (endsWithTotal(numbers, rows)) {
      int last = rows[rows.length - 1];
      warnings.add(
          place(last)
              + " ('"
              + name.apply(last)
              + "') is the total of the other rows. It was analysed as a unit, which distorts every"
              + " score. Remove it if it is none.");
    }
    return new Imported(builder, factors, rowNumbers, warnings);
  }

  private int[] completeRows(
      List<NumberReader.Fault> faults, IntFunction<String> name, List<String> warnings) {
    List<NumberReader.Fault> fatal =
        faults.stream().filter(fault -> !(skipIncomplete && fault.blank())).toList();
    if (!fatal.isEmpty()) {
      Map<Integer, Heading> byIndex =
          parts.keySet().stream().collect(Collectors.toMap(Heading::index, column -> column));
      List<String> lines =
          fatal.stream()
              .map(
                  fault ->
                      place(fault.row())
                          + " ("
                          + StringUtils.abbreviate(name.apply(fault.row()), 40)
                          + "), column '"
                          + byIndex.get(fault.column()).name()
                          + "': "
                          + fault.reason()
                          + ".")
              .toList();
      throw new InvalidInputException(
          InvalidInputException.listing(lines)
              + (fatal.stream().anyMatch(NumberReader.Fault::blank)
                  ? "\nFill in the missing values, or drop those units with --skip-incomplete."
                  : ""));
    }
    BitSet skipped = new BitSet();
    faults.forEach(fault -> skipped.set(fault.row()));
    if (!skipped.isEmpty()) {
      warnings.add(
          "Left out for missing values: "
              + skipped.stream()
                  .mapToObj(
                      row -> name.apply(row) + " (row " + table.lines().get(row).number() + ")")
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return IntStream.range(0, table.rows()).filter(row -> !skipped.get(row)).toArray();
  }

  /** True if most columns sum to their last row, within the rounding of printed figures. */
  private static boolean endsWithTotal(double[][] numbers, int[] rows) {
    if (rows.length < 3) {
      return false;
    }
    long summing =
        Arrays.stream(numbers)
            .filter(
                column -> {
                  double sum =
                      Arrays.stream(rows, 0, rows.length - 1).mapToDouble(row -> column[row]).sum();
                  return sum != 0
                      && Math.abs(sum - column[rows[rows.length - 1]]) <= 1e-3 * Math.abs(sum);
                })
            .count();
    return 2 * summing > numbers.length;
  }

  private String place(int row) {
    return table.place() + ", row " + table.lines().get(row).number();
  }
}
