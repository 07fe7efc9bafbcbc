package org.deaworkbench.io.chart;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.model.results.Chart;
import org.deaworkbench.model.results.ChartKind;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Table;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws the charts that a result describes. */
final class ResultCharts {
  private static final int MOST_WRAPPED_LABELS = 5;
  private static final int MOST_BARS = 60;
  private static final int MOST_POINTS = 1000;

  private ResultCharts() {}

  /** {@code unit} is a row of the tables about units, to set off from the others. */
  static Drawing draw(Chart chart, Palette palette, OptionalInt unit) {
    OptionalInt selected = isAboutUnits(chart) ? unit : OptionalInt.empty();
    if (chart.getKind() == ChartKind.DIAGRAM) {
      return ResultDiagram.draw(chart, palette, selected);
    } else if (chart.getKind() == ChartKind.SCATTER) {
      return AgreementChart.draw(chart, palette, selected);
    } else if (chart.getKind() == ChartKind.LINES) {
      return lines(chart, palette);
    }
    return chart.getSeries().get(0).getValues().length <= MOST_BARS
        ? bars(chart, palette, selected)
        : ranked(chart, palette, selected);
  }

  private static Drawing bars(Chart chart, Palette palette, OptionalInt selected) {
    ColumnText names = new ColumnText(chart.getAlong());
    List<Key> rows =
        IntStream.range(0, chart.getSeries().get(0).getValues().length)
            .mapToObj(row -> new Key(row, names.shown(row)))
            .toList();
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    for (NumberColumn series : chart.getSeries()) {
      Key key = new Key(data.getRowCount(), series.getLabel());
      rows.forEach(
          row ->
              data.addValue(
                  Double.isFinite(series.getValues()[row.index()])
                      ? series.getValues()[row.index()]
                      : null,
                  key,
                  row));
    }
    CategoryPlot plot = Drawing.barPlot(data, new BarRenderer(), chart.getAxis(), palette);
    if (rows.size() <= MOST_WRAPPED_LABELS) {
      plot.getDomainAxis().setMaximumCategoryLabelLines(2);
    } else if (rows.size() * rows.stream().mapToInt(row -> row.toString().length()).max().orElse(0)
        > Drawing.LEVEL_LABEL_LETTERS) {
      plot.getDomainAxis()
          .setCategoryLabelPositions(
              rows.size() > MOST_BARS / 4
                  ? CategoryLabelPositions.UP_90
                  : CategoryLabelPositions.UP_45);
    }
    selected.ifPresent(row -> Drawing.setOff(plot, rows.get(row), palette));
    return new Drawing(
        plot,
        chart.getSeries().size() > 1,
        palette,
        entity ->
            entity instanceof CategoryItemEntity bar
                ? mark(chart, ((Key) bar.getColumnKey()).index())
                : Optional.empty());
  }

  /** Too many rows for bars: each series in its own order of size, as a curve. */
  private static Drawing ranked(Chart chart, Palette palette, OptionalInt selected) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(true, false);
    List<List<Integer>> ranks = new ArrayList<>();
    XYSeries chosen = new XYSeries("Selected unit");
    for (NumberColumn column : chart.getSeries()) {
      double[] values = column.getValues();
      List<Integer> sorted =
          IntStream.range(0, values.length)
              .filter(row -> Double.isFinite(values[row]))
              .boxed()
              .sorted(Comparator.comparingDouble(row -> values[row]))
              .toList();
      ranks.add(sorted);
      XYSeries curve = new XYSeries(new Key(data.getSeriesCount(), column.getLabel()));
      int points = Math.min(MOST_POINTS, sorted.size());
      for (int point = 0; point < points; point++) {
        int rank = (int) ((long) point * (sorted.size() - 1) / Math.max(1, points - 1));
        curve.add(rank + 1, values[sorted.get(rank)]);
      }
      selected.stream()
          .filter(row -> Double.isFinite(values[row]))
          .forEach(row -> chosen.add(sorted.indexOf(row) + 1, values[row]));
      addLine(data, marks, curve, palette.of(data.getSeriesCount(), chart.getSeries().size()));
    }
    if (!chosen.isEmpty()) {
      marks.setSeriesLinesVisible(data.getSeriesCount(), false);
      marks.setSeriesShapesVisible(data.getSeriesCount(), true);
      addLine(data, marks, chosen, palette.accent());
    }
    return new Drawing(
        Drawing.xyPlot(
            data, marks, "Units, from the lowest to the highest", chart.getAxis(), palette),
        data.getSeriesCount() > 1,
        palette,
        entity ->
            entity instanceof XYItemEntity dot && dot.getSeriesIndex() < ranks.size()
                ? mark(
                    chart,
                    ranks
                        .get(dot.getSeriesIndex())
                        .get((int) data.getXValue(dot.getSeriesIndex(), dot.getItem()) - 1))
                : Optional.empty());
  }

  private static Drawing lines(Chart chart, Palette palette) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(true, true);
    int rows = chart.getSeries().get(0).getValues().length;
    double[] along =
        chart.getAlong() instanceof NumberColumn numbers
            ? numbers.getValues()
            : IntStream.range(0, rows).asDoubleStream().toArray();
    // Over named rows, such as periods, no line stands for how things are now.
    boolean named = !(chart.getAlong() instanceof NumberColumn);
    for (NumberColumn column : chart.getSeries()) {
      XYSeries line = new XYSeries(new Key(data.getSeriesCount(), column.getLabel()));
      IntStream.range(0, along.length)
          .filter(row -> Double.isFinite(along[row] + column.getValues()[row]))
          .forEach(row -> line.add(along[row], column.getValues()[row]));
      addLine(
          data,
          marks,
          line,
          named
              ? palette.series().get(data.getSeriesCount() % palette.series().size())
              : palette.of(data.getSeriesCount(), chart.getSeries().size()));
    }
    XYPlot plot =
        Drawing.xyPlot(data, marks, chart.getAlong().getLabel(), chart.getAxis(), palette);
    // A flat line would otherwise be stretched until rounding looks like a slope.
    plot.getRangeAxis().setAutoRangeMinimumSize(1e-3);
    plot.getDomainAxis().setAutoRangeMinimumSize(1e-3);
    if (named) {
      Drawing.nameSteps(
          plot,
          chart.getAlong().getLabel(),
          IntStream.range(0, rows).mapToObj(new ColumnText(chart.getAlong())::shown).toList(),
          palette);
    } else {
      markGaps(chart, along, plot, palette);
    }
    if (chart.getBaseline() != null) {
      centreOn(chart.getBaseline(), plot, palette);
    }
    return new Drawing(
        plot,
        data.getSeriesCount() > 1,
        palette,
        entity ->
            entity instanceof XYItemEntity dot
                ? IntStream.range(0, rows)
                    .filter(
                        row -> along[row] == data.getXValue(dot.getSeriesIndex(), dot.getItem()))
                    .boxed()
                    .findFirst()
                    .flatMap(row -> mark(chart, row))
                : Optional.empty());
  }

  static boolean isAboutUnits(Chart chart) {
    return !((Table) chart.getSeries().get(0).eContainer()).getUnitIds().isEmpty();
  }

  /** A row's name, and its value in each series. */
  private static Optional<Mark> mark(Chart chart, int row) {
    ColumnText names = new ColumnText(chart.getAlong());
    String text =
        (names.isNumeric() ? chart.getAlong().getLabel() + ": " : "")
            + names.shown(row)
            + chart.getSeries().stream()
                .map(series -> "\n" + series.getLabel() + ": " + new ColumnText(series).shown(row))
                .collect(Collectors.joining());
    return Optional.of(new Mark(text, isAboutUnits(chart) ? List.of(row) : List.of()));
  }

  /** Shades the steps that have no value, such as the totals of a sweep that have no plan. */
  private static void markGaps(Chart chart, double[] along, XYPlot plot, Palette palette) {
    DoubleSummaryStatistics all = Arrays.stream(along).filter(Double::isFinite).summaryStatistics();
    double half = (all.getMax() - all.getMin()) / Math.max(1, all.getCount() - 1) / 2;
    IntPredicate isGap =
        row ->
            row < along.length
                && Double.isFinite(along[row])
                && chart.getSeries().stream()
                    .noneMatch(series -> Double.isFinite(series.getValues()[row]));
    int first = 0;
    for (int row = 0; half > 0 && row < along.length; row++) {
      if (!isGap.test(row)) {
        first = row + 1;
      } else if (!isGap.test(row + 1)) {
        IntervalMarker gap =
            new IntervalMarker(
                Math.min(along[first], along[row]) - half,
                Math.max(along[first], along[row]) + half,
                palette.accent());
        gap.setAlpha(0.25f);
        plot.addDomainMarker(gap, Layer.BACKGROUND);
        plot.getDomainAxis().setRange(all.getMin() - half, all.getMax() + half);
        plot.getDomainAxis().setLabel(chart.getAlong().getLabel() + " (shaded: no solution)");
      }
    }
  }

  /** A rise and a fall of the same size then look alike. */
  private static void centreOn(double baseline, XYPlot plot, Palette palette) {
    ValueAxis axis = plot.getRangeAxis();
    double reach =
        plot.getDataRange(axis) == null
            ? 1
            : Math.max(
                Math.abs(axis.getUpperBound() - baseline),
                Math.abs(baseline - axis.getLowerBound()));
    axis.setRange(Math.max(0, baseline - reach), baseline + reach);
    plot.addRangeMarker(
        new ValueMarker(baseline, palette.text(), new BasicStroke(1)), Layer.BACKGROUND);
  }

  private static void addLine(
      XYSeriesCollection data, XYLineAndShapeRenderer marks, XYSeries line, java.awt.Color color) {
    marks.setSeriesPaint(data.getSeriesCount(), color);
    marks.setSeriesStroke(
        data.getSeriesCount(), new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    marks.setSeriesShape(data.getSeriesCount(), Drawing.dot(4));
    data.addSeries(line);
  }
}
