package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/** Solves a {@link Formulation} as one linear program, aim after aim. */
final class PlainSearch {
  private static final double WIDEST_HOLD = 2 * Tolerances.INHERITED_ERROR;

  private PlainSearch() {}

  /**
   * The optimal moves, or empty if the formulation has none.
   *
   * @param chords to start from; it adds those that an optimum breaks
   */
  static Optional<List<Move>> solve(
      Envelope envelope, Worker worker, Formulation formulation, Chords chords) {
    Optional<List<Move>> moves;
    do {
      moves =
          solve(
              new SingleProgram(
                  envelope.data(), envelope.spanningUnits(), formulation, new int[0], chords),
              worker,
              formulation);
    } while (moves.isPresent() && chords.addBroken(moves.get()));
    return moves;
  }

  private static Optional<List<Move>> solve(
      SingleProgram program, Worker worker, Formulation formulation) {
    List<Double> optima = new ArrayList<>();
    Optional<Solution> last = Optional.empty();
    for (int position = 0; position < formulation.aims().size(); position++) {
      program.pursue(position);
      Solution solution =
          optima.isEmpty() ? worker.solve(program.lp) : solveHolding(program, worker, optima);
      if (solution.status() != Status.OPTIMAL) {
        break;
      }
      optima.add(solution.objective());
      last = Optional.of(solution);
    }
    return last.map(program::moves);
  }

  /** Rounding can put the earlier aims' optima just out of reach; then they get more room. */
  private static Solution solveHolding(SingleProgram program, Worker worker, List<Double> optima) {
    SolverException failure =
        new SolverException("The solver lost the optimum of an earlier aim. Try another solver.");
    for (double room = Tolerances.PRIMAL_FEASIBILITY; room <= WIDEST_HOLD; room *= 10) {
      hold(program, optima, room);
      try {
        Solution solution = worker.solve(program.lp);
        if (solution.status() == Status.OPTIMAL) {
          return solution;
        }
      } catch (SolverException stalled) {
        failure.addSuppressed(stalled);
      }
    }
    throw failure;
  }

  private static void hold(SingleProgram program, List<Double> optima, double room) {
    for (int position = 0; position < optima.size(); position++) {
      program.hold(position, optima.get(position) + room * (1 + Math.abs(optima.get(position))));
    }
  }
}
