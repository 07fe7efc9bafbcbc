package org.deaworkbench.cli.internal;

/** A command failed for a reason that is known, and is not the input's fault. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CommandFailure(String message) {
    super(message);
  }
}
