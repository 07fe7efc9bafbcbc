package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.ResponseRow;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.cuts.CuttingPlanes;

/**
 * The rows of one unit's program under the fitted response, for {@link CuttingPlanes}: its
 * safeguards, the chords of its response, and the facets of the frontier that it has run into. The
 * variables are its segments, each in the unit's own size, and then its breaches.
 */
@Hot
final class FittedRows {
  private static final int REMEMBERED_SUPPORTS = 4;

  private final Dataset data;
  private final UnitBlock block;
  private final int[] factors;

  /** What one of each segment's variable adds to its factor. */
  private final double[] steps;

  private final double[] widest;
  private final double[] origin;
  private final double[] planned;
  private final List<Inequality> known = new ArrayList<>();

  /** Attainable activities. The first is the last that was needed. */
  private final List<double[]> supports = new ArrayList<>();

  FittedRows(Dataset data, UnitBlock block, Formulation formulation) {
    this.data = data;
    this.block = block;
    List<Segment> segments = block.segments();
    factors = new int[segments.size()];
    steps = new double[factors.length];
    widest = new double[factors.length + formulation.safeguards().size()];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = segments.get(i).factor();
      steps[i] = segments.get(i).direction() * block.size(factors[i]);
      widest[i] = segments.get(i).length() / block.size(factors[i]);
    }
    origin = data.activity(block.unit());
    double[] start = block.start();
    Arrays.setAll(origin, factor -> origin[factor] + start[factor]);
    planned = new double[origin.length];
    supports.add(data.activity(block.unit()));
    for (int i = 0; i < formulation.safeguards().size(); i++) {
      addSafeguard(formulation, formulation.safeguards().get(i), factors.length + i);
    }
  }

  /** Each variable's upper bound. */
  double[] widest() {
    return widest;
  }

  /** The move at a point that breaks no row, which must be the last that was asked about. */
  Move move(double[] point) {
    double[] change = block.start();
    for (int i = 0; i < factors.length; i++) {
      Segment segment = block.segments().get(i);
      change[factors[i]] +=
          point[i] >= widest[i]
              ? segment.direction() * segment.length()
              : Math.max(0, point[i]) * steps[i];
    }
    return new Move(change, supports.get(0));
  }

  /** Whether going along an edge changes any factor. */
  boolean moves(double[] edge) {
    double length = 0;
    double net = 0;
    double most = 0;
    for (int i = 0; i < factors.length; i++) {
      // The segments of a factor lie side by side.
      net = (i > 0 && factors[i] == factors[i - 1] ? net : 0) + Math.signum(steps[i]) * edge[i];
      length += Math.abs(edge[i]);
      most += i + 1 == factors.length || factors[i] != factors[i + 1] ? Math.abs(net) : 0;
    }
    return most > Tolerances.EQUALITY * length;
  }

  /** The frontier is asked last, since that can take a program of its own. */
  Optional<Inequality> brokenAt(Envelope.Solving solving, double[] point, double tolerance) {
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).isBrokenAt(point, tolerance)) {
        return Optional.of(known.get(i));
      }
    }
    System.arraycopy(origin, 0, planned, 0, origin.length);
    for (int i = 0; i < factors.length; i++) {
      planned[factors[i]] += steps[i] * point[i];
    }
    List<ResponseRow> response = block.reach().response();
    for (int i = 0; i < response.size(); i++) {
      Inequality row = row(response.get(i).tightest(planned));
      if (row.isBrokenAt(point, tolerance)) {
        return Optional.of(row);
      }
    }
    return isSupported()
        ? Optional.empty()
        : facet(solving).filter(row -> row.isBrokenAt(point, tolerance));
  }

  private void addSafeguard(Formulation formulation, Aim safeguard, int breach) {
    double[] coefficients = new double[widest.length];
    double atStart = block.rise(safeguard, block.start());
    double most = 1 + Math.abs(atStart);
    for (int i = 0; i < factors.length; i++) {
      coefficients[i] = block.rise(safeguard, block.segments().get(i)) * Math.abs(steps[i]);
      most += Math.max(0, coefficients[i]) * widest[i];
    }
    coefficients[breach] = -1;
    widest[breach] = Math.min(most, formulation.mostBreach(safeguard));
    known.add(new Inequality(coefficients, -atStart));
  }

  private Inequality row(Inequality inequality) {
    double[] coefficients = new double[widest.length];
    for (int i = 0; i < factors.length; i++) {
      coefficients[i] = inequality.coefficients()[factors[i]] * steps[i];
    }
    return new Inequality(coefficients, -inequality.excess(origin));
  }

  private boolean isSupported() {
    for (int i = 0; i < supports.size(); i++) {
      boolean covers = true;
      for (int factor = 0; covers && factor < planned.length; factor++) {
        covers =
            data.sign(factor) * (supports.get(i)[factor] - planned[factor])
                >= -Tolerances.CANCELLATION * block.size(factor);
      }
      if (covers) {
        Collections.swap(supports, 0, i);
        return true;
      }
    }
    return false;
  }

  /**
   * Goes from the planned values to the frontier. If they lie beyond it, returns the facet there.
   */
  private Optional<Inequality> facet(Envelope.Solving solving) {
    Program program =
        new Program(
                data,
                Arrays.stream(planned).map(value -> Math.max(0, value)).toArray(),
                block.reach().returns())
            .computed()
            .near(block.unit());
    Program.Variable room = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int factor : data.factorsWhere(role -> !role.isFixed())) {
      program.move(factor, room, data.sign(factor) * block.size(factor));
    }
    program.minimise().plus(room, -1);
    Optimum optimum = solving.solve(program).optimum();
    double[] support = block.reach().support(data, optimum.peers());
    supports.add(0, support);
    supports.subList(Math.min(REMEMBERED_SUPPORTS, supports.size()), supports.size()).clear();
    if (optimum.value(room) >= 0) {
      return Optional.empty();
    }
    double[] normal = new double[planned.length];
    Arrays.setAll(normal, factor -> data.sign(factor) * Math.max(0, optimum.price(factor)));
    // Rounding in the prices must not cut off the unit as it is.
    double most =
        Math.max(
            Inequality.dot(normal, support), Inequality.dot(normal, data.activity(block.unit())));
    known.add(row(new Inequality(normal, most)));
    return Optional.of(known.get(known.size() - 1));
  }
}
