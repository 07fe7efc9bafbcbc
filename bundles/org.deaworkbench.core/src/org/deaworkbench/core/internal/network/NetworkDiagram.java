package org.deaworkbench.core.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Diagram;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.ChartKind;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;
import org.deaworkbench.model.study.Division;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Network;
import org.deaworkbench.model.study.NetworkModel;

/** A network's settings as boxes and arrows, however incomplete they still are. */
final class NetworkDiagram {
  static final List<String> STAGES = List.of("Stage 1", "Stage 2");

  private NetworkDiagram() {}

  static Diagram of(Network network) {
    List<Diagram.Arrow> arrows = new ArrayList<>();
    if (network.getModel() != NetworkModel.SBM || Chains.isChain(network)) {
      Studies.of(network).stream()
          .flatMap(study -> study.getFactors().stream())
          .forEach(
              factor ->
                  outside(factor, network, STAGES.get(0), STAGES.get(1)).ifPresent(arrows::add));
      network
          .getIntermediates()
          .forEach(
              column ->
                  arrows.add(
                      new Diagram.Arrow(Studies.name(column), STAGES.get(0), STAGES.get(1))));
      return new Diagram(STAGES, arrows);
    }
    for (Division division : network.getDivisions()) {
      division
          .getFactors()
          .forEach(
              factor ->
                  outside(factor, network, name(division), name(division)).ifPresent(arrows::add));
    }
    network.getLinks().stream()
        .filter(link -> link.getColumn() != null && link.getFrom() != null && link.getTo() != null)
        .forEach(
            link ->
                arrows.add(
                    new Diagram.Arrow(
                        Studies.name(link.getColumn()), name(link.getFrom()), name(link.getTo()))));
    return new Diagram(network.getDivisions().stream().map(NetworkDiagram::name).toList(), arrows);
  }

  /** Adds the diagram to a result, with a column of scores for each box. */
  static void write(Network network, ResultBuilder result, List<NumberColumn> scores) {
    TableBuilder<Diagram.Arrow> flows =
        result.table(
            "flows",
            "Flows",
            "What enters each part of a unit, passes between them, and leaves.",
            of(network).arrows());
    TextColumn what = flows.text("column", "Column", "", Diagram.Arrow::label);
    flows.text("from", "From", "Empty for what comes from outside.", Diagram.Arrow::from);
    flows.text("to", "To", "Empty for what leaves the unit.", Diagram.Arrow::to);
    result
        .chart(
            ChartKind.DIAGRAM,
            "The parts of a unit, and their scores",
            "Score",
            ((Table) scores.get(0).eContainer()).getColumns().get(0),
            scores)
        .setArrows((Table) what.eContainer());
  }

  private static Optional<Diagram.Arrow> outside(
      Factor factor, Network network, String taking, String making) {
    return switch (Selection.role(factor, network)) {
      case NONE -> Optional.empty();
      case OUTPUT, UNDESIRABLE_OUTPUT, FIXED_OUTPUT ->
          Optional.of(new Diagram.Arrow(Studies.name(factor), making, ""));
      case INPUT, UNDESIRABLE_INPUT, FIXED_INPUT, FIXED_UNDESIRABLE_INPUT ->
          Optional.of(new Diagram.Arrow(Studies.name(factor), "", taking));
    };
  }

  private static String name(Division division) {
    return division.getName() == null || division.getName().isBlank()
        ? "(no name)"
        : division.getName();
  }
}
