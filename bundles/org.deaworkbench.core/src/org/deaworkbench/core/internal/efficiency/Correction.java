package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.inference.LeastSquares;
import org.deaworkbench.core.internal.peers.PanelReport;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Factor;

/**
 * Corrects radial scores for circumstances, as Norway's regulator does. A unit is set against the
 * mix of its peers, so what counts is how its circumstances differ from theirs.
 */
final class Correction {
  static final String INTERCEPT = "intercept";

  private final Scoring scoring;
  private final ResultBuilder result;
  private final List<Factor> columns;
  private final StudyData all;

  /** By row of {@link #all}, and then by column. */
  private final double[][] circumstances;

  Correction(Scoring scoring) {
    this.scoring = scoring;
    result = scoring.run().result();
    columns = scoring.settings().getCorrectFor();
    all = scoring.peers().data();
    Namesakes namesakes = new Namesakes(scoring.peers());
    int[] rated = scoring.peers().rated();
    circumstances =
        IntStream.range(0, all.units().size())
            .mapToObj(
                row ->
                    columns.stream()
                        .mapToDouble(
                            column ->
                                Arrays.binarySearch(rated, row) >= 0
                                    ? Studies.value(all.units().get(row), column).orElseThrow()
                                    : namesakes.value(row, column))
                        .toArray())
            .toArray(double[][]::new);
  }

  /**
   * @param sample the ratings that are regressed: the reference against itself, or else the
   *     scoring's own
   * @param explained the score to explain, for each of those
   */
  void write(Scoring sample, IntToDoubleFunction explained, TableBuilder<Integer> scores) {
    LeastSquares fit = fit(sample, explained);
    double[][] gaps = gaps(scoring);
    IntFunction<double[]> parts =
        row ->
            IntStream.range(0, columns.size())
                .mapToDouble(i -> -fit.coefficients()[i + 1] * gaps[row][i])
                .toArray();
    double[] corrected =
        IntStream.range(0, gaps.length)
            .mapToDouble(
                row -> scoring.ratings().get(row).score() + Arrays.stream(parts.apply(row)).sum())
            .toArray();
    scores.score(
        "corrected",
        "For circumstances",
        "The score, corrected for how its circumstances differ from its peers'.",
        row -> corrected[row]);
    List<Integer> rows = scoring.run().data().positions();
    TableBuilder<Integer> table =
        result.unitTable(
            "correction",
            "Correction",
            "Each circumstance of the unit less that of its peers, weighed by their shares, and"
                + " what that adds to its score.",
            rows);
    table.shares(
        "shares",
        "Peers' shares",
        "Each peer's share in the first input of the target.",
        row -> shares(scoring.ratings().get(row)));
    for (int i : IntStream.range(0, columns.size()).toArray()) {
      String name = columns.get(i).getName();
      table
          .number("gaps." + name, name + " difference", "", NumberStyle.RATE, row -> gaps[row][i])
          .setBand(name);
      table
          .score("corrections." + name, name + " adds", "", row -> parts.apply(row)[i])
          .setBand(name);
    }
    conclude(corrected, fit);
    writeFit(fit);
  }

  private LeastSquares fit(Scoring sample, IntToDoubleFunction explained) {
    double[][] gaps = gaps(sample);
    int[] used =
        IntStream.range(0, gaps.length)
            .filter(row -> Double.isFinite(explained.applyAsDouble(row) + gaps[row][0]))
            .toArray();
    return LeastSquares.of(
            Arrays.stream(used).mapToObj(row -> gaps[row]).toArray(double[][]::new),
            Arrays.stream(used).mapToDouble(explained).toArray())
        .orElseThrow(
            () ->
                new Refusal(
                    "The scores can't be corrected for "
                        + names()
                        + ". Among the "
                        + Decimals.readable(used.length)
                        + " units, one of these never differs from that of a unit's peers, or"
                        + " follows from the others, or there are too few units."));
  }

  private double[][] gaps(Scoring rated) {
    int[] rows = rated.peers().rated();
    double[][] gaps = new double[rows.length][columns.size()];
    for (int i = 0; i < rows.length; i++) {
      Peers shares = shares(rated.ratings().get(i));
      Arrays.fill(gaps[i], shares.units().length == 0 ? Double.NaN : 0);
      for (int peer = 0; peer < shares.units().length; peer++) {
        for (int column = 0; column < columns.size(); column++) {
          // Peer by peer, so that equal circumstances differ by exactly 0.
          gaps[i][column] +=
              shares.weights()[peer]
                  * (circumstances[rows[i]][column] - circumstances[shares.units()[peer]][column]);
        }
      }
    }
    return gaps;
  }

  /** None for a row without a score, or whose target has none of the first input. */
  private Peers shares(Rating rating) {
    Peers peers = rating instanceof Rating.Scored scored ? scored.peers() : Peers.NONE;
    int input = all.dataset().factorsWhere(Role.INPUT::equals)[0];
    Peers amounts =
        new Peers(
            peers.units(),
            IntStream.range(0, peers.units().length)
                .mapToDouble(i -> peers.weights()[i] * all.dataset().value(peers.units()[i], input))
                .toArray());
    return amounts.totalWeight() > 0 ? amounts.dividedBy(amounts.totalWeight()) : Peers.NONE;
  }

  private void writeFit(LeastSquares fit) {
    List<String> terms =
        Stream.concat(Stream.of(INTERCEPT), columns.stream().map(Factor::getName)).toList();
    Coefficients.write(
        result,
        "The regression of the scores on the differences from the peers. A coefficient below 0"
            + " marks a hardship.",
        terms,
        fit.coefficients(),
        fit::error);
  }

  private void conclude(double[] corrected, LeastSquares fit) {
    Dataset data = scoring.run().dataset();
    result.setting(
        "Corrected for", String.join(", ", columns.stream().map(Factor::getName).toList()));
    double mean = PanelReport.mean(IntStream.range(0, corrected.length), row -> corrected[row]);
    result.figure("meanCorrected", "Mean score, corrected for circumstances", mean);
    result.figure("rSquared", "Share of the variance explained", fit.explained());
    if (Double.isFinite(mean + fit.explained())) {
      result.conclude(
          "Corrected for "
              + names()
              + ", the mean score is "
              + Words.score(mean)
              + ". These explain "
              + Words.percent(Math.max(0, fit.explained()))
              + " of the scores' variance.");
    }
    result.assume(
        "The correction is a straight line through "
            + (PeerRules.hasReference(scoring.settings())
                ? "the reference's scores against itself"
                : "the scores")
            + (scoring.settings().getBootstrap() > 0 ? ", with their bias taken out" : "")
            + ". A corrected score can be above 1.");
    List<String> lacking =
        Words.units(
            data,
            row ->
                Double.isNaN(corrected[row])
                    && Double.isFinite(scoring.ratings().get(row).score()));
    if (!lacking.isEmpty()) {
      result.warn(
          "These units have no corrected score, since their peers use none of the first input"
              + Words.naming(lacking));
    }
  }

  private String names() {
    return Words.list(columns.stream().map(Factor::getName).toList());
  }
}
