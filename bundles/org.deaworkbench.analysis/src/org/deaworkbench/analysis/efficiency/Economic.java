package org.deaworkbench.analysis.efficiency;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * Cost and revenue efficiency (Farrell 1957), and Nerlovian profit inefficiency (Chambers, Chung
 * and Färe 1998). The priced factors are chosen freely at the unit's own prices, and the others are
 * held.
 *
 * @param prices for each row of the study and each factor; read only for the factors that the kind
 *     prices
 */
public record Economic(Kind kind, Returns returns, double[][] prices) implements Model {
  /** What is optimised. */
  public enum Kind {
    COST,
    REVENUE,
    PROFIT;

    boolean prices(Role role) {
      return role == Role.INPUT && this != REVENUE || role == Role.OUTPUT && this != COST;
    }
  }

  /** The positions of a rating's details. The two parts multiply (for profit: add) to the score. */
  public enum Detail {
    TECHNICAL,
    ALLOCATIVE,
    /** Today's cost, revenue or profit. */
    OBSERVED,
    /** The least cost, or the greatest revenue or profit. */
    BEST
  }

  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    Dataset data = solving.data();
    double[] price = prices[subject.row()];
    double technical = technical(solving, subject);
    Program program = subject.program(data, returns);
    Program.Goal loss = program.minimise();
    double observed = 0;
    double turnover = 0;
    for (int factor : data.factorsWhere(kind::prices)) {
      Program.Variable amount = program.variable(0, Double.POSITIVE_INFINITY);
      program.require(factor, 0);
      program.move(factor, amount, 1);
      loss.plus(amount, -data.sign(factor) * price[factor]);
      observed += data.sign(factor) * price[factor] * subject.activity()[factor];
      turnover += price[factor] * subject.activity()[factor];
    }
    if (turnover == 0) {
      return new Rating.Unscored("undefined: all of its priced values are 0");
    }
    Outcome outcome = solving.solve(program.thenLargestSlacks());
    if (!(outcome instanceof Optimum optimum)) {
      return Rating.Unscored.of(outcome);
    }
    double best = -optimum.value(loss);
    double shortfall =
        (subject.isPeer() ? best - observed : Math.abs(best - observed))
                < Tolerances.EQUALITY * turnover
            ? 0
            : (best - observed) / turnover;
    double score =
        kind == Kind.PROFIT ? shortfall : kind == Kind.COST ? best / observed : observed / best;
    double allocative =
        kind == Kind.PROFIT ? Math.max(0, score - technical) : Rating.rounded(score / technical);
    int sign = kind == Kind.COST ? -1 : 1;
    Rating.Scored scored =
        Rating.Scored.of(data, subject, score, optimum.slacks(), optimum.peers());
    return scored.withScore(scored.score(), technical, allocative, sign * observed, sign * best);
  }

  private double technical(Envelope.Solving solving, Subject subject) {
    if (kind == Kind.PROFIT) {
      return new Directional(returns, kind::prices, Direction.OWN, false)
          .rate(solving, subject)
          .score();
    }
    Radial radial = new Radial(returns, kind == Kind.COST ? Orientation.INPUT : Orientation.OUTPUT);
    return radial.efficiency(radial.score(solving, subject));
  }
}
