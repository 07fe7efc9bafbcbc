package org.deaworkbench.solver.ojalgo.internal;

import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Solver;

/** ojAlgo, which is pure Java and so is always there. */
public final class OjAlgoBackend implements Backend {
  static {
    // Without this, ojAlgo prints a note about the hardware to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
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
