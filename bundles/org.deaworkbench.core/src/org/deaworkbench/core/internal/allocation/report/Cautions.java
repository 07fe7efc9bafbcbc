package org.deaworkbench.core.internal.allocation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.ZeroSumMethod;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Quota;
import org.deaworkbench.core.internal.allocation.planning.SafeguardTrials;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Warns of what a manager should know before signing a plan, with the setting that helps. */
public final class Cautions {
  private static final double LARGE_CHANGE = 0.5;
  private static final int MOST_NAMED = 3;

  /**
   * A plan is searched for within tolerances, which such a span leaves too coarse for the small.
   */
  private static final double WIDEST_SPAN = 1e7;

  private final FoundPlan found;

  private final Dataset data;
  private final Run run;
  private final LoserRemedies remedies;

  public Cautions(FoundPlan found, SafeguardTrials trials) {
    remedies = new LoserRemedies(found, trials);
    this.found = found;

    data = found.data();
    run = found.run();
  }

  public List<String> list() {
    List<String> cautions = new ArrayList<>();
    losers(
            Plan.Share::isLessProductive,
            share -> share.initial().productivity() - share.reevaluated().productivity(),
            "less productive")
        .ifPresent(losers -> cautions.add(losers + remedies.forLostProductivity()));
    losers(
            Plan.Share::losesOnReevaluation,
            share -> share.reevaluated().distance() - share.initial().distance(),
            "worse off, further from the best size")
        .ifPresent(losers -> cautions.add(losers + remedies.forLongerDistances()));
    cautions.addAll(new ClosureReport(found).cautions());
    cautions.addAll(new ResponseCautions(found).list());
    largeChanges().ifPresent(cautions::add);
    wideSpans().ifPresent(cautions::add);
    if (found.method() instanceof ZeroSumMethod method && Quota.of(found, method).shortfall() > 0) {
      cautions.add(
          "The plan is beyond today's best practice, by "
              + Decimals.readable(Quota.of(found, method).shortfall())
              + " "
              + data.factorName(method.factor())
              + " in all.");
    }
    return cautions;
  }

  /** The worst hit come first. */
  private Optional<String> losers(
      Predicate<Plan.Share> loses, ToDoubleFunction<Plan.Share> by, String how) {
    List<Plan.Share> shares = found.plan().units();
    List<String> names =
        IntStream.range(0, data.units())
            .filter(unit -> loses.test(shares.get(unit)))
            .boxed()
            .sorted(Comparator.comparingDouble(unit -> -by.applyAsDouble(shares.get(unit))))
            .map(data::unitName)
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Words.share(names.size(), data.units(), "ends", "end")
                + " "
                + how
                + Words.naming(names));
  }

  private Optional<String> wideSpans() {
    List<String> wide =
        IntStream.range(0, data.factors())
            .filter(
                factor -> {
                  DoubleSummaryStatistics sizes =
                      Arrays.stream(data.column(factor))
                          .filter(value -> value > 0)
                          .summaryStatistics();
                  return sizes.getMax() > WIDEST_SPAN * sizes.getMin();
                })
            .mapToObj(data::factorName)
            .toList();
    return wide.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The largest value of "
                + Words.list(wide)
                + " is over ten million times the smallest above 0. The plan keeps its budgets and"
                + " bounds, but may not be the best one. Plan for units of such different sizes"
                + " apart, or write 0 for what is next to nothing.");
  }

  private Optional<String> largeChanges() {
    record Change(int unit, int factor, double size) {}
    List<Change> largest = new ArrayList<>();
    for (int unit = 0; unit < data.units(); unit++) {
      double[] change = found.plan().units().get(unit).change();
      int most = -1;
      double size = LARGE_CHANGE + Tolerances.EQUALITY;
      for (int factor = 0; factor < change.length; factor++) {
        double share = Math.abs(change[factor]) / data.value(unit, factor);
        if (share > size) {
          most = factor;
          size = share;
        }
      }
      if (most >= 0 && !found.problem().closes(unit)) {
        largest.add(new Change(unit, most, size));
      }
    }
    if (largest.isEmpty()) {
      return Optional.empty();
    }
    largest.sort(Comparator.comparingDouble(Change::size).reversed());
    List<String> examples =
        largest.stream()
            .limit(MOST_NAMED)
            .map(
                each ->
                    data.unitName(each.unit())
                        + "'s "
                        + data.factorName(each.factor())
                        + " from "
                        + Decimals.significant(data.value(each.unit(), each.factor()), 4)
                        + " to "
                        + Decimals.significant(
                            found.plan().units().get(each.unit()).planned()[each.factor()], 4))
            .toList();
    String advice =
        found.uses(AllocationMethod.ZERO_SUM)
            ? "To hold a unit, " + run.setting(Literals.BOUND__UNIT) + "."
            : "To keep each change within what a unit can manage, "
                + run.setting(Literals.ALLOCATION__BOUNDS)
                + ", such as -25% to +25%.";
    return Optional.of(
        Words.share(largest.size(), data.units(), "has", "have")
            + " a value that changes by more than half"
            + (largest.size() > MOST_NAMED ? ", such as " : ": ")
            + Words.list(examples)
            + ". "
            + advice);
  }
}
