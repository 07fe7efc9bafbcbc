package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.TieBreaks;

/**
 * Doyle and Green (1994): each unit appraises all units with its own optimal CRS weights. Of these
 * it picks those that give the others the least (aggressive) or the most (benevolent) weighted
 * output, with their weighted input at 1.
 */
public record CrossEfficiency(boolean aggressive) {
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
    Radial radial = new Radial(Returns.CONSTANT, Orientation.INPUT);
    Radial.Formulation own = radial.formulate(data, data.activity(unit));
    if (radial.hasNothingToScale(data, data.activity(unit))
        || !(solving.solve(own.program().near(unit)) instanceof Optimum optimum)) {
      return new Rater(Double.NaN, new double[0]);
    }
    double[] others = new double[totals.length];
    Arrays.setAll(
        others, factor -> totalOfOthers(data, unit, factor, totals[factor]) / (data.units() - 1));
    OptimalWeights weights = new OptimalWeights(solving, unit, others, optimum);
    weights.maximise(
        factor -> data.sign(factor) < 0 ? 0 : aggressive ? -others[factor] : others[factor]);
    // Values that look random have one best set of weights, and it is the same for every solver.
    weights.maximise(factor -> -TieBreaks.weight(factor) * data.scale(factor));
    return new Rater(own.score(optimum), weights.weights());
  }

  /** Subtracting most of a total would leave mostly rounding. */
  private static double totalOfOthers(Dataset data, int unit, int factor, double total) {
    return 2 * data.value(unit, factor) <= total
        ? total - data.value(unit, factor)
        : Arrays.stream(data.sortedUnits())
            .filter(other -> other != unit)
            .mapToDouble(other -> data.value(other, factor))
            .sum();
  }
}
