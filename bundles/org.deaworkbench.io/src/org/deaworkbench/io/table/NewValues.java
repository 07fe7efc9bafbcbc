package org.deaworkbench.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.layout.Column;
import org.deaworkbench.model.ComputedActuals;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.study.Actual;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;

/** Reads what a plan's units really had afterwards from a table, for a follow-up. */
public final class NewValues {
  /**
   * What a table gave.
   *
   * @param actuals a row for each unit
   * @param messages warnings about the file
   */
  public record Read(List<Actual> actuals, List<Message> messages) {}

  private final SourceTable table;
  private final TableImport reading;
  private final List<Unit> units;
  private final Map<Heading, Factor> factors = new LinkedHashMap<>();
  private final List<String> periodOrder;
  private final Allocation plan;

  /**
   * Finds the plan's factors by their names, and the column that has most of its units' names.
   *
   * @throws InvalidInputException if the table lacks a factor
   */
  public NewValues(SourceTable table, Allocation plan) {
    this.table = table;
    reading = new TableImport(table);
    Selection selection = Selection.of(plan);
    units = selection.units();
    Study study = Studies.of(plan).orElseThrow();
    this.plan = plan;
    periodOrder = List.copyOf(study.getPeriodOrder());
    List<Message> faults = new ArrayList<>();
    for (Factor factor : needed(study, selection, table)) {
      try {
        Heading column = table.column(Studies.name(factor));
        reading.assign(column, Studies.name(factor), selection.role(factor));
        factors.put(column, factor);
      } catch (InvalidInputException e) {
        faults.add(e.advised());
      }
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(
          InvalidInputException.joined(faults)
              .between(
                  "The new table needs a column for each factor of '" + Studies.name(plan) + "'.\n",
                  ""));
    }
    table.periodColumn().ifPresent(reading::takePeriodsFrom);
    nameColumn().ifPresent(reading::nameUnitsBy);
  }

  /** The options that help to find the header of a table for this plan. */
  public static TableOptions expecting(Allocation plan, TableOptions options) {
    return options.withExpectedWords(
        Studies.of(plan).orElseThrow().getFactors().stream().map(Studies::name).toList());
  }

  /** For choosing other rows, names or periods before {@link #read}. */
  public TableImport reading() {
    return reading;
  }

  /**
   * Of a table with several periods, the last is taken.
   *
   * @throws InvalidInputException if a cell can't be used, or that period is not after the plan's
   */
  public Read read() {
    TableImport.Imported imported = reading.run("");
    List<Message> warnings = new ArrayList<>(imported.messages());
    List<String> ids = factors.values().stream().map(Factor::getId).toList();
    List<Actual> actuals = new ArrayList<>();
    List<Unit> rows = latest(imported.builder().study(), warnings);
    Map<String, List<String>> planned = byLooseName(units);
    Map<String, List<String>> given = byLooseName(rows);
    for (Unit row : rows) {
      Actual actual = StudyFactory.eINSTANCE.createActual();
      String key = Column.loose(Studies.name(row));
      // Another year's file may spell a name with other case or spaces.
      boolean isSure =
          given.get(key).size() == 1 && planned.getOrDefault(key, List.of()).size() == 1;
      actual.setUnit(isSure ? planned.get(key).get(0) : row.getName());
      actual.setValues(
          Values.of(
              ids,
              factors.keySet().stream()
                  .mapToDouble(
                      column -> Studies.value(row, imported.factors().get(column)).orElseThrow())
                  .toArray()));
      actuals.add(actual);
    }
    ComputedActuals.complete(actuals, plan);
    return new Read(actuals, warnings);
  }

  /** A computed factor is read if the table has it, and otherwise what it is computed from. */
  private static List<Factor> needed(Study study, Selection selection, SourceTable table) {
    List<Factor> active =
        study.getFactors().stream().filter(each -> selection.role(each) != Role.NONE).toList();
    return active.stream().allMatch(factor -> table.find(Studies.name(factor)).isPresent())
        ? active
        : Definitions.withSources(active, study).stream()
            .filter(factor -> !Definitions.isComputed(factor))
            .toList();
  }

  private static Map<String, List<String>> byLooseName(List<Unit> rows) {
    return rows.stream().map(Studies::name).collect(Collectors.groupingBy(Column::loose));
  }

  private Optional<Heading> nameColumn() {
    Set<String> names = byLooseName(units).keySet();
    Map<Heading, Long> matches = new LinkedHashMap<>();
    table.columns().stream()
        .filter(column -> !factors.containsKey(column))
        .forEach(
            column ->
                matches.put(
                    column,
                    IntStream.range(0, table.rows())
                        .mapToObj(row -> Column.loose(table.cell(row, column)))
                        .filter(names::contains)
                        .distinct()
                        .count()));
    return matches.keySet().stream()
        .filter(column -> 2 * matches.get(column) > names.size())
        .max(Comparator.comparing(matches::get));
  }

  private List<Unit> latest(Study read, List<Message> warnings) {
    List<String> periods = Periods.of(read);
    if (periods.isEmpty()) {
      return read.getUnits();
    }
    String start = units.isEmpty() ? "" : Studies.period(units.get(0));
    List<String> later =
        periods.stream()
            .filter(period -> !period.equals(start) && !periodOrder.contains(period))
            .toList();
    List<String> order =
        later.size() == 1 && !periodOrder.isEmpty()
            ? later
            : inOrder(periods)
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            table.place()
                                + " has several periods, and their order can't be told from their"
                                + " names. Give a table with only the period to follow up."));
    String last = order.get(order.size() - 1);
    if (last.equals(start)
        || !start.isEmpty()
            && inOrder(List.of(start, last)).filter(pair -> pair.get(0).equals(last)).isPresent()) {
      throw new InvalidInputException(
          table.place() + " has nothing after " + start + ", which the plan starts from.");
    }
    if (periods.size() > 1) {
      warnings.add(
          Message.of(
              table.place()
                  + " has "
                  + periods.size()
                  + " periods. The last is taken: "
                  + last
                  + "."));
    }
    return read.getUnits().stream().filter(unit -> Studies.period(unit).equals(last)).toList();
  }

  private static Optional<List<String>> inOrder(List<String> periods) {
    return periods.size() == 1 ? Optional.of(periods) : Periods.byName(periods);
  }
}
