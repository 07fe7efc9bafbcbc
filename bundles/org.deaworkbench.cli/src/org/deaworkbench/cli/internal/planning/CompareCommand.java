package org.deaworkbench.cli.internal.planning;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.cli.internal.command.StudyCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.model.Ids;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Comparison;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code dea compare}. */
@Command(
    header = "Set a study's allocations side by side.",
    description =
        "Shows what each scenario does for the units, and how it fares against sharing out in"
            + " proportion to size.",
    footer = {
      "  dea compare examples/gas.dea",
      "  dea compare plants.dea --analysis \"Cut 10%%\" --analysis \"Cut 20%%\" --out compare.html"
    })
public final class CompareCommand extends StudyCommand {
  @Option(
      names = "--analysis",
      order = Topics.ANALYSIS,
      paramLabel = "NAME",
      description = "An allocation to compare. May be repeated. The default is all of them.")
  private List<String> names = new ArrayList<>();

  public CompareCommand(Console console) {
    super(console);
  }

  @Override
  protected Analysis analysis(Study study, String place) {
    Comparison comparison = StudyFactory.eINSTANCE.createComparison();
    comparison.setName("Comparison");
    comparison.setId(new Ids(study).next(comparison));
    study.getAnalyses().add(comparison);
    List<Allocation> allocations = Studies.scenarios(comparison);
    names.forEach(
        name ->
            comparison
                .getScenarios()
                .add(Names.find(name, allocations, Studies::name, "allocation", place)));
    return comparison;
  }
}
