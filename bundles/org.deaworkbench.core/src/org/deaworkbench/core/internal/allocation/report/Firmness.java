package org.deaworkbench.core.internal.allocation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.NoisyPlans;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Allocation;

/** Says which parts of a plan would stay as they are if the data were a little off. */
public final class Firmness {
  /** A direction is firm if it holds in this share of the draws; a range holds as large a share. */
  private static final double FIRM = 0.9;

  private final FoundPlan found;
  private final Dataset data;
  private final List<double[][]> draws;
  private final int[] factors;

  public Firmness(FoundPlan found) {
    this.found = found;
    data = found.data();
    draws =
        found
            .run()
            .workers()
            .withoutExport(() -> NoisyPlans.changes(found.run(), found.allocation()));
    factors =
        IntStream.range(0, data.factors())
            .filter(
                factor ->
                    Arrays.stream(found.changedFactors()).anyMatch(changed -> changed == factor)
                        || draws.stream()
                            .flatMap(Arrays::stream)
                            .anyMatch(change -> change[factor] != 0))
            .toArray();
  }

  public void write() {
    ResultBuilder result = found.result();
    Allocation allocation = found.allocation();
    String noise = Decimals.readable(allocation.getNoise()) + "%";
    result.setting(
        "Noise", noise + ", " + allocation.getDraws() + " draws, seed " + allocation.getSeed());
    result.figure("drawsWithAPlan", "Draws that have a plan", draws.size());
    result.assume(
        "In a draw, every value is off by its own share, evenly spread up to "
            + noise
            + " either way. Budgets and bounds are read against the disturbed values.");
    if (draws.size() < allocation.getDraws()) {
      result.warn(
          "With the data off by up to "
              + noise
              + ", "
              + (allocation.getDraws() - draws.size())
              + " of "
              + allocation.getDraws()
              + " draws have no plan at all, so the budgets are close to what is possible."
              + (draws.isEmpty() ? "" : " The ranges are of the others."));
    }
    if (!draws.isEmpty()) {
      conclude(noise);
      tabulate();
    }
  }

  private void conclude(String noise) {
    long moves = 0;
    long firm = 0;
    for (int unit = 0; unit < data.units(); unit++) {
      for (int factor : factors) {
        boolean moving = direction(unit, factor, planned(unit, factor)) != 0;
        moves += moving ? 1 : 0;
        firm += moving && holds(unit, factor) >= FIRM ? 1 : 0;
      }
    }
    found
        .result()
        .conclude(
            "With the data off by up to "
                + noise
                + ", "
                + Decimals.readable(firm)
                + " of the plan's "
                + Decimals.readable(moves)
                + " changes keep their direction in at least 9 of 10 draws.");
    List<String> loose =
        IntStream.range(0, data.units())
            .filter(unit -> weakest(unit) < FIRM)
            .boxed()
            .sorted(Comparator.comparingDouble(this::weakest))
            .map(data::unitName)
            .toList();
    if (!loose.isEmpty()) {
      found
          .result()
          .conclude(
              "Look again before acting on the units whose part is least firm"
                  + Words.naming(loose));
    }
  }

  private void tabulate() {
    TableBuilder<Integer> table =
        found
            .result()
            .unitTable(
                "firmness",
                "Firmness",
                "The range of each change in the middle 9 of 10 draws, and the share of the draws"
                    + " in which it goes up, goes down or is none, as in the plan.",
                found.run().data().positions())
            .primary();
    table.appended(
        () -> {
          List<NumberColumn> shares = new ArrayList<>();
          for (int factor : factors) {
            String name = data.factorName(factor);
            table
                .number(
                    "changeLow." + name,
                    name + " from",
                    "",
                    NumberStyle.CHANGE,
                    unit -> sample(unit, factor).quantile((1 - FIRM) / 2))
                .setBand(name);
            table
                .number(
                    "changeHigh." + name,
                    name + " to",
                    "",
                    NumberStyle.CHANGE,
                    unit -> sample(unit, factor).quantile((1 + FIRM) / 2))
                .setBand(name);
            shares.add(
                table.number(
                    "directionHolds." + name,
                    name + " holds",
                    "The share of the draws in which its direction is the plan's.",
                    NumberStyle.SCORE,
                    unit -> holds(unit, factor)));
            shares.get(shares.size() - 1).setBand(name);
          }
          if (!shares.isEmpty()) {
            found
                .result()
                .bars(
                    "How often each change keeps its direction",
                    "Share of the draws",
                    shares.toArray(NumberColumn[]::new));
          }
        });
  }

  private double weakest(int unit) {
    return Arrays.stream(factors).mapToDouble(factor -> holds(unit, factor)).min().orElse(1);
  }

  private double holds(int unit, int factor) {
    double planned = direction(unit, factor, planned(unit, factor));
    return (double)
            draws.stream()
                .filter(draw -> direction(unit, factor, draw[unit][factor]) == planned)
                .count()
        / draws.size();
  }

  private double direction(int unit, int factor, double change) {
    return Math.abs(change)
            <= Tolerances.EQUALITY * Math.max(data.value(unit, factor), data.scale(factor))
        ? 0
        : Math.signum(change);
  }

  private double planned(int unit, int factor) {
    return found.plan().units().get(unit).change()[factor];
  }

  private Sample sample(int unit, int factor) {
    return new Sample(draws.stream().mapToDouble(draw -> draw[unit][factor]).toArray());
  }
}
