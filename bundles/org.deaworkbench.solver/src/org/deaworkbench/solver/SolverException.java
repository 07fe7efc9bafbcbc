package org.deaworkbench.solver;

/** A solver failed, or gave an answer that did not pass the check. */
public class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** With a message for the user. */
  public SolverException(String message) {
    super(message);
  }

  /** With a message for the user, and the fault behind it. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
