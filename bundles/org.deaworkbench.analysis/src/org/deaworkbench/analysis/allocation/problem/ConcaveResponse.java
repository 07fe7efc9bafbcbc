package org.deaworkbench.analysis.allocation.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.response.Elasticities;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;

/**
 * An output stays below {@code base * product of x[i] ^ b[i]}, where x is a driver over its base.
 *
 * <p>With y for the output over its base, and one more term that has x = 1 and what the b lack of
 * 1, that is {@code sum of b[i] * y * ln(x[i] / y) >= 0}. The search takes the logarithm by its
 * chords on a fixed grid. So the row is a polyhedron, within 5e-7 of the truth and on its cautious
 * side, and every way of solving has the same linear program.
 */
@Hot
public record ConcaveResponse(int result, double base, List<Term> terms) implements ResponseRow {
  /** A driver, or with the factor {@link #CONSTANT} the term whose x is 1. */
  public record Term(int factor, double elasticity, double base) {
    double share(double[] planned) {
      return factor == CONSTANT ? 1 : planned[factor] / base;
    }
  }

  public static final int CONSTANT = -1;

  /** The chords are numbered from minus this to this, and reach from 1/10,000 to 10,000. */
  public static final int LAST_CHORD = 4605;

  /** The step in the logarithm from one chord to the next. */
  public static final double GRID = 2e-3;

  /** Below the grid the logarithm counts as minus infinity: x must be at least this times y. */
  private static final double LEAST_RATIO = Math.exp(-LAST_CHORD * GRID);

  private static final double[] SLOPES =
      IntStream.rangeClosed(-LAST_CHORD, LAST_CHORD)
          .mapToDouble(
              chord -> chord == LAST_CHORD ? 0 : GRID / Math.expm1(GRID) / Math.exp(chord * GRID))
          .toArray();
  private static final double INTERCEPT = -GRID / Math.expm1(GRID);

  static ConcaveResponse of(Elasticities fit, double[] activity, double[] base) {
    List<Term> terms = new ArrayList<>();
    double rest = 1;
    for (int factor = 0; factor < base.length; factor++) {
      if (fit.drivers()[factor] > 0 && base[factor] > 0) {
        terms.add(new Term(factor, fit.drivers()[factor], base[factor]));
        rest -= fit.drivers()[factor];
      }
    }
    if (rest > Tolerances.EQUALITY) {
      terms.add(new Term(CONSTANT, rest, 1));
    }
    int result = fit.result();
    // A gain that lifts an undesirable input's base must still let the unit stay as it is.
    double unchanged = fit.expected(base, activity);
    double lift =
        Arrays.equals(base, activity)
            ? 1
            : Math.max(1, activity[result] / unchanged * (1 + GRID * GRID / 8));
    return new ConcaveResponse(result, base[result] * lift, List.copyOf(terms));
  }

  /** A chord is {@code intercept + slope * ratio}. */
  private static double slope(int chord) {
    return SLOPES[chord + LAST_CHORD];
  }

  private static double intercept(int chord) {
    return chord * GRID + (chord == LAST_CHORD ? 0 : INTERCEPT);
  }

  /** The chord that stands for the logarithm in a term, at these values. */
  public int chord(Term term, double[] planned) {
    double ratio = Math.max(0, term.share(planned)) * base / planned[result];
    return planned[result] > 0
        ? (int) Math.max(-LAST_CHORD, Math.min(LAST_CHORD, Math.floor(Math.log(ratio) / GRID)))
        : LAST_CHORD;
  }

  @Override
  public double excess(double[] planned) {
    double limit = 1;
    for (Term term : terms) {
      limit *= Math.pow(term.share(planned), term.elasticity());
    }
    return planned[result] / base - limit;
  }

  @Override
  public Inequality tightest(double[] planned) {
    double[] coefficients = new double[planned.length];
    double most = 0;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term.factor() != CONSTANT
          && term.share(planned) < LEAST_RATIO * (planned[result] / base - Tolerances.EQUALITY)) {
        return floor(term, planned.length);
      }
      most += add(coefficients, term, chord(term, planned), term.elasticity());
    }
    return new Inequality(coefficients, most);
  }

  /** That y times one chord of a term is at least 0. The row is a weighted sum of these. */
  public Inequality atLeastZero(Term term, int chord, int factors) {
    double[] coefficients = new double[factors];
    return new Inequality(coefficients, add(coefficients, term, chord, 1));
  }

  /** Returns what it adds to the right side. */
  private double add(double[] coefficients, Term term, int chord, double weight) {
    coefficients[result] -= weight * intercept(chord) / base;
    if (term.factor() == CONSTANT) {
      return weight * slope(chord);
    }
    coefficients[term.factor()] -= weight * slope(chord) / term.base();
    return 0;
  }

  /** The inequality that keeps a driver's term on the grid. */
  public Inequality floor(Term term, int factors) {
    double[] coefficients = new double[factors];
    coefficients[result] = 1 / base;
    coefficients[term.factor()] = -1 / (LEAST_RATIO * term.base());
    return new Inequality(coefficients, 0);
  }
}
