package org.deaworkbench.core.internal.explanation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.analysis.efficiency.Bootstrap;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.inference.TruncatedRegression;
import org.deaworkbench.analysis.inference.TwoStepRegression;
import org.deaworkbench.core.internal.efficiency.Mixing;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Explanation;
import org.deaworkbench.model.study.Factor;

/** Runs the regression of the scores on the environment, and describes it. */
final class ExplanationRun {
  static final String INTERCEPT = "intercept";

  private static final double TAIL = 0.025;

  /** With more resamples than this share lost, the rest are no fair picture. */
  private static final double MOST_LOST = 0.1;

  private final Run run;
  private final Explanation settings;
  private final ResultBuilder result;
  private final List<String> terms;
  private final Radial radial;
  private final TwoStepRegression regression;

  ExplanationRun(Run run, Explanation settings) {
    this.run = run;
    this.settings = settings;
    result = run.result();
    terms =
        Stream.concat(Stream.of(INTERCEPT), settings.getEnvironment().stream().map(Factor::getName))
            .toList();
    radial =
        new Radial(
            new Mixing(settings.getReturns(), false).returns(),
            settings.getOrientation() == org.deaworkbench.model.study.Orientation.OUTPUT
                ? Orientation.OUTPUT
                : Orientation.INPUT);
    List<double[]> columns = settings.getEnvironment().stream().map(run.data()::column).toList();
    regression =
        new TwoStepRegression(
            run.dataset(),
            radial,
            run.data().positions().stream()
                .map(unit -> columns.stream().mapToDouble(column -> column[unit]).toArray())
                .toArray(double[][]::new),
            run.workers());
  }

  void run() {
    describeSettings();
    List<Rating> ratings = radial.rateAll(Envelope.of(run.dataset(), run.workers()), run.workers());
    double[] observed =
        ratings.stream().mapToDouble(rating -> 1 / radial.efficiency(rating.score())).toArray();
    Optional<TruncatedRegression.Fit> first = regression.fit(observed);
    boolean corrected = settings.isCorrectBias() && first.isPresent();
    if (corrected) {
      Bootstrap.requireScores(run.dataset(), ratings);
    }
    double[] distances =
        corrected ? regression.withoutBias(observed, first.get(), settings.getSeed()) : observed;
    Optional<TruncatedRegression.Fit> fit = corrected ? regression.fit(distances) : first;
    int[] used = regression.usable(distances);

    IntStream.range(0, terms.size())
        .forEach(
            i ->
                result.figure(
                    "coefficients." + terms.get(i),
                    "Coefficient of " + terms.get(i),
                    fit.map(found -> found.coefficients()[i]).orElse(Double.NaN)));
    result.figure("sigma", "Sigma", fit.map(TruncatedRegression.Fit::sigma).orElse(Double.NaN));
    result.figure(
        "logLikelihood",
        "Log-likelihood",
        fit.map(TruncatedRegression.Fit::logLikelihood).orElse(Double.NaN));
    result.figure("unitsUsed", "Units used", used.length);
    fit.ifPresentOrElse(
        found -> writeTerms(found, resamples(distances, found)),
        () ->
            result.conclude(
                "There are no coefficients, since the likelihood has no maximum. That happens where"
                    + " most units are nearly efficient and a few are very far off. Look for slips"
                    + " in those, or try other returns."));
    result.conclude(
        "The regression uses the "
            + Decimals.readable(used.length)
            + " of "
            + Decimals.readable(distances.length)
            + " units that lie inside the frontier.");

    TableBuilder<Integer> table =
        result.unitTable(
            "scores",
            "Scores",
            "Each unit's radial score, and the distance that is explained.",
            run.data().positions());
    NumberColumn score =
        table.score(
            "score",
            "Score",
            "The radial score; 1 is efficient.",
            unit -> ratings.get(unit).score());
    table.score(
        "distance",
        corrected ? "Corrected distance" : "Distance",
        "1 / theta, or phi: higher is less efficient.",
        unit -> distances[unit]);
    table.text(
        "status",
        "Status",
        "Why the unit has no score.",
        unit -> ratings.get(unit) instanceof Rating.Unscored none ? none.reason() : "");
    for (int i : IntStream.range(1, terms.size()).toArray()) {
      table.number(
          "environment." + terms.get(i),
          terms.get(i),
          "",
          NumberStyle.QUANTITY,
          unit -> regression.environment()[unit][i - 1]);
    }
    result.observed();
    result.bars("Efficiency scores", "Score", score);
  }

  private void describeSettings() {
    result.setting("Environment", String.join(", ", terms.subList(1, terms.size())));
    result.setting("Returns to scale", settings.getReturns().getLiteral());
    result.setting("Orientation", radial.orientation().name().toLowerCase(Locale.ROOT));
    result.setting(
        "Algorithm", settings.isCorrectBias() ? "2, with scores corrected for bias" : "1");
    result.setting(
        "Bootstrap", settings.getBootstrap() + " replications, seed " + settings.getSeed());
    result.assume(
        "The environment moves units away from the frontier, and not the frontier itself. If it"
            + " decides what is possible, make it a fixed factor or a group instead.");
    if (Periods.unitsRecur(run.data().study())) {
      result.assume(
          "All periods share one frontier, and a unit's rows count as independent, so the intervals"
              + " may be too narrow.");
    }
    result.assume("A coefficient shows what goes together, and not what causes what.");
  }

  private List<TruncatedRegression.Fit> resamples(double[] distances, TruncatedRegression.Fit fit) {
    List<TruncatedRegression.Fit> fits =
        regression.resample(distances, fit, settings.getBootstrap(), settings.getSeed());
    int lost = settings.getBootstrap() - fits.size();
    boolean tooMany = lost > MOST_LOST * settings.getBootstrap();
    if (lost > 0) {
      result.warn(
          "In "
              + lost
              + " of "
              + settings.getBootstrap()
              + " resamples the likelihood had no maximum, "
              + (tooMany ? "so there are no intervals." : "so the intervals are of the others."));
    }
    return tooMany ? List.of() : fits;
  }

  /** The rows are the coefficients, and then sigma. */
  private void writeTerms(TruncatedRegression.Fit fit, List<TruncatedRegression.Fit> resamples) {
    List<Integer> rows = IntStream.rangeClosed(0, terms.size()).boxed().toList();
    // The resamples stray from the estimate as the estimate does from the truth.
    ToDoubleBiFunction<Integer, Double> end =
        (row, share) ->
            resamples.isEmpty()
                ? Double.NaN
                : 2 * value(fit, row)
                    - new Sample(
                            resamples.stream().mapToDouble(again -> value(again, row)).toArray())
                        .quantile(share);
    TableBuilder<Integer> table =
        result
            .table(
                "terms",
                "Coefficients",
                "What one more of each column adds to a unit's distance, before truncation. Above 0"
                    + " means less efficient.",
                rows)
            .primary();
    table.text("term", "Term", "", row -> row < terms.size() ? terms.get(row) : "sigma");
    table.number("estimate", "Estimate", "", NumberStyle.RATE, row -> value(fit, row));
    table.number(
        "intervalLow",
        "95% from",
        "The lower end of the 95% confidence interval.",
        NumberStyle.RATE,
        row -> end.applyAsDouble(row, 1 - TAIL));
    table.number(
        "intervalHigh",
        "95% to",
        "The upper end of the 95% confidence interval.",
        NumberStyle.RATE,
        row -> end.applyAsDouble(row, TAIL));
    for (int row = 1; row < terms.size(); row++) {
      String leaning =
          "Units with a higher "
              + terms.get(row)
              + " are "
              + (value(fit, row) > 0 ? "less" : "more")
              + " efficient";
      boolean clear = end.applyAsDouble(row, 1 - TAIL) * end.applyAsDouble(row, TAIL) > 0;
      result.conclude(
          resamples.isEmpty()
              ? leaning + " in this sample; without intervals, that may be chance."
              : clear
                  ? leaning + ", by more than chance explains."
                  : "No link between "
                      + terms.get(row)
                      + " and efficiency is shown: its interval holds 0.");
    }
  }

  private static double value(TruncatedRegression.Fit fit, int row) {
    return row < fit.coefficients().length ? fit.coefficients()[row] : fit.sigma();
  }
}
