package org.deaworkbench.cli.internal.scoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.core.internal.efficiency.Measures;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.CrossGoal;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.IntervalMethod;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Price;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dea efficiency}. */
@Command(
    header = "Score each unit against the best practice of the others.",
    description =
        "Each unit gets a score, a target on the frontier, and its peers: the units that the target"
            + " is mixed from.",
    footer = {
      "  dea efficiency branches.csv --inputs staff,rent --outputs sales",
      "  dea efficiency branches.csv --inputs staff,rent --outputs sales --model sbm --super",
      "  dea efficiency branches.csv --inputs staff,rent --outputs sales --bootstrap 2000 --seed 7",
      "  dea efficiency years.csv --inputs staff --outputs sales --period year --frontier pooled",
      "  dea efficiency branches.csv --inputs staff,rent --outputs sales --group region",
      "  dea efficiency grids.csv --inputs cost --outputs lines --fence 2 --formula \"cap = cost *"
          + " score\""
    })
public final class EfficiencyCommand extends TableCommand {
  @Option(
      names = "--model",
      order = Topics.ANALYSIS,
      paramLabel = "NAME",
      description = "One of the models above. The default is radial.")
  private String model = "radial";

  @Option(
      names = "--returns",
      order = Topics.ANALYSIS,
      paramLabel = "KIND",
      description =
          "Returns to scale. vrs: compare with units of like size."
              + " crs: of any size. nirs: also shrunk ones. ndrs: also enlarged ones. fdh: single"
              + " units, unmixed.")
  private Optional<String> returns = Optional.empty();

  @Option(
      names = "--orientation",
      order = Topics.ANALYSIS,
      paramLabel = "SIDE",
      description = "input, output or none: which side moves.")
  private String orientation = "default";

  @Option(
      names = "--super",
      order = Topics.ANALYSIS,
      description = "Leave each unit out of its own peers, to rank the efficient ones.")
  private boolean superEfficiency;

  @Option(
      names = "--disposal",
      order = Topics.ANALYSIS,
      paramLabel = "strong|weak",
      description = "weak: undesirable outputs can be cut only with the good ones.")
  private String disposal = "strong";

  @Option(
      names = "--goal",
      order = Topics.SINGLE_MODELS,
      paramLabel = "KIND",
      description =
          "aggressive (the default) or benevolent: each unit picks the weights worst or best for"
              + " the others.")
  private String goal = "aggressive";

  @Option(
      names = "--input-prices",
      order = Topics.SINGLE_MODELS,
      paramLabel = "COLUMN",
      description = "A price column for each input, in the order of --inputs.")
  private List<String> inputPrices = new ArrayList<>();

  @Option(
      names = "--output-prices",
      order = Topics.SINGLE_MODELS,
      paramLabel = "COLUMN",
      description = "A price column for each output, in the order of --outputs.")
  private List<String> outputPrices = new ArrayList<>();

  @Option(
      names = "--bootstrap",
      order = Topics.INTERVALS,
      paramLabel = "N",
      description = "Correct the scores for bias and give 95%% intervals, from N resamples.")
  private int bootstrap;

  @Option(
      names = "--intervals",
      order = Topics.INTERVALS,
      paramLabel = "METHOD",
      description =
          "smoothed (the default) or subsampling, whose intervals hold the truth more often.")
  private String intervals = "smoothed";

  @Option(
      names = "--seed",
      order = Topics.INTERVALS,
      paramLabel = "S",
      description = "The seed of the resamples. The default is 1.")
  private long seed = 1;

  @Mixin private MeasureOptions measure = new MeasureOptions();
  @Mixin private PeerOptions peers = new PeerOptions();
  @Mixin private RegulatorOptions regulator = new RegulatorOptions();

  public EfficiencyCommand(Console console) {
    super(console);
  }

  @Override
  protected Optional<Path> otherInput() {
    return peers.referenceFile();
  }

  /** The text needs the metamodel, so it is made only when the help is shown. */
  @Spec
  void describeModels(CommandSpec spec) {
    spec.usageMessage()
        .sectionMap()
        .computeIfPresent(
            UsageMessageSpec.SECTION_KEY_DESCRIPTION,
            (key, usual) -> help -> usual.render(help) + MeasureHelp.text());
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    peers.keepColumns(table, plan);
    measure.keepColumns(table, plan);
    regulator.keepColumns(table, plan);
    Stream.of(inputPrices, outputPrices)
        .forEach(lists -> table.names(lists).forEach(name -> keep(name, table, plan)));
  }

  @Override
  protected Analysis analysis(Columns columns) {
    Efficiency analysis = StudyFactory.eINSTANCE.createEfficiency();
    analysis.setName("Efficiency analysis");
    analysis.setModel(choice("--model", model, EfficiencyModel.VALUES));
    analysis.setReturns(
        returns
            .map(written -> choice("--returns", written, ReturnsToScale.VALUES))
            .orElse(Measures.of(analysis.getModel()).returns().get(0)));
    analysis.setOrientation(choice("--orientation", orientation, Orientation.VALUES));
    analysis.setSuperEfficiency(superEfficiency);
    analysis.setDisposal(choice("--disposal", disposal, Disposal.VALUES));
    analysis.setGoal(choice("--goal", goal, CrossGoal.VALUES));
    analysis.setBootstrap(bootstrap);
    analysis.setIntervals(choice("--intervals", intervals, IntervalMethod.VALUES));
    if (bootstrap == 0 && analysis.getIntervals() == IntervalMethod.SUBSAMPLING) {
      throw new OptionFault(
          "--intervals subsampling is a method of the bootstrap. Add --bootstrap 2000.",
          OptionEdit.setting("--bootstrap", "2000"));
    }
    analysis.setSeed(seed);
    addPrices(analysis, Role.INPUT, columns.factors(inputPrices), columns);
    addPrices(analysis, Role.OUTPUT, columns.factors(outputPrices), columns);
    measure.applyTo(analysis, columns);
    regulator.applyTo(analysis, columns);
    peers.applyTo(analysis, columns);
    return analysis;
  }

  private static void addPrices(
      Efficiency analysis, Role role, List<Factor> prices, Columns columns) {
    List<Factor> factors = Studies.factors(columns.study(), role);
    if (prices.size() != factors.size()
        && (!prices.isEmpty() || Measures.of(analysis.getModel()).priced().contains(role))) {
      throw new InvalidInputException(
          "--"
              + role.getLiteral()
              + "-prices needs a column for each of "
              + factors.stream().map(Factor::getName).collect(Collectors.joining(", "))
              + ", in that order.");
    }
    for (int i = 0; i < prices.size(); i++) {
      Price price = StudyFactory.eINSTANCE.createPrice();
      price.setFactor(factors.get(i));
      price.setColumn(prices.get(i));
      analysis.getPrices().add(price);
    }
  }
}
