package org.deaworkbench.io.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.deaworkbench.model.results.Chart;
import org.deaworkbench.model.results.Result;

/** A chart that a result can be shown in. */
public record Exhibit(String title, Painter painter) {
  /** Draws anew each time. */
  @FunctionalInterface
  public interface Painter {
    /** {@code selected} is a row of the tables about units, to set off from the others. */
    Drawing draw(Palette palette, OptionalInt selected);
  }

  /** The charts that a result describes, then those that can be read off its tables. */
  public static List<Exhibit> of(Result result) {
    return Stream.concat(
            result.getCharts().stream().map(Exhibit::of),
            Stream.of(UnitTrends.of(result), ScoreHistogram.of(result), PeerCounts.of(result))
                .flatMap(Optional::stream))
        .toList();
  }

  /** The same with the frontier in its usual two factors, for a report, where nobody can choose. */
  public static List<Exhibit> forReport(Result result) {
    List<Exhibit> exhibits = new ArrayList<>(of(result));
    if (UnitChart.appliesTo(result)) {
      exhibits.add(
          FrontierChart.of(
              result,
              FrontierChart.firstWithSign(result, -1),
              FrontierChart.firstWithSign(result, 1)));
    }
    return exhibits;
  }

  /** The charts that a brief report shows. */
  public static List<Exhibit> primary(Result result) {
    return result.getCharts().stream().filter(Chart::isPrimary).map(Exhibit::of).toList();
  }

  private static Exhibit of(Chart chart) {
    return new Exhibit(
        chart.getTitle(), (palette, selected) -> ResultCharts.draw(chart, palette, selected));
  }
}
