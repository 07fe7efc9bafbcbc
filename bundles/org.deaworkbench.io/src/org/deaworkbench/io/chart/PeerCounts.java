package org.deaworkbench.io.chart;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.io.summary.UnitProfiles;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.SharesColumn;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/** How often each unit is a peer of another, which shows whose practice the scores rest on. */
final class PeerCounts {
  private static final int MOST_BARS = 20;

  private PeerCounts() {}

  static Optional<Exhibit> of(Result result) {
    return UnitProfiles.peers(result)
        .map(
            peers ->
                new Exhibit(
                    "How often each unit is a peer",
                    (palette, selected) -> draw(new UnitRows(result), peers, palette, selected)));
  }

  private static Drawing draw(
      UnitRows units, SharesColumn peers, Palette palette, OptionalInt selected) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int row = 0; row < units.size(); row++) {
      for (String peer : peers.getValues().get(row).keys()) {
        if (!units.find(peer).equals(OptionalInt.of(row))) {
          counts.merge(peer, 1, Integer::sum);
        }
      }
    }
    List<String> names =
        counts.keySet().stream()
            .sorted(Comparator.comparing(name -> -counts.get(name)))
            .limit(MOST_BARS)
            .toList();
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    names.forEach(
        name -> data.addValue(counts.get(name), "Units", new Key(data.getColumnCount(), name)));
    CategoryPlot plot =
        Drawing.barPlot(
            data,
            new BarRenderer(),
            "Other units that have it as a peer"
                + (names.size() < counts.size()
                    ? " (the top " + MOST_BARS + " of " + Decimals.readable(counts.size()) + ")"
                    : ""),
            palette);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.4f);
    plot.setNoDataMessage("No unit is a peer of another.");
    plot.setNoDataMessagePaint(palette.text());
    IntStream.range(0, names.size())
        .filter(bar -> selected.isPresent() && units.find(names.get(bar)).equals(selected))
        .forEach(bar -> Drawing.setOff(plot, new Key(bar, names.get(bar)), palette));
    return new Drawing(
        plot,
        false,
        palette,
        entity ->
            entity instanceof CategoryItemEntity bar && bar.getColumnKey() instanceof Key key
                ? Optional.of(
                    new Mark(
                        key.name()
                            + "\nPeer of "
                            + Decimals.readable(counts.get(key.name()))
                            + (counts.get(key.name()) == 1 ? " other unit" : " other units"),
                        units.find(key.name()).stream().boxed().toList()))
                : Optional.empty());
  }
}
