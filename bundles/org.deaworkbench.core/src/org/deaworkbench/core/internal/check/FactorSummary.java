package org.deaworkbench.core.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.ChartKind;
import org.deaworkbench.model.results.NumberStyle;

/** Each factor's summary figures and histogram, and the factors' correlations. */
final class FactorSummary {
  private static final int BINS = 10;
  private static final String BARS = "▁▂▃▄▅▆▇█";

  private final ResultBuilder result;
  private final Run run;
  private final Dataset data;
  private final List<Integer> factors;
  private final List<Sample> samples;

  FactorSummary(Run run) {
    this.run = run;
    result = run.result();
    data = run.dataset();
    factors = IntStream.range(0, data.factors()).boxed().toList();
    samples = factors.stream().map(factor -> new Sample(data.column(factor))).toList();
  }

  void write() {
    TableBuilder<Integer> table =
        result
            .table("factors", "Factors", "Each factor's values over the units.", factors)
            .primary();
    table.text("factor", "Factor", "", data::factorName);
    table.text("role", "Role", "", factor -> Studies.words(run.factors().get(factor).getRole()));
    figure(table, "least", "Least", sample -> sample.quantile(0));
    figure(table, "lowerQuartile", "25%", sample -> sample.quantile(0.25));
    figure(table, "median", "Median", Sample::median);
    figure(table, "upperQuartile", "75%", sample -> sample.quantile(0.75));
    figure(table, "greatest", "Greatest", sample -> sample.quantile(1));
    figure(table, "mean", "Mean", Sample::mean);
    figure(table, "standardDeviation", "Std. dev.", Sample::deviation);
    table.text(
        "shape",
        "Shape",
        "The histogram, from the least to the greatest.",
        factor -> sketch(samples.get(factor).histogram(BINS)));
    writeCorrelations();
    writeHistograms();
  }

  private void figure(
      TableBuilder<Integer> table, String key, String label, ToDoubleFunction<Sample> figure) {
    table.number(
        key, label, "", NumberStyle.RATE, factor -> figure.applyAsDouble(samples.get(factor)));
  }

  private void writeCorrelations() {
    TableBuilder<Integer> table =
        result
            .table(
                "correlations",
                "Correlations",
                "Pearson's. An output that falls as an input rises may have the wrong role.",
                factors)
            .primary();
    table.text("factor", "Factor", "", data::factorName);
    List<double[]> scores =
        factors.stream()
            .map(factor -> samples.get(factor).standardised(data.column(factor)))
            .toList();
    for (int other : factors) {
      table.score(
          "with." + data.factorName(other),
          data.factorName(other),
          "",
          factor -> Sample.correlation(scores.get(factor), scores.get(other)));
    }
  }

  private void writeHistograms() {
    TableBuilder<Integer> table =
        result.table(
            "histograms",
            "Histograms",
            "How many units are in each tenth of a factor's range.",
            IntStream.range(0, BINS).boxed().toList());
    table.text("bin", "Bin", "", bin -> Integer.toString(bin + 1));
    for (int factor : factors) {
      String name = data.factorName(factor);
      Sample sample = samples.get(factor);
      int[] counts = sample.histogram(BINS);
      // Enough digits to tell one edge from the next.
      double size = Math.max(Math.abs(sample.quantile(0)), Math.abs(sample.quantile(1)));
      int digits =
          sample.isConstant()
              ? 4
              : (int)
                  Math.min(15, 3 + Math.log10(size / (sample.quantile(1) - sample.quantile(0))));
      result.chart(
          ChartKind.BARS,
          "Histogram of " + name,
          "Units",
          table.text(
              "range." + name,
              name,
              "",
              bin ->
                  Decimals.significant(sample.edge(bin, BINS), Math.max(3, digits))
                      + " to "
                      + Decimals.significant(sample.edge(bin + 1, BINS), Math.max(3, digits))),
          List.of(
              table.number("units." + name, "Units", "", NumberStyle.COUNT, bin -> counts[bin])));
    }
  }

  /** An empty bin is a dot, so that a lone unit far out can be seen. */
  private static String sketch(int[] counts) {
    double most = Arrays.stream(counts).max().orElseThrow();
    return Arrays.stream(counts)
        .mapToObj(
            count ->
                count == 0
                    ? "·"
                    : String.valueOf(
                        BARS.charAt((int) Math.ceil(count / most * BARS.length()) - 1)))
        .collect(Collectors.joining());
  }
}
