package org.deaworkbench.analysis;

/** How the linear programs are formed. The answers are the same. */
public enum Strategy {
  /** Small programs over a few peers, with the others priced outside the solver. */
  FAST,
  /**
   * Every unit as a column, and allocation as one program: the tests' oracle and the benchmark's
   * baseline.
   */
  PLAIN
}
