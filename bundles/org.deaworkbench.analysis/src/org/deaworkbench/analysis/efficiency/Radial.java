package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.analysis.envelopment.SimilarityOrder;
import org.deaworkbench.lp.Tolerances;

/**
 * Charnes, Cooper and Rhodes (1978), and Banker, Charnes and Cooper (1984): the least theta for the
 * inputs, or the greatest phi for the outputs. Every other role is held, as Banker and Morey (1986)
 * hold fixed inputs. With {@code leaveOut}, it is Andersen and Petersen's (1993) super-efficiency.
 */
public record Radial(
    Returns returns, Orientation orientation, boolean leaveOut, List<WeightLimit> limits)
    implements Model {
  /** A radial program, and its goal: theta, or minus phi. */
  record Formulation(Program program, Program.Goal goal, int sign) {
    double score(Optimum optimum) {
      return Rating.rounded(sign * optimum.value(goal));
    }
  }

  public Radial(Returns returns, Orientation orientation) {
    this(returns, orientation, false, List.of());
  }

  /** A rating's details are each factor's multiplier weight, and then the intercept. */
  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    if (hasNothingToScale(solving.data(), subject.activity())) {
      return nothingToScale();
    }
    Rating ordinary = rate(solving, subject, false);
    // Leaving out a unit that is not efficient changes nothing.
    return leaveOut && subject.isPeer() && Math.abs(ordinary.score() - 1) < Tolerances.SIGNIFICANCE
        ? rate(solving, subject, true)
        : ordinary;
  }

  @Override
  public double score(Envelope.Solving solving, Subject subject) {
    return leaveOut
        ? rate(solving, subject).score()
        : score(solving, subject.activity(), subject.likelyPeers());
  }

  /** The score alone, of any activity; NaN where there is none. */
  double score(Envelope.Solving solving, double[] activity, List<Peers> likely) {
    if (hasNothingToScale(solving.data(), activity)) {
      return Double.NaN;
    }
    Formulation radial = formulate(solving.data(), activity);
    return solving.solve(radial.program().near(likely)) instanceof Optimum optimum
        ? radial.score(optimum)
        : Double.NaN;
  }

  /**
   * The same for an activity that comes from sums or earlier scores, whose rounding is tolerated.
   */
  public double scoreOfComputed(Envelope.Solving solving, double[] activity) {
    if (hasNothingToScale(solving.data(), activity)) {
      return Double.NaN;
    }
    Formulation radial = formulate(solving.data(), activity);
    return solving.solve(radial.program().computed()) instanceof Optimum optimum
        ? radial.score(optimum)
        : Double.NaN;
  }

  /** Turns theta or phi into an efficiency, which is at most 1 for an attainable activity. */
  public double efficiency(double score) {
    return orientation == Orientation.INPUT ? score : 1 / score;
  }

  /** Each unit's distance from a frontier of the same units, with the same or other values. */
  public double[] distances(Dataset data, Envelope.Solving frontier) {
    return distances(data, SimilarityOrder.of(data), frontier);
  }

  double[] distances(Dataset data, int[] tour, Envelope.Solving frontier) {
    double[] distances = new double[data.units()];
    for (int unit : tour) {
      distances[unit] =
          1 / efficiency(score(frontier, data.activity(unit), List.of(Peers.only(unit))));
    }
    return distances;
  }

  /** A unit moved along its ray from one distance to another. A distance is 1 / theta, or phi. */
  public double[] moved(Dataset data, int unit, double from, double to) {
    double[] activity = data.activity(unit);
    for (int factor = 0; factor < activity.length; factor++) {
      if (data.role(factor) == orientation.scaled()) {
        activity[factor] *= data.sign(factor) > 0 ? from / to : to / from;
      }
    }
    return activity;
  }

  Formulation formulate(Dataset data, double[] activity) {
    Program program = new Program(data, activity, returns);
    Program.Variable score =
        program.variable(limits.isEmpty() ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int factor = 0; factor < activity.length; factor++) {
      if (data.role(factor) == orientation.scaled()) {
        program.scale(factor, score);
      }
    }
    Program.Goal goal = program.minimise().plus(score, -orientation.scaled().sign());
    limits.forEach(limit -> limit.addTo(program, goal, data));
    return new Formulation(program, goal, -orientation.scaled().sign());
  }

  boolean hasNothingToScale(Dataset data, double[] activity) {
    for (int factor = 0; factor < activity.length; factor++) {
      if (data.role(factor) == orientation.scaled() && activity[factor] != 0) {
        return false;
      }
    }
    return true;
  }

  Rating nothingToScale() {
    return new Rating.Unscored(
        "undefined: all of its "
            + (orientation == Orientation.INPUT ? "inputs" : "outputs")
            + " are 0");
  }

  private Rating rate(Envelope.Solving solving, Subject subject, boolean without) {
    Dataset data = solving.data();
    Formulation radial = formulate(data, subject.activity());
    Program program = radial.program();
    subject.self().ifPresent(without ? program::without : program::near);
    Outcome outcome = solving.solve(program.thenLargestMovableSlacks());
    if (!(outcome instanceof Optimum optimum)) {
      boolean contradictory = outcome == Outcome.Failure.UNBOUNDED && !limits.isEmpty();
      return contradictory
          ? new Rating.Unscored("infeasible: no weights for it keep all the bounds")
          : Rating.Unscored.of(outcome);
    }
    double[] weights = new double[data.factors() + 1];
    Arrays.setAll(
        weights,
        i ->
            i < data.factors()
                ? Math.max(0, optimum.price(i))
                : -orientation.scaled().sign() * optimum.sizePrice());
    Rating.Scored scored =
        Rating.Scored.of(data, subject, radial.score(optimum), optimum.slacks(), optimum.peers());
    return (without ? scored.withPeers(optimum.peers()) : scored)
        .withScore(scored.score(), weights);
  }
}
