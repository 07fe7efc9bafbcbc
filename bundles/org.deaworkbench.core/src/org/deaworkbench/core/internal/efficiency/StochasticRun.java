package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.inference.CobbDouglasFrontier;
import org.deaworkbench.analysis.inference.StochasticFrontier;
import org.deaworkbench.core.internal.peers.PanelReport;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;

/** Fits a Cobb-Douglas frontier with noise, and describes it. */
final class StochasticRun {
  /**
   * Twice the gain in log-likelihood that noise alone passes in 5% of tables (Kodde and Palm 1986).
   */
  private static final double SIGNIFICANT = 2.706;

  private final Run run;
  private final ResultBuilder result;
  private final Dataset data;
  private final int explained;

  /** 1 where an output is explained, and -1 where an input is. */
  private final int sign;

  private final boolean constant;

  StochasticRun(Run run, Efficiency settings) {
    this.run = run;
    result = run.result();
    data = run.dataset();
    sign = Measures.orientation(settings) == Orientation.INPUT ? -1 : 1;
    explained = data.factorsWhere(role -> role == (sign > 0 ? Role.OUTPUT : Role.INPUT))[0];
    constant = settings.getReturns() == ReturnsToScale.CRS;
  }

  void run() {
    CobbDouglasFrontier frontier =
        CobbDouglasFrontier.of(data, explained, constant)
            .orElseThrow(
                () ->
                    new Refusal(
                        "The stochastic frontier can't be fitted: there are too few units, or a"
                            + " factor is constant or follows exactly from the others."));
    StochasticFrontier fit = frontier.fit();
    conclude(fit);
    writeScores(fit);

    result.figure("logLikelihood", "Log-likelihood", fit.logLikelihood());
    result.figure("likelihoodRatio", "Likelihood ratio against noise alone", 2 * fit.gain());
    result.figure("sigmaNoise", "Deviation of the noise", fit.noise());
    result.figure("sigmaInefficiency", "Scale of the inefficiency", fit.inefficiency());
    writeCoefficients(frontier);
    result.assume(
        "The logarithm of "
            + data.factorName(explained)
            + " is a straight line in those of the other factors (Cobb-Douglas), with normal noise"
            + " and half-normal inefficiency.");
  }

  private void conclude(StochasticFrontier fit) {
    double[] scores = fit.scores();
    double mean = PanelReport.mean(IntStream.range(0, scores.length), unit -> scores[unit]);
    result.figure("meanScore", "Mean score", mean);
    if (fit.finding() == StochasticFrontier.Finding.ONLY_NOISE) {
      result.conclude("No unit has a score, since this model finds only noise in these data.");
      result.warn(
          "The residuals lean the wrong way, so the data show only noise. That is no proof that all"
              + " units are efficient: it often happens with few units, or with a form that does"
              + " not fit. The coefficients are those of least squares.");
      return;
    }
    result.conclude("The mean score is " + Words.score(mean) + ".");
    result.conclude(
        "Rated highest"
            + Words.naming(Words.highest(data, unit -> scores[unit], -1, unit -> scores[unit])));
    result.conclude(
        "Rated lowest"
            + Words.naming(Words.highest(data, unit -> -scores[unit], -2, unit -> scores[unit])));
    double ofInefficiency = (1 - 2 / Math.PI) * fit.inefficiency() * fit.inefficiency();
    result.conclude(
        "Inefficiency makes up "
            + Words.percent(ofInefficiency / (ofInefficiency + fit.noise() * fit.noise()))
            + " of the variance around the frontier, and noise the rest.");
    if (fit.finding() == StochasticFrontier.Finding.NO_NOISE) {
      result.warn(
          "The likelihood is greatest with no noise at all, so a few units fix the frontier, and"
              + " the coefficients have no standard errors.");
    } else if (2 * fit.gain() < SIGNIFICANT) {
      result.warn(
          "Noise alone explains these data nearly as well: the likelihood ratio is "
              + Decimals.fixed(2 * fit.gain(), 2)
              + ", and the 5% level asks for "
              + Decimals.fixed(SIGNIFICANT, 2)
              + ". The level of the scores is uncertain.");
    }
  }

  private void writeScores(StochasticFrontier fit) {
    String meaning =
        (sign > 0
                ? "The share of the frontier's "
                    + data.factorName(explained)
                    + " that the unit makes"
                : "The share of its " + data.factorName(explained) + " that the unit needs")
            + ", with the likely noise taken out; near 1 is efficient.";
    boolean scored = fit.finding() != StochasticFrontier.Finding.ONLY_NOISE;
    TableBuilder<Integer> table =
        result.unitTable("scores", "Scores", meaning, run.data().positions()).primaryIf(scored);
    NumberColumn score = table.score("score", "Score", meaning, unit -> fit.scores()[unit]);
    table.text(
        "status",
        "Status",
        "Why the unit has no score.",
        unit -> scored ? "" : "undefined: the data show only noise");
    if (scored) {
      result.bars("Efficiency scores", "Score", score);
    }
  }

  private void writeCoefficients(CobbDouglasFrontier frontier) {
    int[] explaining = frontier.explaining();
    double[] estimates = frontier.coefficients();
    List<String> terms =
        Stream.concat(
                Stream.of(Correction.INTERCEPT),
                Arrays.stream(explaining).mapToObj(data::factorName))
            .toList();
    Coefficients.write(
        result,
        "By how many percent the frontier's "
            + data.factorName(explained)
            + " rises with 1% more of each factor.",
        terms,
        estimates,
        term -> frontier.errors()[term]);
    List<String> contrary =
        IntStream.range(0, explaining.length)
            .filter(i -> estimates[i + 1] * data.sign(explaining[i]) * sign > 0)
            .mapToObj(i -> terms.get(i + 1))
            .toList();
    if (!contrary.isEmpty()) {
      result.warn(
          "The coefficient of "
              + Words.list(contrary)
              + " has the opposite sign of what its role suggests. Factors that go closely together"
              + " often cause that.");
    }
  }
}
