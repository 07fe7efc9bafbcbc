package org.deaworkbench.analysis.allocation;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/** Solves a {@link Task} as one linear program, aim after aim. */
final class PlainSearch {
  private static final double HOLD = 1e-11;

  private PlainSearch() {}

  /** The optimal moves, or empty if the task has none. */
  static Optional<List<Move>> solve(Envelope envelope, Worker worker, Task task) {
    WholeProgram whole =
        new WholeProgram(envelope.data(), envelope.spanningUnits(), task, new int[0]);
    Optional<Solution> last = Optional.empty();
    for (int position = 0; position < task.aims().size(); position++) {
      whole.pursue(position);
      Solution solution = worker.solve(whole.lp);
      if (solution.status() != Status.OPTIMAL) {
        if (last.isPresent()) {
          throw new SolverException(
              "The solver lost the optimum of an earlier aim. Try another solver.");
        }
        break;
      }
      whole.hold(position, solution.objective() + HOLD * (1 + Math.abs(solution.objective())));
      last = Optional.of(solution);
    }
    return last.map(whole::moves);
  }
}
