package org.deaworkbench.analysis.envelopment;

import java.util.Optional;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.ray.RaySimplex;

/**
 * Column generation on the {@link RaySimplex}, for programs that {@linkplain Program#isRay only
 * move along a ray}, as radial ones do. It gives up on anything that {@link RayCertificate} does
 * not pass. For one thread.
 */
@Hot
final class RaySolver {
  /** More points make each iteration slower, and fewer leave more to find in further rounds. */
  private static final int WORKING_POINTS = 320;

  private static final int MOST_ROUNDS = 6;

  private final RayColumns columns;
  private final RaySimplex simplex;
  private final RayCertificate certificate;

  RaySolver(Technology technology, Candidates candidates, Returns returns) {
    columns = new RayColumns(technology, returns);
    simplex = new RaySimplex(columns, columns.slacks() + WORKING_POINTS, columns.slacks());
    certificate = new RayCertificate(columns, simplex.basis(), candidates);
    for (int slack = 0; slack < columns.slacks(); slack++) {
      simplex.addColumn(slack);
    }
    if (candidates.points().length <= WORKING_POINTS) {
      addPoints(candidates.points());
    }
  }

  /** Empty if the program must be solved in the usual way. */
  Optional<Optimum> solve(Program program) {
    columns.load(program);
    boolean hasStart = simplex.chooseStart();
    for (int round = 0; hasStart && round < MOST_ROUNDS && simplex.solve(); round++) {
      int[] improving = certificate.improvingPoints(program);
      if (improving.length == 0) {
        Optional<Optimum> optimum = certificate.optimum(program, simplex.basicValues());
        if (optimum.isPresent()) {
          simplex.cacheBasis();
        }
        return optimum;
      }
      addPoints(improving);
    }
    return Optional.empty();
  }

  /** Takes the usual way's answer to the program just given up on. */
  void addWarmStart(Facet facet) {
    simplex.addWarmStart(columns.spanning(facet));
  }

  private void addPoints(int[] points) {
    for (int point : points) {
      simplex.addColumn(columns.columnOf(point));
    }
  }
}
