package org.deaworkbench.io.chart;

import java.awt.Paint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deaworkbench.io.summary.MainScore;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** How the units' scores are spread. */
final class ScoreHistogram {
  private static final int MOST_BINS = 24;
  private static final int MOST_NAMED = 4;

  /** A score of 1 that the solver misses by rounding belongs with the other ones. */
  private static final double EDGE_MARGIN = 1e-7;

  private final UnitRows units;
  private final NumberColumn score;
  private final double width;
  private final SortedMap<Long, List<Integer>> bins = new TreeMap<>();

  private ScoreHistogram(UnitRows units, NumberColumn score) {
    this.units = units;
    this.score = score;
    double[] values = score.getValues();
    DoubleSummaryStatistics all =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double spread =
        Math.max(all.getMax() - all.getMin(), 1e-3 * Math.max(1, Math.abs(all.getMax())));
    width = roundedUp(spread / Math.min(MOST_BINS, 4 + 2 * Math.sqrt(all.getCount())));
    IntStream.range(0, values.length)
        .filter(row -> Double.isFinite(values[row]))
        .forEach(
            row ->
                bins.computeIfAbsent(
                        (long) Math.floor(values[row] / width + EDGE_MARGIN),
                        bin -> new ArrayList<>())
                    .add(row));
  }

  static Optional<Exhibit> of(Result result) {
    return MainScore.of(result)
        .map(
            score ->
                new Exhibit(
                    "Histogram: " + score.getLabel(),
                    (palette, selected) ->
                        new ScoreHistogram(new UnitRows(result), score).draw(palette, selected)));
  }

  private Drawing draw(Palette palette, OptionalInt selected) {
    List<Long> order = List.copyOf(bins.keySet());
    XYIntervalSeries series = new XYIntervalSeries("Units");
    bins.forEach(
        (bin, rows) ->
            series.add(
                (bin + 0.5) * width, bin * width, (bin + 1) * width, rows.size(), 0, rows.size()));
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(series);
    XYBarRenderer bars =
        new XYBarRenderer(0.06) {
          private static final long serialVersionUID = 1L;

          @Override
          public Paint getItemPaint(int row, int item) {
            return selected.isPresent() && bins.get(order.get(item)).contains(selected.getAsInt())
                ? palette.accent()
                : palette.series().get(0);
          }
        };
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setShadowVisible(false);
    XYPlot plot = Drawing.xyPlot(data, bars, score.getLabel(), "Units", palette);
    plot.setDomainGridlinesVisible(false);
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(true);
    plot.getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    return new Drawing(
        plot,
        false,
        palette,
        entity ->
            entity instanceof XYItemEntity bar
                ? Optional.of(mark(order.get(bar.getItem())))
                : Optional.empty());
  }

  private Mark mark(long bin) {
    List<Integer> rows = bins.get(bin);
    return new Mark(
        "From "
            + Decimals.readable(bin * width)
            + " to under "
            + Decimals.readable((bin + 1) * width)
            + ": "
            + Decimals.readable(rows.size())
            + (rows.size() == 1 ? " unit\n" : " units\n")
            + rows.stream().limit(MOST_NAMED).map(units::label).collect(Collectors.joining(", "))
            + (rows.size() > MOST_NAMED ? " and others" : ""),
        rows);
  }

  /** To 1, 2 or 5 times a power of ten. */
  private static double roundedUp(double width) {
    double power = Math.pow(10, Math.floor(Math.log10(width)));
    return power
        * DoubleStream.of(1, 2, 5).filter(step -> step * power >= width).findFirst().orElse(10);
  }
}
