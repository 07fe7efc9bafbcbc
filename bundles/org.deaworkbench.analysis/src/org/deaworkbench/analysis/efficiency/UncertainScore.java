package org.deaworkbench.analysis.efficiency;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;

/**
 * Despotis and Smirlis (2002): a unit's radial score where its own values are at one end of their
 * ranges, and its peers' at the other. It is among its peers with the values that it is scored at.
 *
 * @param own the values at which each row of the study is scored
 */
public record UncertainScore(Radial radial, Dataset own) implements Model {
  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    double[] activity = own.activity(subject.row());
    if (radial.hasNothingToScale(solving.data(), activity)) {
      return radial.nothingToScale();
    }
    Radial.Formulation others = radial.formulate(solving.data(), activity);
    subject.self().ifPresent(others.program()::without);
    Outcome outcome = solving.solve(others.program());
    double score = outcome instanceof Optimum optimum ? others.score(optimum) : Double.NaN;
    // Where no mix of the others does as well, the unit itself is the frontier.
    if (subject.isPeer()
        && outcome != Outcome.Failure.UNBOUNDED
        && !(radial.efficiency(score) < 1)) {
      score = 1;
    }
    return Double.isNaN(score)
        ? Rating.Unscored.of(outcome)
        : new Rating.Scored(
            score, activity, new double[activity.length], Peers.NONE, new double[0]);
  }
}
