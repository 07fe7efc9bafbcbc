package org.deaworkbench.solver;

/** Whether a backend can run on this machine. */
public sealed interface Availability {
  /**
   * It can.
   *
   * @param version of the underlying solver
   */
  record Available(String version) implements Availability {}

  /**
   * It can't.
   *
   * @param reason a sentence on what is missing
   * @param remedy a sentence on how to get it
   */
  record Unavailable(String reason, String remedy) implements Availability {}
}
