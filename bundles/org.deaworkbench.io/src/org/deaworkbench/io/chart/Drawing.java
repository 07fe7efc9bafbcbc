package org.deaworkbench.io.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.CategoryMarker;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYDataset;

/** A styled chart, which can become SVG or pixels and can say what is under a point. */
public final class Drawing {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  static final int LEVEL_LABEL_LETTERS = 40;
  private static final double REACH = 12;

  private final JFreeChart chart;
  private final Palette palette;
  private final Function<ChartEntity, Optional<Mark>> markOf;
  private final ChartRenderingInfo info = new ChartRenderingInfo();

  Drawing(
      Plot plot, boolean legend, Palette palette, Function<ChartEntity, Optional<Mark>> markOf) {
    this.markOf = markOf;
    this.palette = palette;
    chart = new JFreeChart(null, FONT, plot, legend);
    chart.setBackgroundPaint(palette.background());
    chart.setPadding(new RectangleInsets(4, 2, 2, 10));
    chart.setTextAntiAlias(true);
    plot.setBackgroundPaint(palette.background());
    plot.setOutlineVisible(false);
    if (legend) {
      chart.getLegend().setPosition(RectangleEdge.TOP);
      chart.getLegend().setBackgroundPaint(palette.background());
      chart.getLegend().setItemPaint(palette.text());
      chart.getLegend().setItemFont(FONT);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
    }
  }

  /**
   * An SVG element that scales to its container. {@code id} keeps its clip paths apart from
   * others'.
   */
  public String svg(int width, int height, String id) {
    return Svg.of(
        graphics -> chart.draw(graphics, new Rectangle(width, height)), width, height, id);
  }

  /** Pixels, {@code zoom} of them for each point of the width and the height. */
  public BufferedImage image(int width, int height, double zoom) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(width * zoom),
            (int) Math.ceil(height * zoom),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(zoom, zoom);
    info.clear();
    chart.draw(graphics, new Rectangle(width + 1, height + 1), info);
    graphics.dispose();
    return image;
  }

  /** The same with a title, for use away from its caption. */
  public Drawing titled(String title) {
    chart.setTitle(new TextTitle(title, FONT.deriveFont(Font.BOLD, 14f)));
    chart.getTitle().setPaint(palette.text());
    return this;
  }

  /** What the last image shows at this point, or nearest to it within a finger's reach. */
  public Optional<Mark> markAt(int x, int y) {
    return IntStream.range(0, info.getEntityCollection().getEntityCount())
        .mapToObj(info.getEntityCollection()::getEntity)
        .filter(
            entity ->
                (entity instanceof XYItemEntity || entity instanceof CategoryItemEntity)
                    && distance(entity, x, y) <= REACH)
        .sorted(Comparator.comparingDouble(entity -> distance(entity, x, y)))
        .map(markOf)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static double distance(ChartEntity entity, int x, int y) {
    Rectangle2D box = entity.getArea().getBounds2D();
    return Math.hypot(
        Math.max(0, Math.abs(x - box.getCenterX()) - box.getWidth() / 2),
        Math.max(0, Math.abs(y - box.getCenterY()) - box.getHeight() / 2));
  }

  /** Shades the bars of one row. */
  static void setOff(CategoryPlot plot, Key row, Palette palette) {
    CategoryMarker marker = new CategoryMarker(row, palette.accent(), new BasicStroke(0));
    marker.setAlpha(0.3f);
    plot.addDomainMarker(marker, Layer.BACKGROUND);
  }

  /** Puts names in place of the positions 0, 1, 2 and so on across a plot. */
  static void nameSteps(XYPlot plot, String label, List<String> names, Palette palette) {
    SymbolAxis axis = styled(new SymbolAxis(label, names.toArray(String[]::new)), palette);
    axis.setGridBandsVisible(false);
    axis.setVerticalTickLabels(names.stream().mapToInt(String::length).sum() > LEVEL_LABEL_LETTERS);
    axis.setRange(-0.3, names.size() - 0.7);
    plot.setDomainAxis(axis);
    plot.setDomainGridlinesVisible(false);
  }

  static NumberAxis numberAxis(String label, Palette palette) {
    NumberAxis axis = styled(new NumberAxis(label), palette);
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.##########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  static <A extends Axis> A styled(A axis, Palette palette) {
    axis.setLabelFont(FONT);
    axis.setLabelPaint(palette.text());
    axis.setTickLabelFont(FONT.deriveFont(11f));
    axis.setTickLabelPaint(palette.text());
    axis.setAxisLinePaint(palette.muted());
    axis.setTickMarksVisible(false);
    return axis;
  }

  static CategoryPlot barPlot(
      CategoryDataset data, BarRenderer bars, String axis, Palette palette) {
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setItemMargin(0.04);
    bars.setMaximumBarWidth(0.08);
    for (int series = 0; series < data.getRowCount(); series++) {
      bars.setSeriesPaint(series, palette.of(series, data.getRowCount()));
    }
    CategoryPlot plot =
        new CategoryPlot(
            data, styled(new CategoryAxis(), palette), numberAxis(axis, palette), bars);
    plot.getDomainAxis().setLowerMargin(0.01);
    plot.getDomainAxis().setUpperMargin(0.01);
    plot.getDomainAxis().setCategoryMargin(0.28);
    plot.setRangeGridlinePaint(palette.grid());
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  static XYPlot xyPlot(
      XYDataset data, XYItemRenderer marks, String across, String up, Palette palette) {
    XYPlot plot = new XYPlot(data, numberAxis(across, palette), numberAxis(up, palette), marks);
    ((NumberAxis) plot.getDomainAxis()).setAutoRangeIncludesZero(false);
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(false);
    plot.setDomainGridlinePaint(palette.grid());
    plot.setRangeGridlinePaint(palette.grid());
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    return plot;
  }

  static Shape dot(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }
}
