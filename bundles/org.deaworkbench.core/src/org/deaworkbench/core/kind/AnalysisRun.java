package org.deaworkbench.core.kind;

import java.util.List;
import java.util.function.Function;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;

/**
 * What an analysis works with: the data, the user's solver, and the result so far.
 *
 * @noimplement Methods may be added.
 */
public interface AnalysisRun {
  /** The work on one item. It must not depend on which thread runs it, or on what ran before. */
  @FunctionalInterface
  interface ItemWork<T> {
    /** {@code solver} gives checked answers, and ends the run if the user cancels. */
    T run(Function<LinearProgram, Solution> solver, int item);
  }

  /** The units that the analysis covers. */
  List<Unit> units();

  /** The factors that have a role in it. */
  List<Factor> factors();

  /** A value, by the positions in {@link #units} and {@link #factors}. */
  double value(int unit, int factor);

  /**
   * Does the work for the items from 0 up to {@code count}, on the run's threads, and lists the
   * results in that order. The user sees {@code step} with the progress.
   */
  <T> List<T> solveEach(String step, int count, ItemWork<T> work);

  /** Where the findings go. */
  ResultWriter result();
}
