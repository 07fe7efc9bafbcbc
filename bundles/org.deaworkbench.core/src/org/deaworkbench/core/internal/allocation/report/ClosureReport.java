package org.deaworkbench.core.internal.allocation.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.allocation.closure.ClosureSearch;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;

/** Says which units close, who takes over their work, and what each closure is worth. */
public final class ClosureReport {
  private static final int MOST_NAMED = 3;

  private final FoundPlan found;
  private final Dataset data;
  private final ResultBuilder result;
  private final List<ClosureSearch.Step> steps;
  private final BitSet closed;

  public ClosureReport(FoundPlan found) {
    this.found = found;
    data = found.data();
    result = found.result();
    steps = found.closures();
    closed = found.problem().premises().closed();
  }

  /** The first sentences of the verdict. */
  public void conclude() {
    if (steps.isEmpty()) {
      return;
    }
    ClosureSearch.Step last = steps.get(steps.size() - 1);
    double without = steps.get(0).gain();
    result.conclude(
        closed.isEmpty()
            ? "The plan closes no unit, since no closure that is allowed helps the goals."
            : "The plan closes "
                + Words.list(names(closed))
                + ". "
                + (Double.isNaN(without)
                    ? "Without a closure there is no plan."
                    : "That raises the gain in the goals from "
                        + Words.percent(without)
                        + " to "
                        + Words.percent(last.gain())
                        + "."));
    Arrays.stream(work())
        .filter(factor -> !takers(factor).isEmpty())
        .forEach(factor -> result.conclude(takeover(factor)));
    if (last.gap() > 0) {
      result.conclude(
          "The search ran out of time"
              + (Double.isFinite(last.gap())
                  ? ", and could not rule out closures that gain "
                      + Decimals.significant(100 * last.gap(), 2)
                      + " percentage points more."
                  : ", so better closures may exist."));
    }
    if (!closed.isEmpty()) {
      result.assume(
          "A closed unit's values all go, whatever its bounds, and its work can move to any other"
              + " unit, however far. What closing costs is not counted. The means, the safeguards"
              + " and the second opinion are about the units that stay. A step in a budget and"
              + " other safeguards are tried with the same closures.");
    }
  }

  /** Work that closes with its unit, since no other unit does more. */
  List<String> cautions() {
    return Arrays.stream(work())
        .filter(factor -> takers(factor).isEmpty())
        .mapToObj(
            factor ->
                "Nobody takes over the closed units' "
                    + data.factorName(factor)
                    + ", which is "
                    + Words.percent(lost(factor) / data.total(factor))
                    + " of the total."
                    + (data.role(factor).isFixed()
                        ? " It is fixed, so no plan can move it."
                        : Arrays.binarySearch(found.problem().budgetedFactors(), factor) >= 0
                            ? ""
                            : " To keep it, give it a budget of at least 0, and bounds."))
        .toList();
  }

  public void writeTables() {
    if (steps.isEmpty()) {
      return;
    }
    result.figure("closedUnits", "Units closed", closed.cardinality());
    result.figure(
        "optimalityGap", "Most that other closures could gain", steps.get(steps.size() - 1).gap());
    writeSteps();
    int[] moved = Arrays.stream(work()).filter(factor -> !takers(factor).isEmpty()).toArray();
    List<Integer> takers =
        Arrays.stream(moved).boxed().flatMap(factor -> takers(factor).stream()).distinct().toList();
    if (!takers.isEmpty()) {
      TableBuilder<Integer> table =
          result
              .table(
                  "takeovers",
                  "Who takes over",
                  "The units that do more than today, and their shares in all that the open units"
                      + " add.",
                  takers)
              .primary();
      table.text("unit", "Unit", "", data::unitName);
      for (int factor : moved) {
        String name = data.factorName(factor);
        double added = takers.stream().mapToDouble(unit -> rise(unit, factor)).sum();
        table
            .number(
                "added." + name,
                name + " added",
                "",
                NumberStyle.CHANGE,
                unit -> rise(unit, factor))
            .setBand(name);
        table
            .score("share." + name, name + " share", "", unit -> rise(unit, factor) / added)
            .setBand(name);
      }
    }
  }

  private void writeSteps() {
    TableBuilder<Integer> table =
        result
            .table(
                "closures",
                "Closures",
                "The best plan with up to so many closures, and what the last of them adds.",
                IntStream.range(0, steps.size()).boxed().toList())
            .opening();
    table.number("most", "Up to", "", NumberStyle.COUNT, most -> most);
    table.score("gain", "Gain", "", most -> steps.get(most).gain()).setHidden(true);
    NumberColumn gain =
        table.number(
            "percentGain",
            "Gain in the goals",
            "",
            NumberStyle.PERCENT,
            most -> 100 * steps.get(most).gain());
    table.number(
        "percentAdded",
        "Added",
        "",
        NumberStyle.PERCENT,
        most ->
            most == 0 ? Double.NaN : 100 * (steps.get(most).gain() - steps.get(most - 1).gain()));
    table
        .score("optimalityGap", "May be higher by", "", most -> steps.get(most).gap())
        .setHidden(steps.stream().allMatch(step -> step.gap() == 0));
    table.text(
        "closed",
        "Closed",
        "",
        most ->
            steps
                .get(most)
                .closed()
                .map(units -> String.join(", ", names(units)))
                .orElse(steps.get(most).gap() == 0 ? "(no plan exists)" : "(none found in time)"));
    result
        .lines("What the closures are worth", "Gain in the goals, %", List.of(gain))
        .setPrimary(true);
  }

  private String takeover(int factor) {
    List<Integer> takers = takers(factor);
    return (closed.cardinality() == 1 ? "It has " : "They have ")
        + Decimals.significant(lost(factor), 4)
        + " "
        + data.factorName(factor)
        + " today. "
        + (takers.size() == 1 ? "One unit does" : Decimals.readable(takers.size()) + " units do")
        + " more"
        + (takers.size() > MOST_NAMED ? ", above all " : ": ")
        + Words.list(
            takers.stream()
                .limit(MOST_NAMED)
                .map(
                    unit ->
                        data.unitName(unit)
                            + " (+"
                            + Decimals.significant(rise(unit, factor), 4)
                            + ")")
                .toList())
        + ".";
  }

  /** The factors of which more is better, and which the closed units have. */
  private int[] work() {
    return IntStream.range(0, data.factors())
        .filter(
            factor ->
                data.sign(factor) > 0
                    && data.role(factor) != Role.FIXED_UNDESIRABLE_INPUT
                    && lost(factor) > 0)
        .toArray();
  }

  private double lost(int factor) {
    return closed.stream().mapToDouble(unit -> data.value(unit, factor)).sum();
  }

  private List<Integer> takers(int factor) {
    return found.run().data().positions().stream()
        .filter(unit -> rise(unit, factor) > 0)
        .sorted(Comparator.comparingDouble(unit -> -(float) rise(unit, factor)))
        .toList();
  }

  private double rise(int unit, int factor) {
    return Math.max(0, found.plan().units().get(unit).change()[factor]);
  }

  private List<String> names(BitSet units) {
    return units.stream().mapToObj(data::unitName).toList();
  }
}
