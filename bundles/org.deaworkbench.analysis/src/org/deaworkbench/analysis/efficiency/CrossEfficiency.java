package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * Doyle and Green (1994): each unit appraises all units with its own optimal CRS weights. Of these
 * it picks those that give the others the least (aggressive) or the most (benevolent) weighted
 * output, with their weighted input at 1. That program is solved as its dual, so that pricing
 * applies.
 */
public record CrossEfficiency(boolean aggressive) {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** Keeps the rater's own score just inside what rounding lets its weights reach. */
  private static final double MARGIN = 1e-11;

  /** A unit's own score and the weights that it appraises with. */
  public record Rater(double ownScore, double[] weights) {
    /** The unit's weighted output over its weighted input; NaN if the weights give it no input. */
    public double appraise(Dataset data, int unit) {
      double input = 0;
      double output = 0;
      for (int factor = 0; factor < weights.length; factor++) {
        double value = weights[factor] * data.value(unit, factor);
        input += data.sign(factor) < 0 ? value : 0;
        output += data.sign(factor) > 0 ? value : 0;
      }
      return input > 0 ? Rating.rounded(output / input) : Double.NaN;
    }
  }

  /** Each unit as a rater; one without weights appraises nobody. */
  public List<Rater> raters(Envelope envelope, Workers workers) {
    Dataset data = envelope.data();
    double[] totals = IntStream.range(0, data.factors()).mapToDouble(data::total).toArray();
    return envelope.eachUnit(
        workers, "Choosing weights", (solving, unit) -> rater(solving, unit, totals));
  }

  /** The mean appraisal that each unit gets, its own included. */
  public static List<Double> scores(Dataset data, List<Rater> raters, Workers workers) {
    int[] sorted = data.sortedUnits();
    return workers.map(
        "Appraising units",
        data.units(),
        (worker, unit) ->
            Arrays.stream(sorted)
                .mapToDouble(rater -> raters.get(rater).appraise(data, unit))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
  }

  private Rater rater(Envelope.Solving solving, int unit, double[] totals) {
    Dataset data = solving.data();
    double[] own = data.activity(unit);
    double score =
        new Radial(Returns.CONSTANT, Orientation.INPUT)
            .score(solving, own, List.of(Peers.only(unit)));
    if (Double.isNaN(score)) {
      return new Rater(score, new double[0]);
    }
    double[] others =
        IntStream.range(0, own.length)
            .mapToDouble(factor -> (totals[factor] - own[factor]) / (data.units() - 1))
            .toArray();
    Program program = new Program(data, others, Returns.CONSTANT).near(unit);
    Program.Variable inputScale = program.variable(-OPEN, OPEN);
    Program.Variable ownScore = program.variable(0, OPEN);
    for (int factor = 0; factor < own.length; factor++) {
      if (data.sign(factor) < 0) {
        program.scale(factor, inputScale);
      } else {
        program.require(factor, aggressive ? -others[factor] : others[factor]);
      }
      program.move(
          factor, ownScore, own[factor] * (data.sign(factor) < 0 ? score * (1 - MARGIN) : 1));
    }
    program.minimise().plus(inputScale, 1);
    if (!(solving.solve(program) instanceof Optimum optimum)) {
      return new Rater(score, new double[0]);
    }
    return new Rater(
        score,
        IntStream.range(0, own.length)
            .mapToDouble(
                factor ->
                    optimum.price(factor) * data.scale(factor) < 1e-13 ? 0 : optimum.price(factor))
            .toArray());
  }
}
