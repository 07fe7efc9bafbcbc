package org.deaworkbench.cli.internal;

import org.deaworkbench.core.NoPlanException;

/** No plan exists, and another command is known to give one. */
final class RefusedCommand extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RefusedCommand(NoPlanException cause, String command) {
    super(cause.getMessage() + "\nTry: " + command, cause);
  }
}
