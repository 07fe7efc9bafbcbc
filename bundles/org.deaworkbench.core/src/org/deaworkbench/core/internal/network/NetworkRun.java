package org.deaworkbench.core.internal.network;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.network.NetworkSbm;
import org.deaworkbench.analysis.network.TwoStages;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Division;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Link;
import org.deaworkbench.model.study.LinkKind;
import org.deaworkbench.model.study.Network;
import org.deaworkbench.model.study.NetworkModel;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Stage;
import org.deaworkbench.model.study.Study;

/** Runs two stages in series, or a network of divisions, and describes it. */
final class NetworkRun {
  private final Run run;
  private final Network network;
  private final ResultBuilder result;
  private final boolean variableReturns;

  NetworkRun(Run run, Network network) {
    this.run = run;
    this.network =
        Chains.isChain(network) ? Chains.withDivisions(network, run.data().study()) : network;
    result = run.result();
    variableReturns = network.getReturns() == ReturnsToScale.VRS;
  }

  void run() {
    result.setting("Model", network.getModel().getLiteral());
    result.setting("Returns to scale", network.getReturns().getLiteral());
    result.assume("A unit is efficient only if all its parts are, so it can be that none is.");
    if (network.getModel() == NetworkModel.SBM) {
      scoreDivisions();
    } else {
      scoreStages();
    }
    result.observed();
  }

  private void scoreStages() {
    result.setting(
        "Intermediates",
        network.getIntermediates().stream().map(Factor::getName).collect(Collectors.joining(", ")));
    result.setting("Priority", network.getPriority().getLiteral());
    result.assume(
        "Where several splits give a unit's score, the "
            + network.getPriority()
            + " stage gets its highest, and then the other.");
    Study study = run.data().study();
    List<TwoStages.Scores> scores =
        byPeriod(
            rows ->
                new TwoStages(
                        columns(Studies.factors(study, Role.INPUT), rows),
                        columns(network.getIntermediates(), rows),
                        columns(Studies.factors(study, Role.OUTPUT), rows),
                        network.getModel() == NetworkModel.ADDITIVE,
                        variableReturns,
                        network.getPriority() == Stage.FIRST)
                    .scoreAll(run.workers()));
    write(
        unit -> scores.get(unit).overall(),
        List.of(
            new PartScores.Part(
                "stage1", NetworkDiagram.STAGES.get(0), unit -> scores.get(unit).first()),
            new PartScores.Part(
                "stage2", NetworkDiagram.STAGES.get(1), unit -> scores.get(unit).second())),
        unit -> status(scores.get(unit)));
  }

  private static String status(TwoStages.Scores scores) {
    if (Double.isNaN(scores.overall())) {
      return "undefined: all of its inputs are 0";
    }
    return Double.isNaN(scores.first() + scores.second())
        ? "undefined: its best weights give one stage no say"
        : "";
  }

  private void scoreDivisions() {
    List<Division> divisions = network.getDivisions();
    double weights = divisions.stream().mapToDouble(Division::getWeight).sum();
    boolean fixed = network.getLinkKind() == LinkKind.FIXED;
    result.setting("Orientation", PartRules.orientation(network.getOrientation()).getLiteral());
    result.setting("Links", network.getLinkKind().getLiteral());
    divisions.forEach(
        division ->
            result.setting(
                "Weight of " + division.getName(),
                Decimals.significant(division.getWeight() / weights, 4)));
    List<NetworkSbm.Scores> scores =
        byPeriod(
            rows ->
                new NetworkSbm(
                        divisions.stream()
                            .map(
                                division ->
                                    new NetworkSbm.Division(
                                        division.getWeight() / weights,
                                        division.getFactors().stream()
                                            .map(factor -> flow(factor, rows))
                                            .toList(),
                                        columns(
                                            network.getLinks().stream()
                                                .filter(
                                                    link ->
                                                        fixed
                                                            && (link.getFrom() == division
                                                                || link.getTo() == division))
                                                .map(Link::getColumn)
                                                .toList(),
                                            rows)))
                            .toList(),
                        network.getLinks().stream()
                            .filter(link -> !fixed)
                            .map(
                                link ->
                                    new NetworkSbm.Link(
                                        divisions.indexOf(link.getFrom()),
                                        divisions.indexOf(link.getTo()),
                                        column(link.getColumn(), rows)))
                            .toList(),
                        variableReturns,
                        PartRules.side(network.getOrientation()))
                    .scoreAll(run.workers()));
    write(
        unit -> scores.get(unit).overall(),
        IntStream.range(0, divisions.size())
            .mapToObj(
                i ->
                    new PartScores.Part(
                        "divisions." + divisions.get(i).getName(),
                        divisions.get(i).getName(),
                        unit -> scores.get(unit).divisions()[i]))
            .toList(),
        unit -> PartScores.status(scores.get(unit)));
    TableBuilder<NetworkSbm.Scores> targets =
        result.unitTable(
            "targets",
            "Targets",
            "What the factors that count would be at the unit's target. Where there are several,"
                + " this is one, and the same on every solver.",
            scores);
    for (Division division : divisions) {
      division
          .getFactors()
          .forEach(
              factor ->
                  targets.number(
                      Results.TARGET + "." + factor.getName(),
                      factor.getName(),
                      division.getName(),
                      NumberStyle.QUANTITY,
                      row ->
                          row.targets()[divisions.indexOf(division)][
                              division.getFactors().indexOf(factor)]));
    }
  }

  private void write(
      IntToDoubleFunction overall, List<PartScores.Part> parts, IntFunction<String> status) {
    TableBuilder<Integer> table =
        result
            .unitTable(
                "scores",
                "Scores",
                "Each unit's score, and those of its parts.",
                run.data().positions())
            .primary();
    List<NumberColumn> columns =
        new PartScores(result, run.data().labels(unit -> true), overall, parts)
            .write(table, status);
    NetworkDiagram.write(network, result, columns);
    result.bars("Each unit's parts", "Score", columns.toArray(NumberColumn[]::new));
  }

  /** In a panel, each period has a frontier of its own. */
  private <T> List<T> byPeriod(Function<List<Integer>, List<T>> score) {
    if (!Periods.unitsRecur(run.data().study())) {
      return score.apply(run.data().positions());
    }
    result.assume("Each period has a frontier of its own, so scores don't show change over time.");
    Map<Integer, T> scores = new TreeMap<>();
    for (List<Integer> rows :
        run.data().positions().stream()
            .collect(Collectors.groupingBy(row -> Studies.period(run.units().get(row))))
            .values()) {
      Iterator<T> found = score.apply(rows).iterator();
      rows.forEach(row -> scores.put(row, found.next()));
    }
    return List.copyOf(scores.values());
  }

  private NetworkSbm.Flow flow(Factor factor, List<Integer> rows) {
    return new NetworkSbm.Flow(
        run.dataset().role(run.data().indexOf(factor)), column(factor, rows));
  }

  private List<double[]> columns(List<Factor> factors, List<Integer> rows) {
    return factors.stream().map(factor -> column(factor, rows)).toList();
  }

  private double[] column(Factor factor, List<Integer> rows) {
    double[] values = run.data().column(factor);
    return rows.stream().mapToDouble(row -> values[row]).toArray();
  }
}
