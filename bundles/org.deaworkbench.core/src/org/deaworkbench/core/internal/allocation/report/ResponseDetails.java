package org.deaworkbench.core.internal.allocation.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.response.Elasticities;
import org.deaworkbench.analysis.response.Estimate;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.core.internal.allocation.planning.Alternative;
import org.deaworkbench.core.internal.allocation.planning.FitWords;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;

/** The fit and the second opinion in full, for analysts and for programs. */
public final class ResponseDetails {
  /** Of the columns that came with the second opinion, which programs get after the older ones. */
  static final int RANK = 1;

  private record Slope(int result, int driver, Estimate elasticity) {}

  private final FoundPlan found;
  private final Dataset data;
  private final ResultBuilder result;
  private final ResponseFit fit;

  public ResponseDetails(FoundPlan found) {
    this.found = found;
    data = found.data();
    result = found.result();
    fit = found.planner().fit();
  }

  public void write(Optional<Alternative> proportional) {
    result.figure(
        "responseSource",
        "What the response is fitted on",
        fit.all().isEmpty() ? "none" : fit.usesHistory() ? "history" : "table");
    if (fit.all().isEmpty()) {
      return;
    }
    for (Elasticities each : fit.all()) {
      int factor = each.result();
      String name = data.factorName(factor);
      result.figure("promisedChange." + name, "Promised change in " + name, found.total(factor));
      figures(
          "expectedChange",
          List.of(name),
          "Expected change in " + name,
          found.prospect().expected(factor).orElseThrow().times(data.total(factor)));
      proportional.ifPresent(
          other ->
              figures(
                  "proportionalExpectedChange",
                  List.of(name),
                  "Expected change in " + name + " with proportional shares",
                  other.prospect().expected(factor).orElseThrow().times(data.total(factor))));
    }
    writeUnits();
    writeElasticities();
  }

  static NumberColumn expectedColumn(FoundPlan found, TableBuilder<Integer> table, int factor) {
    String name = found.data().factorName(factor);
    double[] expected = found.prospect().opinion().expected(factor);
    NumberColumn column =
        table.number(
            Results.EXPECTED + "." + name,
            name + " expected",
            "The second opinion: what the planned inputs should give, with no better practice.",
            NumberStyle.QUANTITY,
            unit -> expected[unit]);
    column.setFooter(found.data().total(factor) * (1 + found.prospect().opinion().change(factor)));
    return column;
  }

  private void writeUnits() {
    TableBuilder<Integer> table =
        result
            .unitTable(
                "secondOpinion",
                "Second opinion",
                "What each unit's planned inputs should give, and what the plan asks beyond that.",
                found.run().data().positions())
            .footer("Total");
    table.appended(
        RANK,
        () -> {
          for (Elasticities each : fit.all()) {
            int factor = each.result();
            String name = data.factorName(factor);
            NumberColumn expected = expectedColumn(found, table, factor);
            NumberColumn beyond =
                table.number(
                    "fromPractice." + name,
                    name + " from better practice",
                    "Planned less expected.",
                    NumberStyle.CHANGE,
                    unit ->
                        found.plan().units().get(unit).planned()[factor]
                            - expected.getValues()[unit]);
            beyond.setFooter(data.total(factor) + found.total(factor) - expected.getFooter());
            expected.setBand(name);
            beyond.setBand(name);
          }
        });
  }

  private void writeElasticities() {
    List<Slope> slopes =
        fit.all().stream()
            .flatMap(
                each ->
                    Arrays.stream(data.factorsWhere(role -> role.isDriver()))
                        .mapToObj(
                            driver ->
                                new Slope(
                                    each.result(), driver, fit.elasticity(each.result(), driver))))
            .toList();
    for (Slope slope : slopes) {
      List<String> names =
          List.of(data.factorName(slope.result()), data.factorName(slope.driver()));
      figures(
          "elasticities", names, "Elasticity of " + String.join(" to ", names), slope.elasticity());
    }
    TableBuilder<Slope> table =
        result.table(
            "fit",
            "Elasticities",
            "By how many percent an output changes when an input grows by 1%, by "
                + FitWords.source(fit)
                + ".",
            slopes);
    table.text("result", "Output", "", slope -> data.factorName(slope.result()));
    table.text("driver", "Input", "", slope -> data.factorName(slope.driver()));
    table.score("elasticity", "Elasticity", "", slope -> slope.elasticity().value());
    table.score(
        "low", "From", "The lower end of its 90% range.", slope -> slope.elasticity().low());
    table.score(
        "high", "To", "The upper end of its 90% range.", slope -> slope.elasticity().high());
    table.number(
        "rows",
        "Rows",
        "How many rows the fit is made from.",
        NumberStyle.COUNT,
        slope -> fit.rows(slope.result()));
  }

  private void figures(String key, List<String> names, String label, Estimate estimate) {
    result.figure(path(key, names), label, estimate.value());
    result.figure(path(key + "Low", names), label + ": 90% range from", estimate.low());
    result.figure(path(key + "High", names), label + ": 90% range to", estimate.high());
  }

  private static List<String> path(String key, List<String> names) {
    return Stream.concat(Stream.of(key), names.stream()).toList();
  }
}
