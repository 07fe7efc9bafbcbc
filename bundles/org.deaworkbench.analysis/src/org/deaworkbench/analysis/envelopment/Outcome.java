package org.deaworkbench.analysis.envelopment;

import org.deaworkbench.solver.SolverException;

/** What a program came to. */
public sealed interface Outcome permits Optimum, Outcome.Failure {
  /** The ways to have no optimum. */
  enum Failure implements Outcome {
    INFEASIBLE,
    UNBOUNDED
  }

  /** The optimum of a program that must have one. */
  default Optimum optimum() {
    if (this instanceof Optimum optimum) {
      return optimum;
    }
    throw new SolverException(
        "The solver found no optimum (" + this + ") where one exists. Try another solver.");
  }
}
