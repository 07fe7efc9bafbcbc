package org.deaworkbench.analysis.inference;

import java.util.Optional;
import java.util.function.Function;
import org.deaworkbench.lp.Tolerances;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Finds where a mean log-likelihood is greatest, by damped Newton steps. */
final class NewtonAscent {
  private static final int MOST_STEPS = 300;

  /** A function's value at a point, its gradient, and minus its second derivatives. */
  record Slope(RealVector at, double value, RealVector gradient, RealMatrix curvature) {}

  private NewtonAscent() {}

  /** Empty if no maximum is reached. */
  static Optional<Slope> from(RealVector start, Function<RealVector, Slope> slope) {
    Slope here = slope.apply(start);
    double damping = 0;
    for (int step = 0; step < MOST_STEPS && Double.isFinite(here.value()); step++) {
      if (here.gradient().getLInfNorm() < Tolerances.DUAL_FEASIBILITY) {
        return Optional.of(here);
      }
      Optional<Slope> there = step(here, damping).map(here.at()::add).map(slope);
      if (there.isPresent() && there.get().value() >= here.value() - Tolerances.LAST_DIGITS) {
        here = there.get();
        damping /= 10;
      } else {
        damping = Math.max(1e-6, 10 * damping);
      }
    }
    return Optional.empty();
  }

  /** Empty unless the matrix is positive definite. */
  static Optional<DecompositionSolver> solver(RealMatrix curvature) {
    try {
      return Optional.of(
          new CholeskyDecomposition(curvature, Tolerances.EQUALITY, Tolerances.LAST_DIGITS)
              .getSolver());
    } catch (MathIllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Optional<RealVector> step(Slope slope, double damping) {
    return solver(
            slope
                .curvature()
                .add(
                    MatrixUtils.createRealIdentityMatrix(slope.gradient().getDimension())
                        .scalarMultiply(damping)))
        .map(solver -> solver.solve(slope.gradient()));
  }
}
