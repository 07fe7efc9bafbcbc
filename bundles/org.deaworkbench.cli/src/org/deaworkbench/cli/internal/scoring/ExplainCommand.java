package org.deaworkbench.cli.internal.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.syntax.Written;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Explanation;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code dea explain}. */
@Command(
    header = "Find which circumstances go with being less efficient.",
    description =
        "Regresses each unit's distance from the frontier on columns that it does not control, by"
            + " Simar and Wilson's (2007) truncated regression. A coefficient above 0 means less"
            + " efficient, and an interval that holds 0 shows no link.",
    footer =
        "  dea explain branches.csv --inputs staff,rent --outputs sales --environment urban,age")
public final class ExplainCommand extends TableCommand {
  @Option(
      names = "--environment",
      order = Topics.ROLES,
      paramLabel = "COLUMN",
      description = "The columns that may explain the scores. Write yes or no as 1 or 0.")
  private List<String> environment = new ArrayList<>();

  @Option(
      names = "--returns",
      order = Topics.ANALYSIS,
      paramLabel = "KIND",
      description = "vrs (the default), crs, nirs or ndrs.")
  private String returns = "vrs";

  @Option(
      names = "--orientation",
      order = Topics.ANALYSIS,
      paramLabel = "input|output",
      description = "Which side moves to the frontier. The default is input.")
  private String orientation = "default";

  @Option(
      names = "--algorithm",
      order = Topics.ANALYSIS,
      paramLabel = "1|2",
      description =
          "1 (the default) takes the scores as they are. 2 first corrects them for bias, which"
              + " takes longer.")
  private String algorithm = "1";

  @Option(
      names = "--bootstrap",
      order = Topics.INTERVALS,
      paramLabel = "N",
      description = "How many resamples give the 95%% intervals; 0 for none. The default is 2000.")
  private int bootstrap = 2000;

  @Option(
      names = "--seed",
      order = Topics.INTERVALS,
      paramLabel = "S",
      description = "The seed of the resamples. The default is 1.")
  private long seed = 1;

  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description =
          "For a panel, the column with each row's period. All periods share one frontier.")
  private Optional<String> period = Optional.empty();

  public ExplainCommand(Console console) {
    super(console);
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    period.map(table::column).ifPresent(plan::takePeriodsFrom);
    table.names(environment).forEach(name -> keep(name, table, plan));
  }

  @Override
  protected Analysis analysis(Columns columns) {
    Explanation analysis = StudyFactory.eINSTANCE.createExplanation();
    analysis.setName("Explanation of scores");
    analysis.getEnvironment().addAll(columns.factors(environment));
    analysis.setReturns(choice("--returns", returns, ReturnsToScale.VALUES));
    analysis.setOrientation(choice("--orientation", orientation, Orientation.VALUES));
    analysis.setCorrectBias(
        Written.of("--algorithm", algorithm, "[12]", "--algorithm 2").text().equals("2"));
    analysis.setBootstrap(bootstrap);
    analysis.setSeed(seed);
    return analysis;
  }
}
