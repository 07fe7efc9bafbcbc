package org.deaworkbench.core.internal.network;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.network.NetworkSbm;
import org.deaworkbench.core.internal.peers.PanelReport;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.results.NumberColumn;

/** The table and the conclusion of any analysis that scores a unit and each of its parts. */
final class PartScores {
  /** One part: its path for programs, its name, and each unit's score in it. */
  record Part(String path, String name, IntToDoubleFunction score) {}

  private final ResultBuilder result;
  private final List<String> units;
  private final IntToDoubleFunction overall;
  private final List<Part> parts;

  PartScores(
      ResultBuilder result, List<String> units, IntToDoubleFunction overall, List<Part> parts) {
    this.result = result;
    this.units = units;
    this.overall = overall;
    this.parts = parts;
  }

  /** The status of a unit whose divisions or periods were scored together. */
  static String status(NetworkSbm.Scores scores) {
    if (Double.isNaN(scores.overall())) {
      return "undefined: other units do as well with no input at all";
    }
    return scores.unique() ? "" : "one of several splits of its score";
  }

  /**
   * Adds the columns to a table whose rows are the units' positions, and returns those of the
   * parts.
   */
  List<NumberColumn> write(TableBuilder<Integer> table, IntFunction<String> status) {
    List<String> efficient = named(unit -> overall.applyAsDouble(unit) == 1);
    result.conclude(
        Words.share(efficient.size(), units.size(), "is", "are")
            + " efficient as a whole"
            + Words.naming(efficient));
    result.figure("meanScore", "Mean score", mean(overall));
    if (Double.isFinite(mean(overall))) {
      result.conclude("The mean score is " + Words.score(mean(overall)) + ".");
      result.conclude(
          "From the weakest part to the strongest, by the mean"
              + Words.naming(
                  parts.stream()
                      .filter(part -> Double.isFinite(mean(part.score())))
                      .sorted(Comparator.comparingDouble(part -> mean(part.score())))
                      .map(part -> part.name() + " (" + Words.score(mean(part.score())) + ")")
                      .toList()));
    }
    List<String> noted = named(unit -> !status.apply(unit).isEmpty());
    if (!noted.isEmpty()) {
      result.conclude(
          Words.share(noted.size(), units.size(), "has", "have")
              + " a note on how to read the scores"
              + Words.naming(noted));
    }
    table.score("score", "Score", "The unit as a whole; 1 is efficient.", overall::applyAsDouble);
    List<NumberColumn> columns =
        parts.stream()
            .map(part -> table.score(part.path(), part.name(), "", part.score()::applyAsDouble))
            .toList();
    table.text("status", "Note", "", status::apply);
    return columns;
  }

  double mean(IntToDoubleFunction score) {
    return PanelReport.mean(IntStream.range(0, units.size()), score);
  }

  private List<String> named(IntPredicate test) {
    return IntStream.range(0, units.size()).filter(test).mapToObj(units::get).toList();
  }
}
