package org.deaworkbench.cli.internal.terminal;

/** A command failed for a reason that is known, and is not the input's fault. */
public final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CommandFailure(String message) {
    super(message);
  }
}
