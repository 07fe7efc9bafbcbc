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
import org.deaworkbench.model.study.ScoreComparison;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code dea compare}. */
@Command(
    header = "Set a study's allocations, or its analyses' scores, side by side.",
    description =
        "Shows what each scenario does for the units, and how it fares against sharing out in"
            + " proportion to size. For scores, it shows the rank correlations and the units on"
            + " which the analyses disagree most.",
    footer = {
      "  dea compare examples/gas.dea",
      "  dea compare plants.dea --analysis \"Cut 10%%\" --analysis \"Cut 20%%\" --out compare.html",
      "  dea compare examples/german-style.dea --scores"
    })
public final class CompareCommand extends StudyCommand {
  @Option(
      names = "--analysis",
      order = Topics.ANALYSIS,
      paramLabel = "NAME",
      description =
          "An analysis to compare. May be repeated. The default is all allocations, or all that"
              + " score the units.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--scores",
      order = Topics.ANALYSIS,
      description =
          "Compare the units' scores. That is the default where there is no allocation to compare.")
  private boolean scores;

  public CompareCommand(Console console) {
    super(console);
  }

  @Override
  protected Analysis analysis(Study study, String place) {
    List<Analysis> named =
        names.stream()
            .map(name -> Names.find(name, study.getAnalyses(), Studies::name, "analysis", place))
            .toList();
    boolean plans =
        named.isEmpty()
            ? study.getAnalyses().size() < 2
                || study.getAnalyses().stream().anyMatch(Allocation.class::isInstance)
            : named.stream().anyMatch(Allocation.class::isInstance);
    return scores || !plans ? ofScores(study, named) : ofAllocations(study, place);
  }

  private static Analysis ofScores(Study study, List<Analysis> named) {
    ScoreComparison comparison = StudyFactory.eINSTANCE.createScoreComparison();
    comparison.setName(Studies.freeName(study, "Comparison of scores"));
    comparison.setId(new Ids(study).next(comparison));
    comparison.getAnalyses().addAll(named.stream().distinct().toList());
    study.getAnalyses().add(comparison);
    return comparison;
  }

  private Analysis ofAllocations(Study study, String place) {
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
