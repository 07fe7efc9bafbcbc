package org.deaworkbench.io.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.model.results.Chart;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Table;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A dot for each row, beside the line on which its two values would agree. */
final class AgreementChart {
  /** More dots only hide each other, so an even choice of them is drawn. */
  private static final int MOST_DOTS = 3000;

  private static final int ALPHA = 130;

  private AgreementChart() {}

  static Drawing draw(Chart chart, Palette palette, OptionalInt selected) {
    double[] across = ((NumberColumn) chart.getAlong()).getValues();
    double[] up = chart.getSeries().get(0).getValues();
    int every = 1 + (up.length - 1) / MOST_DOTS;
    int[] rows =
        IntStream.range(0, up.length)
            .filter(row -> row % every == 0 && Double.isFinite(across[row] + up[row]))
            .toArray();
    XYSeries dots = new XYSeries(every == 1 ? "One case" : "One case in " + every, false);
    Arrays.stream(rows).forEach(row -> dots.add(across[row], up[row]));
    XYSeries line = new XYSeries("Where the two agree");
    if (rows.length > 0) {
      line.add(dots.getMinX(), dots.getMinX());
      line.add(dots.getMaxX(), dots.getMaxX());
    }
    XYSeries chosen = new XYSeries("Selected unit");
    selected.stream()
        .filter(row -> Double.isFinite(across[row] + up[row]))
        .forEach(row -> chosen.add(across[row], up[row]));
    XYSeriesCollection data = new XYSeriesCollection(dots);
    data.addSeries(line);
    data.addSeries(chosen);
    XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
    Color blue = palette.of(0, 1);
    marks.setSeriesPaint(0, new Color(blue.getRed(), blue.getGreen(), blue.getBlue(), ALPHA));
    marks.setSeriesShape(0, Drawing.dot(rows.length > MOST_DOTS / 20 ? 2.5 : 4));
    marks.setDrawOutlines(false);
    marks.setSeriesLinesVisible(1, true);
    marks.setSeriesShapesVisible(1, false);
    marks.setSeriesPaint(1, palette.text());
    marks.setSeriesStroke(1, new BasicStroke(1.5f));
    marks.setSeriesPaint(2, palette.accent());
    marks.setSeriesShape(2, Drawing.dot(5));
    marks.setSeriesVisibleInLegend(2, !chosen.isEmpty());
    XYPlot plot =
        Drawing.xyPlot(data, marks, chart.getAlong().getLabel(), chart.getAxis(), palette);
    plot.getDomainAxis().setAutoRangeMinimumSize(1e-3);
    plot.getRangeAxis().setAutoRangeMinimumSize(1e-3);
    return new Drawing(
        plot,
        true,
        palette,
        entity ->
            entity instanceof XYItemEntity dot && dot.getSeriesIndex() == 0
                ? Optional.of(mark(chart, rows[dot.getItem()]))
                : Optional.empty());
  }

  private static Mark mark(Chart chart, int row) {
    Column names = ((Table) chart.getAlong().eContainer()).getColumns().get(0);
    return new Mark(
        new ColumnText(names).shown(row)
            + Stream.of(chart.getAlong(), chart.getSeries().get(0))
                .map(column -> "\n" + column.getLabel() + ": " + new ColumnText(column).shown(row))
                .collect(Collectors.joining()),
        ResultCharts.isAboutUnits(chart) ? List.of(row) : List.of());
  }
}
