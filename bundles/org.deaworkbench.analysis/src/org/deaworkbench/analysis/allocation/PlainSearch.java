package org.deaworkbench.analysis.allocation;

import java.util.ArrayList;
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
  private static final double WIDEST_HOLD = 2e-8;

  private PlainSearch() {}

  /** The optimal moves, or empty if the task has none. */
  static Optional<List<Move>> solve(Envelope envelope, Worker worker, Task task) {
    WholeProgram whole =
        new WholeProgram(envelope.data(), envelope.spanningUnits(), task, new int[0]);
    List<Double> optima = new ArrayList<>();
    Optional<Solution> last = Optional.empty();
    for (int position = 0; position < task.aims().size(); position++) {
      whole.pursue(position);
      Solution solution = worker.solve(whole.lp);
      // Rounding can put the earlier aims' optima just out of reach; then they get a little more
      // room.
      for (double room = 10 * HOLD;
          solution.status() != Status.OPTIMAL && last.isPresent();
          room *= 10) {
        if (room > WIDEST_HOLD) {
          throw new SolverException(
              "The solver lost the optimum of an earlier aim. Try another solver.");
        }
        hold(whole, optima, room);
        solution = worker.solve(whole.lp);
      }
      if (solution.status() != Status.OPTIMAL) {
        break;
      }
      optima.add(solution.objective());
      hold(whole, optima, HOLD);
      last = Optional.of(solution);
    }
    return last.map(whole::moves);
  }

  private static void hold(WholeProgram whole, List<Double> optima, double room) {
    for (int position = 0; position < optima.size(); position++) {
      whole.hold(position, optima.get(position) + room * (1 + Math.abs(optima.get(position))));
    }
  }
}
