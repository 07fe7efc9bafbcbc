package org.deaworkbench.analysis.allocation.sampling;

import java.util.Optional;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.allocation.problem.ResponseRow;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;

/** Takes a drawn change back to the edge of what its unit can attain, where the best moves lie. */
record Attainment(UnitTrials trials, Region region, Envelope.Solving solving) {
  private static final int MOST_NEWTON_STEPS = 6;

  /**
   * Empty if the change can't be made attainable. It is changed in place.
   *
   * @param yielding which factors may give way
   * @param support an attainable activity, which may spare a program
   */
  Optional<Move> of(double[] change, boolean[] yielding, double[] support) {
    if (!followResponse(change)) {
      return Optional.empty();
    }
    return (covers(support, change) ? Optional.of(support) : reachFrontier(change, yielding))
        .filter(found -> followResponse(change))
        .map(found -> new Move(change, found));
  }

  private boolean covers(double[] support, double[] change) {
    double[] required = reach().stretched(planned(change));
    for (int factor = 0; factor < change.length; factor++) {
      double room = solving.data().sign(factor) * (support[factor] - required[factor]);
      if (room < -Tolerances.CANCELLATION * required[factor]) {
        return false;
      }
    }
    return true;
  }

  /** The yielding factors go the same share of the way to their worst bounds. */
  private Optional<double[]> reachFrontier(double[] change, boolean[] yielding) {
    Dataset data = solving.data();
    Program program =
        new Program(data, reach().stretched(planned(change)), reach().returns())
            .computed()
            .near(trials.unit);
    Program.Variable room = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    double[] steps = new double[change.length];
    boolean anyYields = false;
    for (int factor = 0; factor < change.length; factor++) {
      if (yielding[factor] && !trials.problem.isWhole(factor)) {
        double worst = (data.sign(factor) > 0 ? region.lower() : region.upper())[factor];
        steps[factor] = change[factor] - worst;
        anyYields |= steps[factor] != 0;
      }
    }
    for (int factor = 0; factor < change.length; factor++) {
      double step = anyYields ? steps[factor] : data.sign(factor) * trials.sizes[factor];
      program.move(factor, room, reach().stretch()[factor] * step);
    }
    program.minimise().plus(room, -1);
    if (!(solving.solve(program) instanceof Optimum optimum)
        || optimum.value(room) < (anyYields ? -1 : -Tolerances.BACKWARD_ERROR)) {
      return Optional.empty();
    }
    for (int factor = 0; optimum.value(room) < 0 && factor < change.length; factor++) {
      change[factor] = region.clip(factor, change[factor] + optimum.value(room) * steps[factor]);
    }
    return Optional.of(reach().support(data, optimum.peers()));
  }

  /** Worsens each result until it keeps the fitted response, and says whether its bounds let it. */
  private boolean followResponse(double[] change) {
    for (ResponseRow row : reach().response()) {
      int result = row.result();
      for (int step = 0; ; step++) {
        double[] planned = planned(change);
        Inequality tightest = row.tightest(planned);
        if (tightest.excess(planned) <= Tolerances.PRIMAL_FEASIBILITY) {
          break;
        }
        double worse = change[result] - tightest.excess(planned) / tightest.coefficients()[result];
        int sign = solving.data().sign(result);
        change[result] = trials.problem.isWhole(result) ? sign * Math.floor(sign * worse) : worse;
        if (step == MOST_NEWTON_STEPS || region.clip(result, change[result]) != change[result]) {
          return false;
        }
      }
    }
    return true;
  }

  private double[] planned(double[] change) {
    double[] planned = new double[change.length];
    for (int factor = 0; factor < planned.length; factor++) {
      planned[factor] = Math.max(0, trials.range.activity()[factor] + change[factor]);
    }
    return planned;
  }

  private Reach reach() {
    return trials.range.reach();
  }
}
