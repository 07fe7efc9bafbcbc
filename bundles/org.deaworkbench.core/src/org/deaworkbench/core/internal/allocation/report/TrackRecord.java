package org.deaworkbench.core.internal.allocation.report;

import java.util.List;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.backtest.Backtester;
import org.deaworkbench.analysis.backtest.Forecasts;
import org.deaworkbench.analysis.backtest.Way;
import org.deaworkbench.analysis.response.History;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.backtest.Realised;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;

/** Quotes the backtest, for a plan with three or more periods of history. */
final class TrackRecord {
  private TrackRecord() {}

  static void write(FoundPlan found) {
    History history = found.planner().fit().history();
    if (history.periods() < Backtester.LEAST_PERIODS) {
      return;
    }
    Workers workers = found.run().workers();
    Way way = found.isFitted() ? Way.HISTORY : Way.FRONTIER;
    List<Forecasts> tested =
        workers
            .withoutExport(
                () -> Backtester.run(history, found.problem().premises().returns(), workers))
            .stream()
            .filter(forecasts -> Double.isFinite(forecasts.realised(way)))
            .toList();
    ResultBuilder result = found.result();
    for (Forecasts forecasts : tested) {
      String name = found.data().factorName(forecasts.output());
      String about =
          found.data().factorsWhere(Role.OUTPUT::equals).length > 1 ? " for " + name : "";
      result.conclude(
          "In your own history, "
              + Realised.inWords(forecasts.realised(way), "such forecasts" + about)
              + "."
              + (way == Way.FRONTIER ? againstSecondOpinion(found, forecasts) : ""));
      result.figure(
          "realised." + name,
          "Share of such forecasts that came true for " + name,
          forecasts.realised(way));
    }
    tested.stream()
        .mapToInt(forecasts -> forecasts.cases().size())
        .min()
        .ifPresent(
            cases ->
                result.assume(
                    "The test against history has "
                        + Decimals.readable(cases)
                        + " cases. "
                        + Realised.CAVEAT));
    if (found.isFitted() && !tested.isEmpty()) {
      result.assume(
          "The plan and its second opinion rest on the same fit, so only that test is independent"
              + " of it.");
    }
  }

  /** The backtest is of the units' own changes, and a plan seeks out the steepest slopes. */
  private static String againstSecondOpinion(FoundPlan found, Forecasts forecasts) {
    double promised = found.prospect().promised(forecasts.output());
    boolean fallsShort =
        promised > 0
            && found
                .prospect()
                .expected(forecasts.output())
                .filter(
                    change ->
                        change.high() < promised * Math.min(1, forecasts.realised(Way.FRONTIER)))
                .isPresent();
    return (fallsShort
            ? " Expect less of this one, since a plan picks the most hopeful moves."
            : "")
        + (Double.isFinite(forecasts.realised(Way.HISTORY))
            ? " "
                + Words.capitalised(
                    Realised.inWords(
                        forecasts.realised(Way.HISTORY), "the second opinion's forecasts"))
                + "."
            : "");
  }
}
