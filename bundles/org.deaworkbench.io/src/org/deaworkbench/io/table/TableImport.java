package org.deaworkbench.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.layout.Column;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Wording;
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
   * @param warnings the messages, in plain words
   * @param messages warnings about the file
   */
  public record Imported(
      StudyBuilder builder,
      Map<Heading, Factor> factors,
      Map<Unit, Integer> rows,
      List<String> warnings,
      List<Message> messages) {
    /** With warnings that have no remedies. */
    public Imported(
        StudyBuilder builder,
        Map<Heading, Factor> factors,
        Map<Unit, Integer> rows,
        List<String> warnings) {
      this(builder, factors, rows, warnings, warnings.stream().map(Message::of).toList());
    }
  }

  private record Part(String name, Role role) {}

  private final SourceTable table;
  private final Map<Heading, Part> parts = new LinkedHashMap<>();
  private final Set<Heading> attributes = new LinkedHashSet<>();
  private final RowChoice choice;
  private List<Heading> names = List.of();
  private Optional<DecimalMark> decimalMark = Optional.empty();
  private Optional<Heading> periods = Optional.empty();
  private Optional<TableSource> source = Optional.empty();
  private boolean skipIncomplete;
  private boolean numbered;
  private boolean keepTotals;
  private boolean numberRepeats;

  /** Starts with no column in use. */
  public TableImport(SourceTable table) {
    this.table = table;
    choice = new RowChoice(table);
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

  /** Assigns the roles that the headers carry. If none is assigned yet, those that they suggest. */
  public void assignMarkedColumns() {
    boolean given = parts.values().stream().anyMatch(part -> part.role() != Role.NONE);
    table
        .columns()
        .forEach(
            column ->
                (given ? column.role() : table.suggestedRole(column))
                    .ifPresent(role -> assign(column, column.name(), role)));
  }

  /**
   * Names the units by this column. Otherwise the first that is not in use and identifies the rows
   * does, or else their number.
   */
  public void nameUnitsBy(Heading column) {
    nameUnitsByAll(List.of(column));
  }

  /** Names the units by several columns together, as in "Alder (2021)". */
  public void nameUnitsByAll(List<Heading> columns) {
    names = List.copyOf(columns);
  }

  /** Numbers the units unless a column is named, in place of looking for their names. */
  public void numberUnits() {
    numbered = true;
  }

  /**
   * Takes only the rows that have this value in the column, or one of several with commas between
   * them. A second call for the same column adds values; one for another column narrows the choice.
   */
  public void takeRowsWhere(Heading column, String values) {
    choice.require(column, values);
  }

  /** Leaves out the unit of this name, or several with commas between them, in every period. */
  public void leaveOut(String unitNames) {
    choice.exclude(unitNames);
  }

  /** Takes a row that is the total or the mean of others as a unit. Otherwise it is left out. */
  public void keepTotals() {
    keepTotals = true;
  }

  /** Tells units of one name apart, as in "Alder (2)", and numbers those without a name. */
  public void numberRepeats() {
    numberRepeats = true;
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
    for (Heading column : table.computed()) {
      Stream.concat(
              Definitions.lookUp(column.name(), column.text(), table::column).stream(),
              Stream.of(column))
          .forEach(used -> assign(used, used.name(), Role.NONE));
    }
    if (parts.size() > SizeLimits.FACTORS) {
      throw new InvalidInputException(
          table.place() + " has more than the limit of " + SizeLimits.FACTORS + " factors.");
    }
    BitSet rows = choice.wanted();
    FactorCells cells = new FactorCells(table, read(), decimalMark, rows);
    TotalRows totals = new TotalRows(table);
    if (!keepTotals) {
      totals.find(cells.numbers(), labelColumns(), periods, rows);
    }
    UnitNames unitNames = unitNames(without(rows, totals.rows()), cells.incomplete());
    rows.andNot(choice.excluded(unitNames));
    List<Message> warnings = new ArrayList<>(table.messages());
    warnings.addAll(choice.warnings(totals.rows()));
    warnings.addAll(totals.warnings(rows, unitNames));
    rows.andNot(totals.rows());
    cells.check(rows, skipIncomplete, unitNames::of);
    BitSet complete = without(rows, cells.incomplete());
    if (!complete.equals(rows)) {
      warnings.add(
          Message.of(
              without(rows, complete).stream()
                  .mapToObj(row -> unitNames.of(row) + " (" + table.nameOfRowAt(row) + ")")
                  .collect(Collectors.joining(", ", "Left out for missing values: ", "."))));
    }
    int[] units = complete.stream().toArray();
    if (numberRepeats) {
      unitNames.numberRepeats(units);
    }
    unitNames.checkForPanel(units);
    warnings.addAll(unitNames.warnings());
    return build(studyName, units, cells.numbers(), unitNames, warnings);
  }

  void remember(TableSource chosen) {
    source = Optional.of(chosen);
  }

  /** The factors' columns that have cells. */
  private List<Heading> read() {
    return parts.keySet().stream().filter(column -> !table.computed().contains(column)).toList();
  }

  /** Where the user asks for the rows that are called totals, they are the units. */
  private List<Heading> labelColumns() {
    return Stream.concat(names.stream(), table.columns().stream())
        .filter(column -> !parts.containsKey(column) && !choice.columns().contains(column))
        .distinct()
        .toList();
  }

  private UnitNames unitNames(BitSet rows, BitSet incomplete) {
    List<Heading> spare =
        table.columns().stream()
            .filter(
                column ->
                    !parts.containsKey(column)
                        && !attributes.contains(column)
                        && !periods.equals(Optional.of(column)))
            .toList();
    int firstFactor = read().stream().mapToInt(Heading::index).min().orElse(Integer.MAX_VALUE);
    UnitNames unitNames = new UnitNames(table, spare, periods, firstFactor);
    if (names.isEmpty() && !numbered) {
      BitSet complete = without(rows, incomplete);
      unitNames.find((skipIncomplete && !complete.isEmpty() ? complete : rows).stream().toArray());
    } else {
      unitNames.takeFrom(names);
    }
    return unitNames;
  }

  private Imported build(
      String studyName,
      int[] rows,
      double[][] numbers,
      UnitNames unitNames,
      List<Message> warnings) {
    StudyBuilder builder = new StudyBuilder(studyName);
    Map<Heading, Factor> factors = new HashMap<>();
    parts.forEach((column, part) -> factors.put(column, builder.factor(part.name(), part.role())));
    Map<Heading, String> attributeIds = new HashMap<>();
    attributes.forEach(
        column -> attributeIds.put(column, builder.attribute(column.name()).getId()));
    Unit[] units = new Unit[rows.length];
    int[] rowNumbers = new int[rows.length];
    double[] values = new double[parts.size()];
    int[] positions = read().stream().mapToInt(List.copyOf(parts.keySet())::indexOf).toArray();
    for (int i = 0; i < rows.length; i++) {
      for (int column = 0; column < positions.length; column++) {
        values[positions[column]] = numbers[column][rows[i]];
      }
      units[i] = builder.unit(unitNames.of(rows[i]), values);
      rowNumbers[i] = table.rowNumber(rows[i]);
    }
    periods.ifPresent(column -> fill(units, rows, column, Unit::setPeriod));
    attributeIds.forEach(
        (column, id) ->
            fill(
                units,
                rows,
                column,
                (unit, text) -> unit.setTexts(Studies.texts(unit).with(id, text))));
    table
        .computed()
        .forEach(
            column ->
                factors
                    .get(column)
                    .setFormula(
                        Formulas.stored(
                            column.text(),
                            builder.study(),
                            name -> table.find(name).map(factors::get))));
    Definitions.refresh(builder.study());
    Map<String, String> headers = new HashMap<>();
    read().forEach(column -> headers.put(factors.get(column).getId(), column.name()));
    attributeIds.forEach((column, id) -> headers.put(id, column.name()));
    source
        .map(
            chosen ->
                periods
                    .map(column -> chosen.with(ReadingOption.PERIOD_COLUMN, column.name()))
                    .orElse(chosen))
        .ifPresent(chosen -> new StudySource(chosen, headers).storeIn(builder.study()));
    return new Imported(
        builder,
        factors,
        new RowNumbers(units, rowNumbers),
        new ArrayList<>(Message.in(Wording.PLAIN, warnings)),
        warnings);
  }

  /** Periods and groups recur, so the units share each text. */
  private void fill(Unit[] units, int[] rows, Heading column, BiConsumer<Unit, String> setter) {
    Column cells = table.cells(column);
    Map<String, String> shared = new HashMap<>();
    for (int i = 0; i < units.length; i++) {
      setter.accept(units[i], shared.computeIfAbsent(cells.cell(rows[i]), text -> text));
    }
  }

  private static BitSet without(BitSet rows, BitSet others) {
    BitSet rest = (BitSet) rows.clone();
    rest.andNot(others);
    return rest;
  }
}
