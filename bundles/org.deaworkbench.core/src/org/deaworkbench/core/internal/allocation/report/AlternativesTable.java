package org.deaworkbench.core.internal.allocation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.response.Elasticities;
import org.deaworkbench.core.internal.allocation.planning.Alternative;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Prospect;
import org.deaworkbench.core.internal.allocation.planning.SafeguardTrials;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;

/** The plan beside what the manager could do instead, each with its goal and its losers. */
public final class AlternativesTable {
  /** {@code promises} is false for shares that leave the goals no plan. */
  private record Row(String key, String name, Prospect prospect, boolean promises) {}

  private final FoundPlan found;
  private final Dataset data;

  public AlternativesTable(FoundPlan found) {
    this.found = found;
    data = found.data();
  }

  public void write(Optional<Alternative> proportional, SafeguardTrials trials) {
    int[] goals = found.method().goals();
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("nothing", "Doing nothing", Prospect.ofDoingNothing(found.planner()), true));
    proportional.ifPresent(
        other ->
            rows.add(
                new Row(
                    "proportional",
                    "In proportion",
                    other.prospect(),
                    goals.length == 0 || other.shares().best().isPresent())));
    rows.add(new Row("plan", "This plan", found.prospect(), true));
    String fractions = found.allocation().getWhole().isEmpty() ? "" : ", in fractions";
    if (trials.isGuarded()) {
      trials
          .unguarded()
          .ifPresent(
              plan ->
                  rows.add(
                      new Row(
                          "unguarded",
                          "Without its safeguards" + fractions,
                          Prospect.of(found.planner(), plan),
                          true)));
    } else {
      trials
          .keepingProductivity()
          .ifPresent(
              plan ->
                  rows.add(
                      new Row(
                          "guarded",
                          "Keeping productivity" + fractions,
                          Prospect.of(found.planner(), plan),
                          true)));
    }
    boolean untried = !trials.areQuick() && rows.get(rows.size() - 1).key().equals("plan");
    TableBuilder<Row> table =
        found
            .result()
            .table(
                "alternatives",
                "Alternatives",
                "Losers are the units that end worse off (further from their best size) or less"
                    + " productive."
                    + (untried
                        ? " Other safeguards are not tried for over "
                            + Decimals.readable(SafeguardTrials.MOST_UNITS)
                            + " units."
                        : ""),
                rows)
            .opening();
    table.text("name", "Alternative", "", Row::name);
    table.text("alternative", "Key", "", Row::key).setHidden(true);
    if (goals.length == 0) {
      table.score("distance", "Mean distance", "", row -> row.prospect().standing().distance());
    }
    IntStream.concat(
            Arrays.stream(goals),
            found.planner().fit().all().stream().mapToInt(Elasticities::result))
        .distinct()
        .forEach(factor -> writeFactor(table, factor, goals.length > 0 && goals[0] == factor));
    table.number(
        "losers",
        "Losers",
        "",
        NumberStyle.COUNT,
        row -> row.promises() ? row.prospect().losers() : Double.NaN);
  }

  private void writeFactor(TableBuilder<Row> table, int factor, boolean charted) {
    String name = data.factorName(factor);
    List<NumberColumn> columns = new ArrayList<>();
    if (found.problem().mayMove(factor)) {
      columns.add(
          table.number(
              "percentPromised." + name,
              name + " promised",
              "",
              NumberStyle.PERCENT,
              row -> row.promises() ? 100 * row.prospect().promised(factor) : Double.NaN));
    }
    if (found.planner().fit().of(factor).isPresent()) {
      columns.add(
          table.number(
              "percentExpected." + name,
              name + " expected",
              "",
              NumberStyle.PERCENT,
              row -> 100 * row.prospect().opinion().change(factor)));
    }
    columns.forEach(column -> column.setBand(name));
    if (charted && !columns.isEmpty()) {
      found
          .result()
          .barChart("What each alternative does for " + name, "Change in " + name + ", %", columns)
          .setPrimary(true);
    }
  }
}
