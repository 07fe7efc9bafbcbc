package org.deaworkbench.core.internal.allocation.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.response.SecondOpinion;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberStyle;

/** What should be reached by the end of each year, on the straight way to the plan. */
public final class MilestoneTables {
  private final FoundPlan found;
  private final Dataset data;
  private final int years;
  private final List<List<double[]>> values;

  public MilestoneTables(FoundPlan found) {
    this.found = found;
    data = found.data();
    years = found.allocation().getYears();
    values = found.milestones();
  }

  public void write() {
    found
        .result()
        .assume(
            "The milestones go to the plan in "
                + years
                + " equal "
                + (years == 1 ? "step" : "steps")
                + (found.allocation().getWhole().isEmpty() ? "" : ", rounded to whole numbers")
                + ". The budgets and the safeguards are checked for the plan's end alone.");
    writeTotals();
    TableBuilder<Integer> table =
        found
            .result()
            .unitTable(
                "unitMilestones",
                "Milestones by unit",
                "What each unit should have by the end of each year.",
                found.run().data().positions())
            .primary();
    table.appended(
        ResponseDetails.RANK,
        () -> {
          for (int factor : found.changedFactors()) {
            String name = data.factorName(factor);
            IntStream.rangeClosed(1, years)
                .forEach(
                    year ->
                        table
                            .number(
                                "year" + year + "." + name,
                                name + " year " + year,
                                "",
                                NumberStyle.QUANTITY,
                                unit -> values.get(year).get(unit)[factor])
                            .setBand(name));
          }
        });
  }

  private void writeTotals() {
    TableBuilder<Integer> table =
        found
            .result()
            .table(
                "milestones",
                "Milestones",
                "The totals by the end of each year. Year 0 is now.",
                IntStream.rangeClosed(0, years).boxed().toList())
            .primary();
    table.number("year", "Year", "", NumberStyle.COUNT, year -> year);
    for (int factor : found.changedFactors()) {
      String name = data.factorName(factor);
      table.number(
          Results.PLANNED + "." + name,
          name,
          "",
          NumberStyle.QUANTITY,
          year ->
              Arrays.stream(data.sortedUnits())
                  .mapToDouble(unit -> values.get(year).get(unit)[factor])
                  .sum());
      if (found.planner().fit().of(factor).isPresent()) {
        table.number(
            Results.EXPECTED + "." + name,
            name + " expected",
            "",
            NumberStyle.QUANTITY,
            year ->
                data.total(factor)
                    * (1
                        + new SecondOpinion(data, found.planner().fit(), values.get(year))
                            .change(factor)));
      }
    }
  }
}
