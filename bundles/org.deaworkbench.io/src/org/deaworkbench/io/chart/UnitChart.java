package org.deaworkbench.io.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.SharesColumn;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;

/** One unit against its target, and against its plan if it has one. */
public final class UnitChart {
  private static final List<List<String>> SERIES =
      List.of(
          List.of(Results.OBSERVED, "Now"),
          List.of(Results.TARGET, "Target"),
          List.of(Results.PLANNED, "Planned"));

  private UnitChart() {}

  /** Whether the result has targets. */
  public static boolean appliesTo(Result result) {
    return !Results.group(result, Results.TARGET).isEmpty()
        && Results.column(result, "peers").filter(SharesColumn.class::isInstance).isPresent();
  }

  /**
   * Factors differ in size, so each one's bars are a share of its longest, and are labelled with
   * their values.
   */
  public static Drawing draw(Result result, int row, Palette palette) {
    List<List<String>> shown =
        SERIES.stream().filter(series -> !Results.group(result, series.get(0)).isEmpty()).toList();
    List<List<NumberColumn>> columns =
        shown.stream().map(series -> Results.group(result, series.get(0))).toList();
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    for (int factor = 0; factor < columns.get(0).size(); factor++) {
      int index = factor;
      double[] values =
          columns.stream().mapToDouble(group -> group.get(index).getValues()[row]).toArray();
      double longest =
          Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
      for (int series = 0; series < values.length; series++) {
        data.addValue(
            longest > 0 && Double.isFinite(values[series]) ? 100 * values[series] / longest : 0,
            shown.get(series).get(1),
            new Key(factor, columns.get(0).get(factor).getKey()));
      }
    }
    BarRenderer bars = new BarRenderer();
    bars.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator() {
          private static final long serialVersionUID = 1L;

          @Override
          public String generateLabel(CategoryDataset dataset, int series, int factor) {
            double value = columns.get(series).get(factor).getValues()[row];
            return Double.isFinite(value) ? Decimals.significant(value, 4) : "none";
          }
        });
    bars.setDefaultItemLabelsVisible(true);
    bars.setDefaultItemLabelPaint(palette.text());
    bars.setDefaultItemLabelFont(Drawing.FONT.deriveFont(10f));
    bars.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    CategoryPlot plot = Drawing.barPlot(data, bars, "", palette);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeGridlinesVisible(false);
    plot.getRangeAxis().setVisible(false);
    plot.getRangeAxis().setUpperMargin(0.18);
    plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.35f);
    plot.getDomainAxis().setCategoryMargin(0.18);
    return new Drawing(
        plot,
        true,
        palette,
        entity ->
            entity instanceof CategoryItemEntity bar && bar.getColumnKey() instanceof Key factor
                ? Optional.of(
                    new Mark(
                        factor.name()
                            + IntStream.range(0, shown.size())
                                .mapToObj(
                                    series ->
                                        "\n"
                                            + shown.get(series).get(1)
                                            + ": "
                                            + new ColumnText(
                                                    columns.get(series).get(factor.index()))
                                                .shown(row))
                                .collect(Collectors.joining()),
                        List.of()))
                : Optional.empty());
  }
}
