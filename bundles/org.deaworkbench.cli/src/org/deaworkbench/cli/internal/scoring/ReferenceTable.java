package org.deaworkbench.cli.internal.scoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.syntax.Flags;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.core.internal.efficiency.Namesakes;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.io.table.TableOptions;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Texts;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;

/**
 * A second table, whose rows join the study as the reference that the others are scored against.
 */
final class ReferenceTable {
  private static final String MARK = "reference";

  private final Columns main;
  private final SourceTable table;

  /** The columns that it must have. Those of formulas and circumstances, it may lack. */
  private final List<Factor> needed;

  private final List<Factor> circumstances;

  ReferenceTable(Path file, Columns main, Efficiency analysis) {
    this.main = main;
    needed =
        Definitions.withSources(
            Stream.concat(
                    Studies.activeFactors(main.study()).stream(),
                    analysis.eContents().stream()
                        .filter(part -> !(part instanceof Condition))
                        .flatMap(part -> part.eCrossReferences().stream())
                        .filter(Factor.class::isInstance)
                        .map(Factor.class::cast))
                .toList(),
            main.study());
    circumstances = Definitions.withSources(analysis.getCorrectFor(), main.study());
    table =
        SourceTable.read(
            file,
            TableOptions.DETECT.withExpectedWords(
                needed.stream()
                    .filter(factor -> !Definitions.isComputed(factor))
                    .map(Factor::getName)
                    .toList()));
  }

  /** Returns the condition that tells its rows from the others. */
  Condition addToStudy() {
    TableImport.Imported imported = plan().run(MARK);
    Message.in(Flags.INSTANCE, imported.messages()).forEach(main::warn);
    Study study = main.study();
    Study own = imported.builder().study();
    Attribute origin =
        main.imported()
            .builder()
            .attribute(
                study.getAttributes().stream().anyMatch(other -> other.getName().equals("table"))
                    ? "source table"
                    : "table");
    study
        .getUnits()
        .forEach(unit -> unit.setTexts(Studies.texts(unit).with(origin.getId(), "scored")));
    Set<String> taken = study.getUnits().stream().map(Unit::getName).collect(Collectors.toSet());
    String suffix =
        own.getUnits().stream().map(Unit::getName).anyMatch(taken::contains)
            ? Namesakes.IN_REFERENCE
            : "";
    Map<String, Factor> byName =
        own.getFactors().stream().collect(Collectors.toMap(Factor::getName, factor -> factor));
    for (Unit row : own.getUnits()) {
      // A reference is one frontier, so its periods only tell its rows apart.
      Unit unit =
          main.imported()
              .builder()
              .unit(
                  Studies.label(row) + suffix,
                  study.getFactors().stream()
                      .mapToDouble(
                          factor ->
                              byName.containsKey(factor.getName())
                                  ? Studies.value(row, byName.get(factor.getName())).orElseThrow()
                                  : Double.NaN)
                      .toArray());
      unit.setTexts(Texts.NONE.with(origin.getId(), MARK));
      main.notePlace(unit, Columns.place(table, imported, row));
    }
    Condition condition = StudyFactory.eINSTANCE.createCondition();
    condition.setColumn(origin);
    condition.setValue(MARK);
    return condition;
  }

  private TableImport plan() {
    TableImport plan = new TableImport(table);
    List<String> faults = new ArrayList<>();
    Set<Heading> used = new HashSet<>();
    main.imported()
        .factors()
        .forEach(
            (heading, factor) -> {
              if (Definitions.isComputed(factor)
                  || !needed.contains(factor)
                      && !(circumstances.contains(factor)
                          && table.find(heading.name()).isPresent())) {
                return;
              }
              try {
                Heading column = table.column(heading.name());
                used.add(column);
                if (column.role().isPresent()
                    && heading.role().isPresent()
                    && !column.role().equals(heading.role())) {
                  faults.add(table.place() + " marks '" + heading.name() + "' with another role.");
                }
                plan.assign(column, factor.getName(), factor.getRole());
              } catch (InvalidInputException e) {
                faults.add(e.advised().in(Flags.INSTANCE));
              }
            });
    table.columns().stream()
        .filter(column -> column.role().isPresent() && !used.contains(column))
        .forEach(
            column ->
                main.warn(
                    table.place()
                        + " marks '"
                        + column.name()
                        + "' with a role, but the scored table has no such factor, so it is left"
                        + " out."));
    if (!faults.isEmpty()) {
      throw new InvalidInputException(
          "The reference table needs the same factors as "
              + main.table().place()
              + ".\n"
              + InvalidInputException.listing(faults));
    }
    table.periodColumn().ifPresent(plan::takePeriodsFrom);
    return plan;
  }
}
