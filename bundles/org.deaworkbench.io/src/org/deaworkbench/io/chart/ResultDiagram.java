package org.deaworkbench.io.chart;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Diagram;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Chart;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;

/** A result's diagram, with the selected unit's scores in its boxes, or else the mean ones. */
final class ResultDiagram {
  private ResultDiagram() {}

  static Drawing draw(Chart chart, Palette palette, OptionalInt selected) {
    List<ColumnText> cells = chart.getArrows().getColumns().stream().map(ColumnText::new).toList();
    Diagram diagram =
        new Diagram(
            chart.getSeries().stream().map(Column::getLabel).toList(),
            IntStream.range(0, Results.rows(chart.getArrows()))
                .mapToObj(
                    row ->
                        new Diagram.Arrow(
                            cells.get(0).exact(row),
                            cells.get(1).exact(row),
                            cells.get(2).exact(row)))
                .toList());
    return DiagramPlot.draw(
        diagram,
        chart.getSeries().stream().map(scores -> caption(chart, scores, selected)).toList(),
        palette);
  }

  private static String caption(Chart chart, NumberColumn scores, OptionalInt selected) {
    if (selected.isPresent()) {
      return new ColumnText(chart.getAlong()).shown(selected.getAsInt())
          + ": "
          + new ColumnText(scores).shown(selected.getAsInt());
    }
    return Arrays.stream(scores.getValues()).filter(Double::isFinite).average().stream()
        .mapToObj(mean -> "mean " + Decimals.fixed(mean, 4))
        .findFirst()
        .orElse("no score");
  }
}
