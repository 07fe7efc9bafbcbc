package org.deaworkbench.cli.internal.command;

import org.deaworkbench.core.NoPlanException;

/** No plan exists, and another command is known to give one. */
public final class RefusedCommand extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RefusedCommand(NoPlanException cause, String command) {
    super(cause.getMessage() + "\nTry: " + command, cause);
  }
}
