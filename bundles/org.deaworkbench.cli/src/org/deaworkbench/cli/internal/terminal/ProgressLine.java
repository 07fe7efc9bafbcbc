package org.deaworkbench.cli.internal.terminal;

import org.eclipse.core.runtime.NullProgressMonitor;

/** Shows a long run's progress on one line of the terminal, and wipes it at the end. */
public final class ProgressLine extends NullProgressMonitor {
  private static final long QUIET_NANOS = 1_000_000_000;

  private final Console console;
  private final long start = System.nanoTime();
  private int shown;

  public ProgressLine(Console console) {
    this.console = console;
  }

  @Override
  public void subTask(String name) {
    if (console.interactive() && System.nanoTime() - start > QUIET_NANOS) {
      show(name);
    }
  }

  @Override
  public void done() {
    if (shown > 0) {
      show("");
    }
  }

  private void show(String text) {
    console.err().print("\r" + " ".repeat(shown) + "\r" + text);
    console.err().flush();
    shown = text.length();
  }
}
