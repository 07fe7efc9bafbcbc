package org.deaworkbench.cli.internal.terminal;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.function.Supplier;
import org.deaworkbench.io.report.Terminal;

/**
 * Where a command writes.
 *
 * @param interactive whether standard error is a terminal, which can show progress
 * @param input gives all of standard input, as often as it is asked
 */
public record Console(
    OutputStream out, PrintWriter err, boolean interactive, Supplier<byte[]> input) {
  /** With the standard input of this process. */
  public Console(OutputStream out, PrintWriter err, boolean interactive) {
    this(out, err, interactive, new StandardInput());
  }

  public void error(String message) {
    note("dea: " + message);
  }

  public void note(String message) {
    message.lines().map(Terminal::printable).forEach(err::println);
    err.flush();
  }
}
