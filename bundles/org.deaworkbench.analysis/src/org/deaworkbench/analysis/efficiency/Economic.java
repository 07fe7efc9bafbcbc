package org.deaworkbench.analysis.efficiency;

import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * Cost and revenue efficiency (Farrell 1957), and Nerlovian profit inefficiency (Chambers, Chung
 * and Färe 1998). The priced factors are chosen freely at the unit's own prices, and the others are
 * held.
 *
 * @param prices for each unit and factor; read only for the factors that the kind prices
 */
public record Economic(Kind kind, Returns returns, double[][] prices) {
  /** What is optimised. */
  public enum Kind {
    COST,
    REVENUE,
    PROFIT;

    boolean prices(Role role) {
      return role == Role.INPUT && this != REVENUE || role == Role.OUTPUT && this != COST;
    }
  }

  /**
   * A rating split into its technical and its allocative part, which multiply (for profit: add) to
   * the score.
   *
   * @param observed today's cost, revenue or profit
   * @param best the least cost, or the greatest revenue or profit
   */
  public record Split(
      Rating rating, double technical, double allocative, double observed, double best) {
    static Split none(Rating rating) {
      return new Split(rating, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
  }

  public List<Split> rateAll(Envelope envelope, Workers workers) {
    return envelope.eachUnit(workers, "Scoring units", this::rate);
  }

  private Split rate(Envelope.Solving solving, int unit) {
    Dataset data = solving.data();
    double technical = technical(solving, unit);
    Program program = Program.of(data, unit, returns);
    Program.Goal loss = program.minimise();
    double observed = 0;
    double turnover = 0;
    for (int factor : data.factorsWhere(kind::prices)) {
      Program.Variable amount = program.variable(0, Double.POSITIVE_INFINITY);
      program.require(factor, 0);
      program.move(factor, amount, 1);
      loss.plus(amount, -data.sign(factor) * prices[unit][factor]);
      observed += data.sign(factor) * prices[unit][factor] * data.value(unit, factor);
      turnover += prices[unit][factor] * data.value(unit, factor);
    }
    if (turnover == 0) {
      return Split.none(new Rating.Unscored("undefined: all of its priced values are 0"));
    }
    Outcome outcome = solving.solve(program.thenLargestSlacks());
    if (!(outcome instanceof Optimum optimum)) {
      return Split.none(Rating.Unscored.of(outcome));
    }
    double best = -optimum.value(loss);
    double shortfall =
        best - observed < Rating.ROUNDING * turnover ? 0 : (best - observed) / turnover;
    double score =
        kind == Kind.PROFIT ? shortfall : kind == Kind.COST ? best / observed : observed / best;
    double allocative =
        kind == Kind.PROFIT ? Math.max(0, score - technical) : Rating.rounded(score / technical);
    int sign = kind == Kind.COST ? -1 : 1;
    return new Split(
        Rating.Scored.of(data, unit, score, optimum.slacks(), optimum.peers()),
        technical,
        allocative,
        sign * observed,
        sign * best);
  }

  private double technical(Envelope.Solving solving, int unit) {
    if (kind == Kind.PROFIT) {
      return new Directional(returns, kind::prices, false).rate(solving, unit).score();
    }
    Radial radial = new Radial(returns, kind == Kind.COST ? Orientation.INPUT : Orientation.OUTPUT);
    return radial.efficiency(
        radial.score(solving, solving.data().activity(unit), List.of(Peers.only(unit))));
  }
}
