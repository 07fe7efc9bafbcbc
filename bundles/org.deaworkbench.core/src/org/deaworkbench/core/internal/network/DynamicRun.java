package org.deaworkbench.core.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.network.NetworkSbm;
import org.deaworkbench.core.internal.peers.Panel;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.CarryOver;
import org.deaworkbench.model.study.CarryOverKind;
import org.deaworkbench.model.study.Dynamic;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;

/** Runs the dynamic SBM, as a network whose divisions are the periods, and describes it. */
final class DynamicRun {
  private final Run run;
  private final Dynamic settings;
  private final Panel panel;
  private final List<String> units;

  DynamicRun(Run run, Dynamic settings) {
    this.run = run;
    this.settings = settings;
    panel = new Panel(run.data());
    units = panel.units();
  }

  /** The role in which a carry-over counts in its period, if it does. */
  static Optional<Role> role(CarryOver carryOver) {
    return switch (carryOver.getKind()) {
      case GOOD -> Optional.of(Role.OUTPUT);
      case BAD -> Optional.of(Role.INPUT);
      case FREE, FIXED -> Optional.empty();
    };
  }

  void run() {
    ResultBuilder result = run.result();
    List<String> periods = panel.periods();
    result.setting("Returns to scale", settings.getReturns().getLiteral());
    result.setting("Orientation", PartRules.orientation(settings.getOrientation()).getLiteral());
    result.setting("Periods", String.join(", ", periods));
    settings
        .getCarryOvers()
        .forEach(
            each ->
                result.setting(
                    "Carry-over " + each.getColumn().getName(), each.getKind().getLiteral()));
    result.assume(
        "All periods count equally. Each has peers of its own, whose mix hands on what the next"
            + " period's mix had.");
    List<NetworkSbm.Link> links = new ArrayList<>();
    IntStream.range(1, periods.size())
        .forEach(
            period ->
                settings
                    .getCarryOvers()
                    .forEach(
                        each ->
                            links.add(
                                new NetworkSbm.Link(
                                    period - 1, period, values(each.getColumn(), period - 1)))));
    List<NetworkSbm.Scores> scores =
        new NetworkSbm(
                IntStream.range(0, periods.size()).mapToObj(this::division).toList(),
                links,
                settings.getReturns() == ReturnsToScale.VRS,
                PartRules.side(settings.getOrientation()))
            .scoreAll(run.workers());

    List<PartScores.Part> parts =
        IntStream.range(0, periods.size())
            .mapToObj(
                period ->
                    new PartScores.Part(
                        "periods." + periods.get(period),
                        periods.get(period),
                        unit -> scores.get(unit).divisions()[period]))
            .toList();
    PartScores report = new PartScores(result, units, unit -> scores.get(unit).overall(), parts);
    report.write(
        result
            .table(
                "scores",
                "Scores",
                "Each unit's score over all periods, and in each.",
                IntStream.range(0, units.size()).boxed().toList())
            .about(
                units.stream()
                    .map(unit -> run.units().get(panel.row(unit, 0).orElseThrow()))
                    .toList())
            .primary(),
        unit -> PartScores.status(scores.get(unit)));
    TableBuilder<PartScores.Part> trend =
        result.table("periods", "Periods", "The mean score in each period.", parts);
    trend.text("period", "Period", "", PartScores.Part::name);
    result.lines(
        "Mean score over the periods",
        "Score",
        List.of(trend.score("score", "Score", "", part -> report.mean(part.score()))));
  }

  private NetworkSbm.Division division(int period) {
    List<NetworkSbm.Flow> flows = new ArrayList<>();
    run.factors().forEach(factor -> flows.add(flow(factor.getRole(), factor, period)));
    settings
        .getCarryOvers()
        .forEach(
            each -> role(each).ifPresent(role -> flows.add(flow(role, each.getColumn(), period))));
    return new NetworkSbm.Division(
        1.0 / panel.periods().size(),
        flows,
        settings.getCarryOvers().stream()
            .filter(each -> each.getKind() == CarryOverKind.FIXED)
            .map(each -> values(each.getColumn(), period))
            .toList());
  }

  private NetworkSbm.Flow flow(Role role, Factor column, int period) {
    return new NetworkSbm.Flow(
        org.deaworkbench.analysis.Role.valueOf(role.name()), values(column, period));
  }

  private double[] values(Factor column, int period) {
    return units.stream()
        .mapToDouble(
            unit ->
                Studies.value(run.units().get(panel.row(unit, period).orElseThrow()), column)
                    .orElseThrow())
        .toArray();
  }
}
