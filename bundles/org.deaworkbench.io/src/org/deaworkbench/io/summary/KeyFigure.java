package org.deaworkbench.io.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.FlagColumn;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.TextColumn;

/** One of the few numbers that sum a result up, as it is shown. */
public record KeyFigure(String label, String value) {
  private static final int MOST = 5;
  private static final String BEFORE = "initial";
  private static final String AFTER = "reevaluated";

  /**
   * Unless the result names its own, they are read off its tables, so that every result has some.
   */
  public static List<KeyFigure> of(Result result) {
    if (!result.getKeyFigures().isEmpty()) {
      return result.getKeyFigures().stream()
          .map(figure -> new KeyFigure(figure.getName(), figure.getValue()))
          .limit(MOST)
          .toList();
    }
    List<KeyFigure> changes = changes(result);
    return Stream.of(
            List.of(
                new KeyFigure(rowsName(result), Decimals.readable(new UnitRows(result).size()))),
            counts(result),
            // A plan's own figures are the solver's, and say little to a reader.
            changes.isEmpty() ? figures(result) : changes,
            changes.isEmpty() ? range(result) : losers(result))
        .flatMap(List::stream)
        .limit(MOST)
        .toList();
  }

  private static String rowsName(Result result) {
    UnitRows rows = new UnitRows(result);
    return IntStream.range(0, rows.size()).mapToObj(rows::name).distinct().count() < rows.size()
        ? "Rows, over all periods"
        : "Units";
  }

  private static List<KeyFigure> counts(Result result) {
    List<KeyFigure> counts = new ArrayList<>();
    MainScore.scenarios(result)
        .ifPresent(table -> counts.add(count("Scenarios", Results.rows(table))));
    if (Results.column(result, "status").orElse(null) instanceof TextColumn status
        && status.getValues().contains("efficient")) {
      counts.add(count("Efficient", Collections.frequency(status.getValues(), "efficient")));
    }
    if (Results.column(result, "atMpss").orElse(null) instanceof FlagColumn flags) {
      counts.add(count("At their best size", Collections.frequency(flags.getValues(), true)));
    }
    return counts;
  }

  private static List<KeyFigure> changes(Result result) {
    List<KeyFigure> changes = new ArrayList<>();
    for (NumberColumn before : Results.group(result, BEFORE)) {
      if (Results.column(result, AFTER + "." + before.getKey()).orElse(null)
          instanceof NumberColumn after) {
        double[] means = {mean(before), mean(after)};
        if (Double.isFinite(means[0] + means[1])) {
          changes.add(
              new KeyFigure(
                  "Mean " + before.getKey(),
                  Decimals.fixed(means[0], 4) + " → " + Decimals.fixed(means[1], 4)));
        }
      }
    }
    return changes;
  }

  /** The mean that the plan's table shows, where it has one. */
  private static double mean(NumberColumn column) {
    return Results.unitTables((Result) column.eContainer().eContainer()).stream()
        .flatMap(table -> table.getColumns().stream())
        .filter(each -> Results.path(each).equals(Results.path(column)))
        .map(each -> ((NumberColumn) each).getFooter())
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static List<KeyFigure> losers(Result result) {
    return Results.figure(result, "worseOff").stream()
        .mapToObj(units -> count("Worse off", Math.round(units)))
        .toList();
  }

  private static List<KeyFigure> figures(Result result) {
    // Of two with one label, the later one is for readers.
    Map<String, KeyFigure> byLabel = new LinkedHashMap<>();
    result.getFigures().stream()
        .filter(figure -> Double.isFinite(figure.getValue()))
        .forEach(
            figure ->
                byLabel.put(
                    figure.getLabel(), new KeyFigure(figure.getLabel(), shown(figure.getValue()))));
    return byLabel.values().stream().limit(MOST - 2).toList();
  }

  private static List<KeyFigure> range(Result result) {
    return MainScore.of(result).stream()
        .map(
            score -> {
              DoubleSummaryStatistics all =
                  Arrays.stream(score.getValues()).filter(Double::isFinite).summaryStatistics();
              return new KeyFigure(
                  score.getLabel() + ", least to greatest",
                  shown(all.getMin()) + " to " + shown(all.getMax()));
            })
        .toList();
  }

  private static String shown(double value) {
    return value == Math.rint(value) || Math.abs(value) >= 100
        ? Decimals.significant(value, 4)
        : Decimals.fixed(value, 4);
  }

  private static KeyFigure count(String label, long count) {
    return new KeyFigure(label, Decimals.readable(count));
  }
}
