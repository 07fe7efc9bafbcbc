package org.deaworkbench.cli.internal.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.command.StudyCommand;
import org.deaworkbench.cli.internal.syntax.Flags;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.LayoutOptions;
import org.deaworkbench.cli.internal.table.RowOptions;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.io.table.NewValues;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.Ids;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.FollowUp;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dea follow-up}. */
@Command(
    header = "Set a saved plan beside what happened afterwards.",
    description =
        "Units and columns are matched by name. The difference from the plan is split into what was"
            + " not carried out and what did not respond as expected.",
    footer = {
      "  dea follow-up plan.dea next-year.csv",
      "  dea follow-up plan.dea next-year.csv --year 1 --out follow-up.pdf"
    })
public final class FollowUpCommand extends StudyCommand {
  @Parameters(
      index = "1",
      paramLabel = "NEW-TABLE",
      description = "The units' values afterwards. Of several periods, the last is taken.")
  private Path newTable;

  @Option(
      names = "--analysis",
      order = Topics.ANALYSIS,
      paramLabel = "NAME",
      description = "The allocation that was to be carried out, if the study has several.")
  private Optional<String> name = Optional.empty();

  @Option(
      names = "--year",
      order = Topics.ANALYSIS,
      paramLabel = "N",
      description = "The milestone that the new table is from. The default is the plan's end.")
  private int year;

  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description = "The new table's column of periods, if it has one. Found by itself.")
  private Optional<String> period = Optional.empty();

  @Mixin private RowOptions rows = new RowOptions();
  @Mixin private LayoutOptions layout = new LayoutOptions();

  private final List<String> warnings = new ArrayList<>();

  public FollowUpCommand(Console console) {
    super(console);
  }

  @Override
  protected List<Path> otherInputs() {
    return source().orElseThrow().files();
  }

  @Override
  public Optional<TableSource> source() {
    return Optional.of(rows.addTo(layout.source(newTable)));
  }

  @Override
  protected List<String> warnings() {
    return warnings;
  }

  @Override
  protected Analysis analysis(Study study, String place) {
    Allocation plan = plan(study, place);
    SourceTable table =
        SourceTable.read(newTable, NewValues.expecting(plan, source().orElseThrow().options()));
    NewValues values = new NewValues(table, plan);
    period.map(table::column).ifPresent(values.reading()::takePeriodsFrom);
    source().orElseThrow().applyTo(values.reading(), table);
    NewValues.Read read = values.read();
    warnings.addAll(Message.in(Flags.INSTANCE, read.messages()));
    FollowUp followUp = StudyFactory.eINSTANCE.createFollowUp();
    followUp.setName(Studies.freeName(study, "Follow-up"));
    followUp.setId(new Ids(study).next(followUp));
    followUp.setPlan(plan);
    followUp.setYear(year);
    followUp.getActuals().addAll(read.actuals());
    study.getAnalyses().add(followUp);
    return followUp;
  }

  private Allocation plan(Study study, String place) {
    List<Allocation> plans =
        List.copyOf(
            EcoreUtil.getObjectsByType(study.getAnalyses(), StudyPackage.Literals.ALLOCATION));
    if (plans.isEmpty()) {
      throw new InvalidInputException(
          place + " has no allocation to follow up. Make one with dea allocate and --save.");
    }
    if (name.isEmpty() && plans.size() > 1) {
      throw new OptionFault(
          plans.stream()
              .map(each -> "'" + Studies.name(each) + "'")
              .collect(
                  Collectors.joining(
                      ", ",
                      place + " has the allocations ",
                      ". Say with --analysis which was to be carried out.")),
          plans.stream()
              .map(each -> List.of(OptionEdit.setting("--analysis", Studies.name(each))))
              .toList());
    }
    return name.map(wanted -> Names.find(wanted, plans, Studies::name, "allocation", place))
        .orElse(plans.get(0));
  }
}
