package org.deaworkbench.io.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.Result;

/** How a result differs from an earlier one of the same analysis. */
public final class ResultChanges {
  private static final int MOST_NAMED = 3;

  private ResultChanges() {}

  /** The key figures that differ, and the units whose scores moved most; a sentence for each. */
  public static List<String> between(Result before, Result after) {
    Map<String, String> earlier = new HashMap<>();
    KeyFigure.of(before).forEach(figure -> earlier.put(figure.label(), figure.value()));
    List<String> sentences = new ArrayList<>();
    KeyFigure.of(after).stream()
        .filter(
            figure -> !earlier.getOrDefault(figure.label(), figure.value()).equals(figure.value()))
        .forEach(
            figure ->
                sentences.add(
                    figure.label()
                        + ": "
                        + figure.value()
                        + ", and before "
                        + earlier.get(figure.label())
                        + "."));
    Map<String, Double> old = scores(before);
    Map<String, Double> now = scores(after);
    List<String> moved =
        now.keySet().stream()
            .filter(
                unit -> old.containsKey(unit) && !shown(old.get(unit)).equals(shown(now.get(unit))))
            .sorted(Comparator.comparingDouble(unit -> -Math.abs(now.get(unit) - old.get(unit))))
            .toList();
    if (!moved.isEmpty()) {
      sentences.add(
          moved.stream()
              .limit(MOST_NAMED)
              .map(unit -> unit + " (" + shown(old.get(unit)) + " to " + shown(now.get(unit)) + ")")
              .collect(
                  Collectors.joining(
                      ", ",
                      MainScore.of(after).orElseThrow().getLabel()
                          + " moved for "
                          + Decimals.readable(moved.size())
                          + " of the units, most for ",
                      ".")));
    }
    return sentences.isEmpty()
        ? List.of("The key figures and the scores are as before.")
        : sentences;
  }

  private static String shown(double score) {
    return Decimals.fixed(score, 4);
  }

  private static Map<String, Double> scores(Result result) {
    Map<String, Double> scores = new LinkedHashMap<>();
    MainScore.of(result)
        .ifPresent(
            column -> {
              UnitRows rows = new UnitRows(result);
              IntStream.range(0, rows.size())
                  .filter(row -> Double.isFinite(column.getValues()[row]))
                  .forEach(row -> scores.put(rows.label(row), column.getValues()[row]));
            });
    return scores;
  }
}
