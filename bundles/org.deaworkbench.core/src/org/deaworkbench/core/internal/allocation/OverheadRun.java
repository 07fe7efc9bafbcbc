package org.deaworkbench.core.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.allocation.method.OverheadShares;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Factor;

/** Shares out a fixed cost, and sets each share beside its range and beside a split by size. */
final class OverheadRun {
  private final Run run;
  private final Dataset data;
  private final ResultBuilder result;
  private final double cost;
  private final OverheadShares found;
  private final String size;
  private final double[] bySize;

  OverheadRun(Run run, Allocation allocation) {
    this.run = run;
    data = run.dataset();
    result = run.result();
    cost = allocation.getCost();
    found = OverheadShares.of(data, run.workers());
    List<Factor> measures =
        allocation.getWeights() != null
            ? List.of(allocation.getWeights())
            : run.factors().stream()
                .filter(
                    factor ->
                        data.role(run.data().indexOf(factor)) == Role.INPUT
                            && data.total(run.data().indexOf(factor)) > 0)
                .toList();
    size = Words.list(measures.stream().map(Factor::getName).toList());
    bySize = new double[data.units()];
    for (Factor measure : measures) {
      double[] values = run.data().column(measure);
      double total = Studies.total(run.data().study(), measure);
      Arrays.setAll(bySize, unit -> bySize[unit] + values[unit] / total / measures.size());
    }
  }

  void write() {
    result.setting("Method", AllocationMethod.FIXED_COST.getLiteral());
    result.setting("Overhead", Decimals.readable(cost));
    conclude();
    TableBuilder<Integer> table =
        result
            .unitTable(
                "overview",
                "Shares",
                "What each unit pays, and the least and the most that it could pay in any"
                    + " admissible split.",
                run.data().positions())
            .primary()
            .footer("Total");
    NumberColumn share =
        table.number(
            "share", "Share", "", NumberStyle.QUANTITY, unit -> cost * found.shares()[unit]);
    share.setFooter(cost);
    NumberColumn least =
        table.number(
            "leastShare", "Least", "", NumberStyle.QUANTITY, unit -> cost * found.least()[unit]);
    NumberColumn most =
        table.number(
            "mostShare", "Most", "", NumberStyle.QUANTITY, unit -> cost * found.most()[unit]);
    table.score(
        "place", "Place in its range", "From 0 at the least to 1 at the most.", found::place);
    List<NumberColumn> charted = new ArrayList<>(List.of(least, share, most));
    if (!size.isEmpty()) {
      NumberColumn other =
          table.number(
              "shareBySize",
              "By size",
              "In proportion to " + size + ".",
              NumberStyle.QUANTITY,
              unit -> cost * bySize[unit]);
      other.setFooter(cost);
      table.text(
          "note",
          "Note",
          "",
          unit ->
              outside(unit) == 0
                  ? ""
                  : "by size it would pay "
                      + (outside(unit) > 0 ? "more than its most" : "less than its least"));
      charted.add(other);
    }
    result.barChart("Each share within its range", "Share of the overhead", charted);
    result.figure("spread", "Spread of the places in the ranges", found.spread());
    result.keyFigure("Overhead", Decimals.readable(cost));
    result.keyFigure("Spread, from 0 to 1", Words.score(found.spread()));
    result.observed();
  }

  private void conclude() {
    List<String> largest =
        run.data().positions().stream()
            .sorted(Comparator.comparingDouble(unit -> -(float) found.shares()[unit]))
            .limit(3)
            .map(
                unit ->
                    data.unitName(unit)
                        + " ("
                        + Decimals.significant(cost * found.shares()[unit], 4)
                        + ")")
            .toList();
    result.conclude(
        "The overhead of "
            + Decimals.readable(cost)
            + " is shared so that every unit is efficient with its share, under one set of weights."
            + " The largest shares go to "
            + Words.list(largest)
            + ".");
    DoubleSummaryStatistics places =
        IntStream.range(0, data.units())
            .mapToDouble(found::place)
            .filter(Double::isFinite)
            .summaryStatistics();
    result.conclude(
        places.getCount() == 0
            ? "No other split does that."
            : "Many splits do that. In this one, each unit pays from "
                + Decimals.fixed(100 * places.getMin(), 0)
                + "% to "
                + Decimals.fixed(100 * places.getMax(), 0)
                + "% of the way from its least share to its greatest.");
    if (!size.isEmpty()) {
      List<String> outside = Words.units(data, unit -> outside(unit) != 0);
      result.conclude(
          "A split by "
              + size
              + " would "
              + (outside.isEmpty()
                  ? "also keep every unit within its range."
                  : "put "
                      + Words.share(outside.size(), data.units(), "outside its", "outside their")
                      + " range"
                      + Words.naming(outside)));
      result.setting("Size", size);
    }
    if (!run.history().isEmpty()) {
      result.assume(
          "The units are taken as they were in "
              + Studies.period(run.units().get(0))
              + ", the last period.");
    }
    result.assume(
        "A unit pays by what it makes beyond what it uses, so a productive unit pays more. That"
            + " charges by the ability to pay, and not by who causes the cost. Returns to scale are"
            + " constant.");
  }

  /** 1 if the share by size is above the unit's range, and -1 if it is below. */
  private int outside(int unit) {
    double rounding = Tolerances.SIGNIFICANCE / data.units();
    return bySize[unit] > found.most()[unit] + rounding
        ? 1
        : bySize[unit] < found.least()[unit] - rounding ? -1 : 0;
  }
}
