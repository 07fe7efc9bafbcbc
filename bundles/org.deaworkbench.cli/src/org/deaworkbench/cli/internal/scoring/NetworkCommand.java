package org.deaworkbench.cli.internal.scoring;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.syntax.Written;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Division;
import org.deaworkbench.model.study.Link;
import org.deaworkbench.model.study.LinkKind;
import org.deaworkbench.model.study.Network;
import org.deaworkbench.model.study.NetworkModel;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Stage;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code dea network}. */
@Command(
    header = "Score the stages or the divisions inside each unit.",
    description = {
      "A unit's score splits into those of its parts, which shows where it is weak. The models:",
      "  relational  two stages in series, whose scores multiply to the whole; crs only",
      "  additive    the same, where the whole is their weighted mean",
      "  sbm         two stages, or any divisions and links, counting every excess and shortfall"
    },
    footer = {
      "  dea network banks.csv --inputs staff --intermediates deposits --outputs profit",
      "  dea network banks.csv --inputs staff,analysts --outputs fees,profit --model sbm \\",
      "      --division front=staff,fees --division back=analysts,profit --link deposits=front:back"
    })
public final class NetworkCommand extends TableCommand {
  @Option(
      names = "--model",
      order = Topics.ANALYSIS,
      paramLabel = "NAME",
      description =
          "One of the models above. The default is relational, or sbm with divisions or other"
              + " roles.")
  private Optional<String> model = Optional.empty();

  @Option(
      names = "--returns",
      order = Topics.ANALYSIS,
      paramLabel = "crs|vrs",
      description = "Returns to scale. The default is crs for relational, and otherwise vrs.")
  private Optional<String> returns = Optional.empty();

  @Option(
      names = "--intermediates",
      order = Topics.ROLES,
      paramLabel = "COLUMN",
      description = "What the first stage makes and the second uses.")
  private List<String> intermediates = new ArrayList<>();

  @Option(
      names = "--priority",
      order = Topics.ANALYSIS,
      paramLabel = "first|second",
      description =
          "The stage that gets its highest score, where several splits give the same whole.")
  private String priority = "first";

  @Option(
      names = "--division",
      order = Topics.ANALYSIS,
      paramLabel = "NAME=COLUMN,...",
      description = "A division, with the inputs and outputs that are its own. Repeat it for each.")
  private List<String> divisions = new ArrayList<>();

  @Option(
      names = "--link",
      order = Topics.ANALYSIS,
      paramLabel = "COLUMN=FROM:TO",
      description = "What one division makes and another uses. May be repeated.")
  private List<String> links = new ArrayList<>();

  @Option(
      names = "--links",
      order = Topics.ANALYSIS,
      paramLabel = "free|fixed",
      description = "Whether what passes between divisions may change. The default is free.")
  private String linkKind = "free";

  @Option(
      names = "--division-weights",
      order = Topics.ANALYSIS,
      paramLabel = "NAME=W,...",
      description = "How much each division counts. They count equally by default.")
  private Optional<String> weights = Optional.empty();

  @Option(
      names = "--orientation",
      order = Topics.ANALYSIS,
      paramLabel = "SIDE",
      description = "input, output or none (the default): whose slacks count.")
  private String orientation = "default";

  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description =
          "For a panel, the column with each row's period. Each period has a frontier of its own.")
  private Optional<String> period = Optional.empty();

  public NetworkCommand(Console console) {
    super(console);
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    period.map(table::column).ifPresent(plan::takePeriodsFrom);
    table.names(intermediates).forEach(name -> keep(name, table, plan));
    links.forEach(text -> keep(link(text).part("column"), table, plan));
  }

  @Override
  protected Analysis analysis(Columns columns) {
    Network network = StudyFactory.eINSTANCE.createNetwork();
    network.setName("Network analysis");
    boolean plain =
        Studies.activeFactors(columns.study()).stream()
            .allMatch(factor -> factor.getRole() == Role.INPUT || factor.getRole() == Role.OUTPUT);
    network.setModel(
        choice(
            "--model",
            model.orElse(divisions.isEmpty() && plain ? "relational" : "sbm"),
            NetworkModel.VALUES));
    network.setReturns(
        choice(
            "--returns",
            returns.orElse(network.getModel() == NetworkModel.RELATIONAL ? "crs" : "vrs"),
            ReturnsToScale.VALUES));
    network.getIntermediates().addAll(columns.factors(intermediates));
    network.setPriority(choice("--priority", priority, Stage.VALUES));
    network.setLinkKind(choice("--links", linkKind, LinkKind.VALUES));
    network.setOrientation(choice("--orientation", orientation, Orientation.VALUES));
    for (String text : divisions) {
      Written written =
          Written.of("--division", text, "(?<name>[^=]+)=(?<columns>.+)", "front=staff,fees");
      Division division = StudyFactory.eINSTANCE.createDivision();
      division.setName(written.part("name"));
      division.getFactors().addAll(columns.factors(List.of(written.part("columns"))));
      network.getDivisions().add(division);
    }
    for (Written written : links.stream().map(NetworkCommand::link).toList()) {
      Link link = StudyFactory.eINSTANCE.createLink();
      link.setColumn(columns.factor(written.part("column")));
      link.setFrom(division(network, written, "from"));
      link.setTo(division(network, written, "to"));
      network.getLinks().add(link);
    }
    weights.ifPresent(text -> weigh(network, text));
    return network;
  }

  /** Beside weights such as 0.4, a division that was forgotten would count most. */
  private static void weigh(Network network, String text) {
    Set<Division> weighed = new HashSet<>();
    for (Written written : Written.pairs("--division-weights", text, "front=0.6,back=0.4")) {
      Division division = division(network, written, "name");
      division.setWeight(written.number("number").orElseThrow());
      weighed.add(division);
    }
    if (weighed.size() < network.getDivisions().size()) {
      throw new InvalidInputException(
          "--division-weights " + text + ": give a weight to every division.");
    }
  }

  private static Division division(Network network, Written written, String part) {
    return Names.find(
        written.part(part),
        network.getDivisions(),
        Division::getName,
        "division",
        written.option() + " " + written.text());
  }

  private static Written link(String text) {
    return Written.of(
        "--link", text, "(?<column>.+)=(?<from>[^=:]+):(?<to>[^=:]+)", "deposits=front:back");
  }
}
