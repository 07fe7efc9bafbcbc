package org.deaworkbench.lp.dense;

import java.util.Optional;
import org.deaworkbench.solver.Status;

/** One way to solve a {@link DenseProgram}, which may go on from its last answer. */
interface Engine {
  /** The program is a new one, or another engine has changed its values. */
  void restart();

  /** At an optimum, the program has the values and the duals. Empty if the engine failed. */
  Optional<Status> solve();
}
