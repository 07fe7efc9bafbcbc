package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deaworkbench.cli.internal.advice.Rehearsable;
import org.deaworkbench.cli.internal.command.StudyRuns;
import org.deaworkbench.cli.internal.command.Subcommand;
import org.deaworkbench.cli.internal.syntax.Flags;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.LayoutOptions;
import org.deaworkbench.cli.internal.table.RowOptions;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.io.report.Terminal;
import org.deaworkbench.io.summary.ResultChanges;
import org.deaworkbench.io.table.StudySource;
import org.deaworkbench.io.table.StudyUpdate;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SavedResult;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.ecore.util.EcoreUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dea update}. */
@Command(
    header = "Bring a study's data up to date from a table.",
    description =
        "Units and columns are matched by name, and the table is read as it was the last time. The"
            + " study's file is replaced, and holds the new results.",
    footer = {
      "  dea update branches.dea may.csv --preview",
      "  dea update branches.dea 2025.csv --add-period 2025 --earlier-period 2024"
    })
final class UpdateCommand extends Subcommand implements Rehearsable {
  @Parameters(index = "0", paramLabel = "STUDY.dea", description = "The study.")
  private Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TABLE",
      description = "The new table. The default is the one that the study was made from.")
  private Optional<Path> table = Optional.empty();

  @Option(
      names = "--add-period",
      order = Topics.PERIODS,
      arity = "0..1",
      paramLabel = "NAME",
      description =
          "Keep the other periods, and add the table. Name its period unless it has a column for"
              + " that.")
  private Optional<String> period = Optional.empty();

  @Option(
      names = "--earlier-period",
      order = Topics.PERIODS,
      paramLabel = "NAME",
      description = "With --add-period, the period of the study's rows if they have none yet.")
  private String earlier = "";

  @Option(
      names = "--preview",
      order = Topics.RESULTS,
      description = "Say what would change in the data, and change nothing.")
  private boolean preview;

  @Option(
      names = "--no-run",
      order = Topics.RESULTS,
      description = "Don't run the analyses to show what changed in their results.")
  private boolean noRun;

  @Mixin private RowOptions rows = new RowOptions();
  @Mixin private LayoutOptions layout = new LayoutOptions();

  UpdateCommand(Console console) {
    super(console);
  }

  @Override
  public Optional<TableSource> source() {
    return Optional.of(source(DeaFiles.loadStudy(file)));
  }

  @Override
  public boolean wasValid() {
    return false;
  }

  @Override
  public Outcome rehearse(boolean solve) {
    return new Outcome(update(DeaFiles.loadStudy(file)).keepsRows(), "");
  }

  @Override
  protected void run() throws IOException {
    Study old = DeaFiles.loadStudy(file);
    Study study = EcoreUtil.copy(old);
    StudyUpdate update = update(study);
    Message.in(Flags.INSTANCE, update.warnings())
        .forEach(warning -> console.note("Warning: " + warning));
    print(update.summary());
    if (preview) {
      return;
    }
    List<SavedResult> saved = DeaFiles.loadSavedResults(file);
    DeaFiles.save(study, saved, file);
    if (!noRun && update.changesData()) {
      RunOptions options = RunOptions.defaults().withWording(Flags.INSTANCE);
      List<SavedResult> before = new StudyRuns(old, options, console).results();
      StudyRuns after = new StudyRuns(study, options, console);
      DeaFiles.save(study, after.results(), file);
      for (SavedResult now : after.results()) {
        print(List.of("", now.result().getTitle()));
        print(
            before.stream()
                .filter(then -> then.analysisIn(study).equals(now.analysisIn(study)))
                .findFirst()
                .map(then -> ResultChanges.between(then.result(), now.result()))
                .orElse(List.of("It had no result before.")));
      }
      after.refusals().forEach(refusal -> console.note("Warning: " + refusal));
    }
  }

  private StudyUpdate update(Study study) {
    if (period.isEmpty() && !earlier.isEmpty()) {
      throw new InvalidInputException("--earlier-period goes with --add-period.");
    }
    try {
      return new StudyUpdate(
          study, source(study), period.map(name -> new StudyUpdate.Addition(name, earlier)));
    } catch (StudyUpdate.PeriodLacking e) {
      throw new InvalidInputException(
          e.getMessage()
              + (e.isOfStudy() ? " Use --earlier-period NAME." : " Use --add-period NAME."),
          e);
    }
  }

  /** An option that is given replaces the one that the study remembers. */
  private TableSource source(Study study) {
    Optional<TableSource> remembered = StudySource.of(study).map(StudySource::table);
    Path path =
        table
            .or(() -> remembered.map(TableSource::file))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        file
                            + " does not say which table it was made from. Name the table after"
                            + " it."));
    TableSource given = rows.addTo(layout.source(path));
    TableSource source = remembered.orElse(given).at(path);
    for (TableSource.Choice choice : given.choices()) {
      source = source.withAll(choice.option(), given.values(choice.option()));
    }
    return source;
  }

  private void print(List<String> lines) throws IOException {
    console
        .out()
        .write(
            lines.stream()
                .map(line -> Terminal.printable(line) + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
  }
}
