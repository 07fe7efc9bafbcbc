package org.deaworkbench.analysis;

import java.util.function.IntFunction;
import org.deaworkbench.solver.LinearProgram;

/** Takes programs written out whole, for other solvers. Called from several threads. */
@FunctionalInterface
public interface Exporter {
  /** {@code optimum} is the least cost that was found here, or NaN if there is none. */
  void export(
      String name,
      String title,
      LinearProgram program,
      IntFunction<String> columnName,
      double optimum);
}
