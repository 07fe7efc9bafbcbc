package org.deaworkbench.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.layout.PeriodColumns;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** A table, read for the columns that a study has. */
record FreshRows(
    List<Unit> units,
    Map<Factor, Factor> factors,
    Map<Attribute, Attribute> attributes,
    StudySource source,
    List<Message> warnings,
    List<String> unused,
    boolean keepsRows) {
  /**
   * The maps lead from the study's columns to those that were read. A column without a role may be
   * absent, since it may have been typed.
   */
  static FreshRows read(Study study, TableSource source) {
    Map<String, String> headers = StudySource.of(study).map(StudySource::headers).orElse(Map.of());
    Function<Element, String> header =
        column -> headers.getOrDefault(column.getId(), Studies.name(column));
    List<Factor> given =
        study.getFactors().stream().filter(factor -> !Definitions.isComputed(factor)).toList();
    SourceTable table =
        SourceTable.read(
            source.file(), source.options().withExpectedWords(given.stream().map(header).toList()));
    Function<Element, Optional<Heading>> find =
        column -> table.find(header.apply(column)).or(() -> table.find(Studies.name(column)));
    TableImport plan = new TableImport(table);
    Map<Element, Heading> found = new LinkedHashMap<>();
    for (Factor factor : given) {
      Optional<Heading> column = find.apply(factor);
      if (column.isPresent()
          || factor.getRole() != Role.NONE
          || headers.containsKey(factor.getId())) {
        found.put(factor, column.orElseGet(() -> table.column(header.apply(factor))));
        plan.assign(found.get(factor), found.get(factor).name(), Role.NONE);
      }
    }
    study
        .getAttributes()
        .forEach(
            attribute ->
                find.apply(attribute)
                    .ifPresent(
                        column -> {
                          found.put(attribute, column);
                          plan.keepAsAttribute(column);
                        }));
    // A study that was typed, or that had one period so far, does not know the column of periods.
    TableSource chosen =
        source.values(ReadingOption.PERIOD_COLUMN).stream()
                .allMatch(name -> table.find(name).isPresent())
            ? source
            : source.withAll(ReadingOption.PERIOD_COLUMN, List.of());
    if (!chosen.has(ReadingOption.PERIOD_COLUMN) && !Periods.of(study).isEmpty()) {
      table.columns().stream()
          .filter(
              column -> !found.containsValue(column) && PeriodColumns.areIn(table.cells(column)))
          .findFirst()
          .ifPresent(plan::takePeriodsFrom);
    }
    chosen.applyTo(plan, table);
    return of(plan.run(""), found, table);
  }

  private static FreshRows of(
      TableImport.Imported imported, Map<Element, Heading> found, SourceTable table) {
    Study read = imported.builder().study();
    Map<Factor, Factor> factors = new LinkedHashMap<>();
    Map<Attribute, Attribute> attributes = new LinkedHashMap<>();
    Map<String, String> headers = new HashMap<>();
    found.forEach(
        (column, heading) -> {
          headers.put(column.getId(), heading.name());
          if (column instanceof Factor factor) {
            factors.put(factor, imported.factors().get(heading));
          } else {
            attributes.put(
                (Attribute) column,
                Names.find(
                    heading.name(), read.getAttributes(), Studies::name, "column", table.place()));
          }
        });
    TableSource source = StudySource.of(read).orElseThrow().table();
    List<Problem> errors =
        Validation.of(read).stream()
            .filter(problem -> problem.subject() instanceof Unit && problem.isError())
            .toList();
    if (!errors.isEmpty()) {
      throw new InvalidInputException(
          ImportAdvice.added(
              Message.of(
                  InvalidInputException.listing(
                      errors.stream()
                          .map(error -> table.place() + ": " + error.message())
                          .toList())),
              errors,
              table,
              imported));
    }
    Set<Heading> taken = new HashSet<>(found.values());
    List<String> names = read.getUnits().stream().map(Studies::name).toList();
    table.columns().stream()
        .filter(column -> !taken.contains(column))
        .filter(
            column ->
                IntStream.range(0, table.rows())
                    .mapToObj(row -> table.cell(row, column))
                    .collect(Collectors.toSet())
                    .containsAll(names))
        .findFirst()
        .ifPresent(taken::add);
    Stream.of(ReadingOption.NAME_COLUMNS, ReadingOption.PERIOD_COLUMN)
        .forEach(
            option ->
                table.names(source.values(option)).forEach(name -> taken.add(table.column(name))));
    return new FreshRows(
        List.copyOf(read.getUnits()),
        factors,
        attributes,
        new StudySource(source, headers),
        imported.messages(),
        table.columns().stream()
            .filter(column -> !taken.contains(column) && table.looksNumeric(column))
            .map(Heading::name)
            .toList(),
        ImportAdvice.keepsRows(source, table, read.getUnits().size()));
  }
}
