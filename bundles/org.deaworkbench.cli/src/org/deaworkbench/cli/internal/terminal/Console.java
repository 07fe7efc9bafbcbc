package org.deaworkbench.cli.internal.terminal;

import java.io.OutputStream;
import java.io.PrintWriter;
import org.deaworkbench.io.report.Terminal;

/**
 * Where a command writes.
 *
 * @param interactive whether standard error is a terminal, which can show progress
 */
public record Console(OutputStream out, PrintWriter err, boolean interactive) {
  public void error(String message) {
    note("dea: " + message);
  }

  public void note(String message) {
    message.lines().map(Terminal::printable).forEach(err::println);
    err.flush();
  }
}
