package org.deaworkbench.io.chart;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * The units and their frontier in two factors, with each unit's move to its plan or else its
 * target.
 */
public final class FrontierChart {
  public static final String TITLE = "The units and their frontier";

  private static final int MOST_UNITS = 2000;
  private static final int MOST_MOVES = 60;

  private final double[] x;
  private final double[] y;
  private final NumberColumn across;
  private final NumberColumn up;
  private final Palette palette;
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);

  private FrontierChart(NumberColumn across, NumberColumn up, Palette palette) {
    this.across = across;
    this.up = up;
    this.palette = palette;
    x = across.getValues();
    y = up.getValues();
  }

  /** The factors that can be chosen for an axis. */
  public static List<NumberColumn> factors(Result result) {
    return Results.group(result, Results.OBSERVED);
  }

  /** The position of the first factor with this sign, as a natural axis. */
  public static int firstWithSign(Result result, int sign) {
    List<NumberColumn> factors = factors(result);
    String role = sign > 0 ? "output" : "input";
    return IntStream.range(0, factors.size())
        .filter(i -> role.equals(factors.get(i).getDescription()))
        .findFirst()
        .orElse(sign > 0 ? factors.size() - 1 : 0);
  }

  /** The axes are positions in {@link #factors}. */
  public static Exhibit of(Result result, int across, int up) {
    return new Exhibit(TITLE, (palette, selected) -> draw(result, across, up, palette, selected));
  }

  private static Drawing draw(
      Result result, int across, int up, Palette palette, OptionalInt selected) {
    boolean planned = !Results.group(result, Results.PLANNED).isEmpty();
    List<NumberColumn> ends = Results.group(result, planned ? Results.PLANNED : Results.TARGET);
    FrontierChart chart =
        new FrontierChart(factors(result).get(across), factors(result).get(up), palette);
    int[] rows =
        IntStream.range(0, chart.x.length)
            .filter(row -> row % (1 + chart.x.length / MOST_UNITS) == 0)
            .toArray();
    XYPlot plot =
        Drawing.xyPlot(chart.data, chart.marks, chart.across.getKey(), chart.up.getKey(), palette);
    chart.add(
        "Frontier in these two factors",
        chart.frontier(),
        chart.x,
        chart.y,
        palette.series().get(2),
        0);
    chart.add(
        rows.length < chart.x.length ? "A sample of the units" : "Units",
        rows,
        chart.x,
        chart.y,
        palette.muted(),
        rows.length > 200 ? 2 : 4);
    if (!ends.isEmpty()) {
      chart.addMoves(
          planned ? "Planned" : "Target",
          rows.length <= MOST_MOVES ? rows : selected.stream().toArray(),
          ends.get(across).getValues(),
          ends.get(up).getValues());
    }
    selected.ifPresent(
        row -> chart.add("Selected", new int[] {row}, chart.x, chart.y, palette.accent(), 6));
    UnitRows units = new UnitRows(result);
    return new Drawing(
        plot,
        true,
        palette,
        entity ->
            entity instanceof XYItemEntity dot && dot.getSeriesIndex() == 1
                ? chart.mark(units, rows[dot.getItem()])
                : Optional.empty());
  }

  private Optional<Mark> mark(UnitRows units, int row) {
    return Mark.ofUnit(
        units.label(row)
            + "\n"
            + across.getKey()
            + ": "
            + Decimals.readable(x[row])
            + "\n"
            + up.getKey()
            + ": "
            + Decimals.readable(y[row]),
        row);
  }

  private void addMoves(String name, int[] rows, double[] toX, double[] toY) {
    int[] moving =
        Arrays.stream(rows)
            .filter(row -> Double.isFinite(toX[row]) && (toX[row] != x[row] || toY[row] != y[row]))
            .toArray();
    for (int row : moving) {
      marks.addAnnotation(
          new XYLineAnnotation(
              x[row], y[row], toX[row], toY[row], new BasicStroke(1.2f), palette.series().get(0)),
          Layer.BACKGROUND);
    }
    if (moving.length > 0) {
      add(name, moving, toX, toY, palette.series().get(0), 3);
    }
  }

  /** A radius of 0 draws a line. */
  private void add(
      String name, int[] rows, double[] xs, double[] ys, java.awt.Color color, double radius) {
    XYSeries series = new XYSeries(name, false);
    Arrays.stream(rows).forEach(row -> series.add(xs[row], ys[row]));
    int index = data.getSeriesCount();
    marks.setSeriesPaint(index, color);
    marks.setSeriesShape(index, Drawing.dot(radius));
    marks.setSeriesShapesVisible(index, radius > 0);
    marks.setSeriesLinesVisible(index, radius == 0);
    marks.setSeriesStroke(index, new BasicStroke(2));
    data.addSeries(series);
  }

  /**
   * The corners of the convex hull that no other point beats, from the best across to the best up.
   */
  private int[] frontier() {
    Comparator<Integer> bestFirst =
        Comparator.<Integer>comparingDouble(row -> -across.getSign() * x[row])
            .thenComparingDouble(row -> -up.getSign() * y[row]);
    List<Integer> hull = new ArrayList<>();
    for (int row : IntStream.range(0, x.length).boxed().sorted(bestFirst).toList()) {
      if (hull.isEmpty() || up.getSign() * (y[row] - y[hull.get(hull.size() - 1)]) > 0) {
        while (hull.size() > 1
            && !bulges(hull.get(hull.size() - 2), hull.get(hull.size() - 1), row)) {
          hull.remove(hull.size() - 1);
        }
        hull.add(row);
      }
    }
    return hull.stream().mapToInt(Integer::intValue).toArray();
  }

  private boolean bulges(int a, int b, int c) {
    return across.getSign()
            * up.getSign()
            * ((x[b] - x[a]) * (y[c] - y[b]) - (y[b] - y[a]) * (x[c] - x[b]))
        > 0;
  }
}
