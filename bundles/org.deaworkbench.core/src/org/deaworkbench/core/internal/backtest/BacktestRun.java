package org.deaworkbench.core.internal.backtest;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.backtest.Backtester;
import org.deaworkbench.analysis.backtest.Forecasts;
import org.deaworkbench.analysis.backtest.Way;
import org.deaworkbench.analysis.response.History;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.core.internal.run.Histories;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.ReturnsSetting;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.ChartKind;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Backtest;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Runs a backtest, and says which way to forecast a plan can trust. */
final class BacktestRun {
  private static final int FEW_CASES = 50;

  private record Score(Forecasts forecasts, Way way) {}

  private final Run run;
  private final ResultBuilder result;
  private final History history;

  BacktestRun(Run run) {
    this.run = run;
    result = run.result();
    history =
        Histories.of(
            run.factors(), Periods.rowsInOrder(run.data().study(), run.units()).orElseThrow());
  }

  void run(Backtest settings) {
    result.setting("Returns to scale", settings.getReturns().getLiteral());
    result.setting("Periods", Integer.toString(history.periods()));
    List<Forecasts> all =
        Backtester.run(history, ReturnsSetting.of(settings.getReturns()), run.workers());
    List<Forecasts> tested =
        all.stream().filter(forecasts -> Double.isFinite(forecasts.skill(Way.HISTORY))).toList();
    String needs =
        "A fit needs "
            + new ResponseFit(history).rowsNeeded()
            + " units with values above 0, and a case needs a unit whose inputs changed by at most "
            + limit()
            + " from one period to the next, and whose output did not change as all the others'"
            + " did.";
    if (tested.isEmpty()) {
      throw new Refusal("'" + Studies.name(settings) + "' has nothing to test. " + needs);
    }
    all.stream()
        .filter(forecasts -> !tested.contains(forecasts))
        .forEach(
            forecasts ->
                result.warn("There is nothing to test for " + name(forecasts) + ". " + needs));
    tested.forEach(this::conclude);
    advise(tested);
    result.conclude(Realised.CAVEAT);
    result.assume(
        "Each forecast uses the real changes in a unit's inputs and fixed factors, and otherwise"
            + " only what was known in the earlier period.");
    result.assume(
        "A case is one unit's step from a period to the next. The first pair of periods is only"
            + " learnt from. Left out are steps in which an input changed by over "
            + limit()
            + ", and those that one way can't forecast.");
    result.assume(
        "What all units had in common in a step, such as the weather or a trend, is taken out of"
            + " the changes and the forecasts.");
    all.forEach(this::writeFigures);
    writeScores(tested);
    tested.forEach(forecasts -> writeCases(forecasts, tested.indexOf(forecasts)));
    result.keepBrief();
  }

  private void conclude(Forecasts forecasts) {
    Way best = Collections.max(List.of(Way.values()), Comparator.comparingDouble(forecasts::skill));
    String cases = Decimals.readable(forecasts.cases().size()) + " cases";
    result.conclude(
        "For "
            + name(forecasts)
            + ", "
            + (forecasts.skill(best) > 0
                ? words(best)
                    + " forecast best: in "
                    + cases
                    + " it foresaw "
                    + Decimals.fixed(100 * forecasts.skill(best), 0)
                    + "% of the differences between the units' changes."
                : "no way to forecast did better in "
                    + cases
                    + " than assuming that all units change alike.")
            + " "
            + Words.capitalised(
                Stream.of(Way.FRONTIER, Way.HISTORY)
                    .map(
                        way ->
                            Double.isFinite(forecasts.realised(way))
                                ? Realised.inWords(
                                    forecasts.realised(way), "the forecasts by " + words(way))
                                : words(way) + " forecast no differences")
                    .collect(Collectors.joining("; ")))
            + ".");
    if (forecasts.cases().size() < FEW_CASES) {
      result.warn(
          "There are only "
              + cases
              + " for "
              + name(forecasts)
              + ", so its figures may be chance.");
    }
  }

  private void advise(List<Forecasts> tested) {
    String response = run.setting(Literals.ALLOCATION__RESPONSE, Response.FITTED);
    List<String> fitted =
        tested.stream()
            .filter(
                forecasts ->
                    forecasts.skill(Way.HISTORY) > Math.max(0, forecasts.skill(Way.FRONTIER)))
            .map(this::name)
            .toList();
    if (fitted.size() == tested.size()) {
      result.conclude("To plan for these units, " + response + ".");
    } else if (!fitted.isEmpty()) {
      result.conclude(
          "The fit has the better support only for "
              + Words.list(fitted)
              + ". To plan with it, "
              + response
              + ".");
    } else if (tested.stream().allMatch(forecasts -> forecasts.skill(Way.FRONTIER) > 0)) {
      result.conclude(
          "For these units, the frontier supports a plan at least as well as the fit on their"
              + " history.");
    } else {
      result.conclude("This history gives little support to any plan's promise.");
    }
    Forecasts first = tested.get(0);
    result.keyFigure("Cases for " + name(first), Decimals.readable(first.cases().size()));
    Arrays.stream(Way.values())
        .filter(way -> Double.isFinite(first.realised(way)))
        .forEach(
            way ->
                result.keyFigure(
                    "Came true: " + words(way),
                    Decimals.fixed(100 * first.realised(way), 0) + "%"));
  }

  private void writeFigures(Forecasts forecasts) {
    String name = name(forecasts);
    result.figure("cases." + name, "Cases for " + name, forecasts.cases().size());
    for (Way way : Way.values()) {
      result.figure(
          List.of("skill", key(way), name),
          "Skill of " + words(way) + " for " + name,
          forecasts.skill(way));
      result.figure(
          List.of("realised", key(way), name),
          "Realised of " + words(way) + " for " + name,
          forecasts.realised(way));
    }
  }

  private void writeScores(List<Forecasts> tested) {
    TableBuilder<Score> table =
        result
            .table(
                "ways",
                "Ways to forecast",
                "A skill of 1 is a perfect forecast, and one below 0 is worse than assuming that"
                    + " all units change alike. Realised is the share of a forecast change that"
                    + " came true.",
                tested.stream()
                    .flatMap(
                        forecasts ->
                            Arrays.stream(Way.values()).map(way -> new Score(forecasts, way)))
                    .toList())
            .opening();
    table.text("output", "Output", "", score -> name(score.forecasts()));
    table.text("way", "Forecast by", "", score -> words(score.way()));
    table.number(
        "cases", "Cases", "", NumberStyle.COUNT, score -> score.forecasts().cases().size());
    table.score("skill", "Skill", "", score -> score.forecasts().skill(score.way()));
    table.score("realised", "Realised", "", score -> score.forecasts().realised(score.way()));
  }

  private void writeCases(Forecasts forecasts, int position) {
    String name = name(forecasts);
    TableBuilder<Forecasts.Case> table =
        result.table(
            "forecasts" + (position == 0 ? "" : position + 1),
            "Forecasts of " + name,
            "Each step to a period: 100 times the change in the logarithm, less the mean of all"
                + " units.",
            forecasts.cases());
    table.text("case", "Unit and period", "", each -> history.rows().unitName(each.row()));
    NumberColumn actual =
        table.number("actual", "Actual", "", NumberStyle.PERCENT, each -> 100 * each.actual());
    for (Way way : Way.values()) {
      NumberColumn forecast =
          table.number(
              key(way),
              "Forecast by " + words(way),
              "",
              NumberStyle.PERCENT,
              each -> 100 * each.forecast(way));
      result
          .chart(
              ChartKind.SCATTER,
              name + " by " + words(way) + ": forecast and actual",
              "Actual change, %",
              forecast,
              List.of(actual))
          .setPrimary(way != Way.TABLE);
    }
  }

  private String name(Forecasts forecasts) {
    return run.dataset().factorName(forecasts.output());
  }

  private static String limit() {
    return Decimals.fixed(100 * Backtester.LARGEST_CHANGE, 0) + "%";
  }

  private static String key(Way way) {
    return way.name().toLowerCase(Locale.ROOT);
  }

  private static String words(Way way) {
    return switch (way) {
      case FRONTIER -> "the frontier";
      case TABLE -> "the fit on one table";
      case HISTORY -> "the fit on history";
    };
  }
}
