package org.deaworkbench.io.chart;

import java.awt.BasicStroke;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Each unit's score over the periods, with the selected unit's line set off. */
final class UnitTrends {
  private static final int MOST_LINES = 60;

  private UnitTrends() {}

  /** The periods' order comes from the table that has a column for each. */
  static Optional<Exhibit> of(Result result) {
    return result.getTables().stream()
        .filter(table -> table.getKey().endsWith("ByPeriod") && periods(table).size() > 1)
        .findFirst()
        .map(
            table ->
                new Exhibit(
                    table.getTitle() + ", unit by unit",
                    (palette, selected) -> draw(new UnitRows(result), table, palette, selected)));
  }

  private static List<NumberColumn> periods(Table table) {
    return table.getColumns().stream()
        .filter(column -> column.getGroup() != null && column instanceof NumberColumn)
        .map(NumberColumn.class::cast)
        .toList();
  }

  private static Drawing draw(UnitRows units, Table table, Palette palette, OptionalInt selected) {
    List<NumberColumn> periods = periods(table);
    ColumnText names = new ColumnText(table.getColumns().get(0));
    int rows = Results.rows(table);
    int stride = 1 + (rows - 1) / MOST_LINES;
    OptionalInt chosen =
        selected.isPresent() ? units.in(table, selected.getAsInt()) : OptionalInt.empty();
    // The selected unit comes last, and so on top.
    int[] lines =
        IntStream.concat(
                IntStream.range(0, rows)
                    .filter(row -> row % stride == 0 && row != chosen.orElse(-1)),
                chosen.stream())
            .toArray();
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(true, true);
    for (int row : lines) {
      int series = data.getSeriesCount();
      boolean isChosen = row == chosen.orElse(-1);
      XYSeries line = new XYSeries(new Key(series, names.shown(row)));
      IntStream.range(0, periods.size())
          .forEach(period -> line.add(period, periods.get(period).getValues()[row]));
      data.addSeries(line);
      marks.setSeriesPaint(series, isChosen ? palette.accent() : palette.muted());
      marks.setSeriesStroke(series, new BasicStroke(isChosen ? 3 : 1));
      marks.setSeriesShape(series, Drawing.dot(isChosen ? 4 : 2));
      marks.setSeriesVisibleInLegend(series, isChosen);
    }
    XYPlot plot =
        Drawing.xyPlot(data, marks, "", table.getTitle().replace(" by period", ""), palette);
    Drawing.nameSteps(
        plot,
        stride > 1 ? "Period (one unit in " + stride + " is drawn)" : "Period",
        periods.stream().map(Column::getLabel).toList(),
        palette);
    plot.getRangeAxis().setAutoRangeMinimumSize(1e-3);
    return new Drawing(
        plot,
        chosen.isPresent(),
        palette,
        entity -> {
          if (!(entity instanceof XYItemEntity dot)) {
            return Optional.empty();
          }
          int row = lines[dot.getSeriesIndex()];
          NumberColumn period = periods.get(dot.getItem());
          String label = names.shown(row) + " (" + period.getLabel() + ")";
          return Optional.of(
              new Mark(
                  label + "\n" + new ColumnText(period).shown(row),
                  units.find(label).stream().boxed().toList()));
        });
  }
}
