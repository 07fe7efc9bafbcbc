package org.deaworkbench.core.internal.allocation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.response.Elasticities;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.run.Histories;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Warns where a plan leans on the fitted response for more than it shows. */
final class ResponseCautions {

  private final FoundPlan found;
  private final Dataset data;
  private final ResponseFit fit;

  ResponseCautions(FoundPlan found) {
    this.found = found;
    data = found.data();
    fit = found.planner().fit();
  }

  List<String> list() {
    return Stream.of(unsureCuts(), unguardedResults(), unusableRows())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> unsureCuts() {
    List<String> cuts = new ArrayList<>();
    for (int input : data.factorsWhere(Role::isDriver)) {
      int units = found.units(share -> share.change()[input] < 0 && !share.isClosed()).size();
      List<String> outputs =
          fit.all().stream()
              .map(Elasticities::result)
              .filter(
                  result ->
                      units > 0
                          && data.role(result) == Role.OUTPUT
                          && fit.elasticity(result, input).low() <= Tolerances.EQUALITY)
              .map(data::factorName)
              .toList();
      if (!outputs.isEmpty()) {
        cuts.add(
            data.factorName(input)
                + " (cut at "
                + Decimals.readable(units)
                + (units == 1 ? " unit)" : " units)")
                + " on "
                + Words.list(outputs));
      }
    }
    return cuts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The fit finds no sure effect of "
                + String.join(", or of ", cuts)
                + ". That is no proof that an input is free to cut: such cuts may cost more than"
                + " the second opinion expects.");
  }

  private Optional<String> unguardedResults() {
    List<Integer> worse =
        fit.all().stream()
            .map(Elasticities::result)
            .filter(
                result ->
                    found.isFitted()
                        && !found.problem().mayMove(result)
                        && data.sign(result) * found.prospect().opinion().change(result)
                            <= -Words.LEAST_SHOWN_SHARE)
            .toList();
    return worse.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Expect "
                + Words.list(
                    worse.stream()
                        .map(
                            result ->
                                Words.moreOrLess(
                                    found.prospect().opinion().change(result),
                                    data.factorName(result)))
                        .toList())
                + ", which the plan does not count: only what it may move follows the fit. To count"
                + " it, give it a budget, and "
                + found.run().setting(Literals.ALLOCATION__BOUNDS)
                + " for it.");
  }

  private Optional<String> unusableRows() {
    List<String> rows =
        found.run().history().stream()
            .flatMap(List::stream)
            .filter(unit -> !Histories.isUsable(found.run().factors(), unit))
            .map(Studies::label)
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The fit leaves out the earlier rows with a missing or negative value"
                + Words.naming(rows));
  }
}
