package org.deaworkbench.solver.ojalgo.internal;

import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Solver;

/** ojAlgo, which is pure Java and so is always there. */
public final class OjAlgoBackend implements Backend {
  static {
    Quiet.silenceOjAlgo();
  }

  @Override
  public Availability availability() {
    return new Availability.Available("55.2");
  }

  @Override
  public boolean solvesIntegers() {
    return true;
  }

  @Override
  public Solver open() {
    return new OjAlgoSolver();
  }
}
