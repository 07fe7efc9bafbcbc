package org.deaworkbench.core.internal.scale;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Scale;
import org.deaworkbench.analysis.inference.ReturnsTest;
import org.deaworkbench.core.internal.peers.PanelReport;
import org.deaworkbench.core.internal.peers.PeerSets;
import org.deaworkbench.core.internal.run.OneSided;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.ScaleAnalysis;

/** Runs the scale analysis and describes it. */
final class ScaleRun {
  private static final double LEVEL = 0.05;

  private ScaleRun() {}

  static void run(Run run, ScaleAnalysis settings) {
    Dataset data = run.dataset();
    ResultBuilder result = run.result();
    Orientation orientation = OneSided.orientation(settings.getOrientation(), result);
    PeerSets peers = PeerSets.of(run.data(), settings);
    PanelReport.describePeers(run, settings, peers);
    List<Scale> scales =
        peers.eachRow(
            run.workers(),
            (frontier, rows) ->
                frontier.each(
                    "Scoring units",
                    rows,
                    (solving, subject) ->
                        Scale.of(solving, subject.self().orElseThrow(), orientation)));
    for (Scale.Trend trend :
        List.of(Scale.Trend.CONSTANT, Scale.Trend.INCREASING, Scale.Trend.DECREASING)) {
      List<String> units = Words.units(data, unit -> scales.get(unit).trend() == trend);
      String size =
          trend == Scale.Trend.CONSTANT
              ? "of the right size"
              : trend == Scale.Trend.INCREASING ? "too small" : "too large";
      result.conclude(
          run.data().share(units.size(), "is ", "are ")
              + size
              + " ("
              + word(trend)
              + " returns)"
              + Words.naming(units));
    }
    result.figure(
        "meanScaleEfficiency",
        "Mean scale efficiency",
        scales.stream()
            .mapToDouble(Scale::efficiency)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));

    if (settings.getBootstrap() > 0) {
      testReturns(run, settings, orientation);
    }
    if (run.data().isPanel()) {
      new PanelReport(run)
          .write(
              "scaleEfficiency",
              "scale efficiency",
              NumberStyle.SCORE,
              row -> scales.get(row).efficiency(),
              Optional.empty());
    }
    tabulate(result, scales, run.data().isPanel());
  }

  private static void testReturns(Run run, ScaleAnalysis settings, Orientation orientation) {
    ReturnsTest test =
        run.workers()
            .withoutExport(
                () ->
                    ReturnsTest.of(
                        run.dataset(),
                        orientation,
                        settings.getBootstrap(),
                        settings.getSeed(),
                        run.workers()));
    ResultBuilder result = run.result();
    result.setting(
        "Bootstrap", settings.getBootstrap() + " replications, seed " + settings.getSeed());
    result.figure("returnsTest.statistic", "Mean CRS over mean VRS efficiency", test.statistic());
    result.figure("returnsTest.pValue", "P-value of constant returns", test.pValue());
    result.conclude(
        (test.pValue() <= LEVEL
                ? "Size matters: constant returns are rejected"
                : "The data does not show that size matters: constant returns are not rejected")
            + " at the 5% level (p = "
            + Decimals.significant(test.pValue(), 2)
            + ").");
  }

  private static void tabulate(ResultBuilder result, List<Scale> scales, boolean panel) {
    TableBuilder<Scale> table =
        result
            .unitTable(
                "scores",
                "Scores",
                "A unit reaches its most productive scale size by multiplying its inputs and"
                    + " outputs by a figure in the ranges.",
                scales)
            .primaryIf(!panel);
    NumberColumn efficiency =
        table.score(
            "scaleEfficiency",
            "Scale efficiency",
            "The CRS efficiency over the VRS efficiency; 1 is the right size.",
            Scale::efficiency);
    table.text(
        "returns",
        "Returns",
        "The returns to scale where the unit meets the frontier.",
        scale -> scale.trend() == Scale.Trend.UNDEFINED ? "" : word(scale.trend()));
    table.score("crsEfficiency", "CRS", "The efficiency under constant returns.", Scale::constant);
    table.score("vrsEfficiency", "VRS", "The efficiency under variable returns.", Scale::variable);
    table.score(
        "inputScaleLow",
        "Inputs x from",
        "What the inputs are multiplied by at the smallest MPSS.",
        Scale::inputLow);
    table.score(
        "inputScaleHigh",
        "Inputs x to",
        "What the inputs are multiplied by at the largest MPSS.",
        Scale::inputHigh);
    table.score(
        "outputScaleLow",
        "Outputs x from",
        "What the outputs are multiplied by at the smallest MPSS.",
        scale -> scale.phi() * scale.inputLow());
    table.score(
        "outputScaleHigh",
        "Outputs x to",
        "What the outputs are multiplied by at the largest MPSS.",
        scale -> scale.phi() * scale.inputHigh());
    table.text(
        "status",
        "Status",
        "Why the unit has no score.",
        scale ->
            Double.isNaN(scale.efficiency())
                ? "undefined: it, or another unit, has only zeros in or out"
                : "");
    result.observed();
    if (!panel) {
      result.bars("Scale efficiency", "Scale efficiency", efficiency);
    }
  }

  private static String word(Scale.Trend trend) {
    return trend.name().toLowerCase(Locale.ROOT);
  }
}
