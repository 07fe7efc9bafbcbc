package org.deaworkbench.analysis;

/** How the linear programs are formed. The answers are the same. */
public enum Strategy {
  /** Small programs over a few peers, solved by our own simplex, with the others priced outside. */
  FAST,
  /** The same programs, every one of them solved by the backend. */
  ON_BACKEND,
  /**
   * Every unit as a column, and allocation as one program: the tests' oracle and the benchmark's
   * baseline.
   */
  PLAIN
}
