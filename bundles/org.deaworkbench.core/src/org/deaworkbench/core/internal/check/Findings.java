package org.deaworkbench.core.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.analysis.screening.Patterns;
import org.deaworkbench.core.internal.run.DataWarnings;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;

/** Zeros, negative values, duplicates, and columns that add nothing to another. */
final class Findings {
  private record Finding(String kind, String sentence) {}

  private static final int MOST_CONCLUDED = 8;

  private final Run run;
  private final Dataset data;
  private final List<Finding> findings = new ArrayList<>();

  Findings(Run run) {
    this.run = run;
    data = run.dataset();
  }

  void write() {
    DataWarnings.ofZeros(run).forEach(sentence -> findings.add(new Finding("zeros", sentence)));
    for (int factor = 0; factor < data.factors(); factor++) {
      findValues(factor, "zeros", "0", value -> value == 0);
      findValues(factor, "negative", "a negative value", value -> value < 0);
      findLikeColumns(factor);
    }
    findDuplicates();
    ResultBuilder result = run.result();
    findings.stream().limit(MOST_CONCLUDED).forEach(finding -> result.conclude(finding.sentence()));
    if (findings.isEmpty()) {
      result.conclude(
          "There are no zeros, negative values, duplicate rows, or nearly proportional columns.");
      return;
    }
    if (findings.size() > MOST_CONCLUDED) {
      result.conclude("The table of findings has " + (findings.size() - MOST_CONCLUDED) + " more.");
    }
    TableBuilder<Finding> table =
        result.table("findings", "Findings", "What else deserves a look.", findings);
    table.text("kind", "Kind", "", Finding::kind);
    table.text("finding", "Finding", "", Finding::sentence);
    if (findings.size() > MOST_CONCLUDED) {
      table.primary();
    }
  }

  private void findValues(int factor, String kind, String what, DoublePredicate test) {
    List<String> units = run.data().labels(unit -> test.test(data.value(unit, factor)));
    if (!units.isEmpty()) {
      findings.add(
          new Finding(
              kind,
              run.data().share(units.size(), "has ", "have ")
                  + what
                  + " in "
                  + data.factorName(factor)
                  + Words.naming(units)));
    }
  }

  private void findLikeColumns(int factor) {
    String name = data.factorName(factor);
    if (data.units() > 1 && new Sample(data.column(factor)).isConstant()) {
      findings.add(new Finding("constant", "Every unit has the same " + name + "."));
      return;
    }
    for (int earlier = 0; earlier < factor; earlier++) {
      String other = data.factorName(earlier);
      Patterns.proportion(data, factor, earlier)
          .ifPresent(
              times ->
                  findings.add(
                      new Finding(
                          "proportional",
                          "For every unit, "
                              + name
                              + " is "
                              + Decimals.significant(times, 4)
                              + " times "
                              + other
                              + " to within "
                              + Decimals.readable(100 * Patterns.PROPORTIONAL_WITHIN)
                              + "%, so one of the two says little that the other does not.")));
    }
  }

  private void findDuplicates() {
    List<List<Integer>> groups = Patterns.duplicates(data);
    if (!groups.isEmpty()) {
      findings.add(
          new Finding(
              "duplicates",
              run.data().share(groups.stream().mapToInt(List::size).sum(), "has", "have")
                  + " the same values as another"
                  + Words.naming(
                      groups.stream()
                          .map(
                              group ->
                                  group.stream()
                                      .limit(3)
                                      .map(run.data()::label)
                                      .collect(
                                          Collectors.joining(
                                              " = ", "", group.size() > 3 ? " = ..." : "")))
                          .toList())));
    }
  }
}
