package org.deaworkbench.core.internal.allocation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.explain.ProportionalShares;
import org.deaworkbench.analysis.allocation.method.ZeroSumMethod;
import org.deaworkbench.core.internal.allocation.planning.Alternative;
import org.deaworkbench.core.internal.allocation.planning.BudgetRow;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Quota;
import org.deaworkbench.core.internal.allocation.planning.Standing;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.AllocationMethod;

/** Says what a plan achieves, against doing nothing and against sharing in proportion. */
public final class Verdict {
  private final FoundPlan found;
  private final Plan plan;
  private final Dataset data;

  public Verdict(FoundPlan found) {
    this.found = found;
    plan = found.plan();
    data = found.data();
  }

  public void write(Optional<Alternative> proportional) {
    ResultBuilder result = found.result();
    if (found.changedFactors().length == 0) {
      result.conclude(
          "The plan changes nothing: within these budgets and bounds, no change does better than"
              + " doing nothing.");
    } else {
      result.conclude(
          "Compared with doing nothing, the plan "
              + Words.list(achievements())
              + "; "
              + losers()
              + ".");
      OpinionWords opinion = new OpinionWords(found);
      opinion.secondOpinion().forEach(result::conclude);
      TrackRecord.write(found);
      proportional.ifPresent(
          other ->
              result.conclude(
                  opinion
                      .againstProportion(other)
                      .map(
                          expected ->
                              expected
                                  + faults(other.shares())
                                      .map(faults -> " It would " + faults + ".")
                                      .orElse(""))
                      .orElseGet(() -> alternative(other.shares(), other.prospect().standing()))));
      result.conclude(
          "In all: "
              + Words.list(Arrays.stream(found.changedFactors()).mapToObj(this::sharedOut).toList())
              + ".");
    }
    plan.optimalityGap().stream()
        .filter(gap -> gap >= Words.LEAST_SHOWN_SHARE)
        .forEach(gap -> result.conclude(unproven(gap)));
    if (found.method() instanceof ZeroSumMethod quota) {
      result.conclude(Quota.of(found, quota).inWords());
    }
    BudgetRow.of(found.run().data(), found.allocation()).stream()
        .filter(row -> row.range().soft())
        .map(this::softBudget)
        .forEach(result::conclude);
  }

  private String unproven(double gap) {
    return "This may not be the best plan in whole numbers. The search could not rule out one "
        + (found.method().goals().length > 0
            ? "that gains " + Decimals.significant(100 * gap, 2) + " percentage points more."
            : "whose objective is lower by " + Decimals.significant(gap, 2) + ".");
  }

  private List<String> achievements() {
    List<String> achievements = new ArrayList<>();
    if (found.method().goals().length > 0) {
      return List.of(
          (plan.miss() > 0 || found.problem().budgets().isEmpty()
                  ? "promises "
                  : "meets the budgets, and promises ")
              + found.goalsInWords(plan));
    } else if (found.uses(AllocationMethod.LOZANO_VILLA)) {
      achievements.add(
          "needs "
              + Decimals.fixed(100 * plan.objective(), 2)
              + "% of today's inputs with no other total worse");
    }
    Standing now = found.now();
    Standing after = found.after();
    if (Double.isFinite(now.productivity() + after.productivity())) {
      achievements.add(
          movement(
              "mean productivity", now.productivity(), after.productivity(), "raises", "lowers"));
    }
    achievements.add(
        movement(
            "the units' mean distance from their best size",
            now.distance(),
            after.distance(),
            "widens",
            "narrows"));
    return achievements;
  }

  private String losers() {
    int lessProductive = found.units(Plan.Share::isLessProductive).size();
    int worseOff = found.units(Plan.Share::losesOnReevaluation).size();
    String size = found.method().goals().length > 0 ? "its best size" : "that size";
    if (lessProductive + worseOff == 0) {
      return "no unit ends less productive or further from " + size;
    }
    return (lessProductive == 0
            ? "no unit ends"
            : Words.share(lessProductive, data.units(), "ends", "end"))
        + " less productive, and "
        + (worseOff == 0 ? "none" : Decimals.readable(worseOff))
        + " further from "
        + (found.method().goals().length > 0 && worseOff > 1 ? "their best size" : size);
  }

  private Optional<String> faults(ProportionalShares shares) {
    List<String> faults = new ArrayList<>();
    if (shares.unattainable() > 0) {
      faults.add(
          "ask "
              + Words.share(shares.unattainable(), data.units(), "for", "for")
              + " more than "
              + (found.isFitted() || found.problem().safeguards().efficiencyGain() < 1
                  ? (shares.unattainable() == 1 ? "it is" : "they are") + " trusted to achieve"
                  : "best practice achieves"));
    }
    if (shares.outOfBounds() > 0) {
      faults.add(
          "break the bounds of "
              + Decimals.readable(shares.outOfBounds())
              + (shares.outOfBounds() == 1 ? " unit" : " units"));
    }
    return Optional.of(Words.list(faults)).filter(words -> !words.isEmpty());
  }

  private String alternative(ProportionalShares shares, Standing standing) {
    String opening =
        "Sharing "
            + (shares.best().isPresent() ? "the other" : "the same")
            + " totals in proportion to size would ";
    List<String> faults = faults(shares).stream().toList();
    if (found.method().goals().length > 0 && shares.best().isEmpty()) {
      return opening
          + (faults.isEmpty() ? "leave no plan" : "not work: it would " + Words.list(faults))
          + ".";
    }

    if (faults.isEmpty()
        && shares
            .best()
            .filter(best -> best.objective() <= plan.objective() + Tolerances.EQUALITY)
            .isPresent()) {
      return opening + "do as well as this plan: " + found.goalsInWords(shares.best().get()) + ".";
    }
    List<String> outcome = new ArrayList<>();
    shares.best().ifPresent(best -> outcome.add(found.goalsInWords(best)));
    if (shares.best().isEmpty() && Double.isFinite(standing.productivity())) {
      outcome.add("a productivity of " + Words.score(standing.productivity()));
    }
    if (shares.best().isEmpty() && Double.isFinite(standing.distance())) {
      outcome.add("a distance of " + Words.score(standing.distance()));
    }
    return opening
        + (outcome.isEmpty()
            ? Words.list(faults)
            : "give "
                + Words.list(outcome)
                + (faults.isEmpty()
                    ? ""
                    : (shares.unattainable() > 0 ? " on paper" : "")
                        + ", but would "
                        + Words.list(faults)))
        + ".";
  }

  private String sharedOut(int factor) {
    double total = found.total(factor);
    return data.factorName(factor)
        + (total == 0 ? " (moved between units)" : " " + amount(total, data.total(factor)));
  }

  private String softBudget(BudgetRow row) {
    double total = found.total(row.range());
    boolean met = row.range().miss(total) <= Tolerances.EQUALITY * row.range().yardstick(data);
    return "The soft budget for "
        + row.subject()
        + " ("
        + row.asEntered()
        + ") is "
        + (met ? "met." : "missed: the plan gets to " + amount(total, row.range().today()) + ".");
  }

  private static String amount(double change, double today) {
    return (change > 0 ? "+" : "")
        + Decimals.significant(change, 4)
        + (today > 0 ? " (" + Words.signedPercent(change / today) + ")" : "");
  }

  private static String movement(String what, double now, double after, String up, String down) {
    return Words.score(now).equals(Words.score(after))
        ? "leaves " + what + " at " + Words.score(now)
        : (after > now ? up : down)
            + " "
            + what
            + " from "
            + Words.score(now)
            + " to "
            + Words.score(after);
  }
}
