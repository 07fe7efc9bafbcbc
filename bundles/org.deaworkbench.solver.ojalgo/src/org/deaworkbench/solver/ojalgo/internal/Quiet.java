package org.deaworkbench.solver.ojalgo.internal;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ojalgo.netio.BasicLogger;

/** Keeps ojAlgo's notes out of the program's output. */
final class Quiet {
  private Quiet() {}

  /**
   * Its loggers can't be replaced, and keep the streams that they find when their class loads. So
   * they are shown streams that pass on what other threads write meanwhile, and nothing after.
   */
  static void silenceOjAlgo() {
    // Without this, it prints a note about the hardware.
    System.setProperty("shut.up.ojAlgo", "true");
    PrintStream out = System.out;
    PrintStream err = System.err;
    AtomicBoolean loading = new AtomicBoolean(true);
    System.setOut(passingOnWhile(loading, out));
    System.setErr(passingOnWhile(loading, err));
    try {
      Objects.requireNonNull(BasicLogger.ERROR);
    } finally {
      System.setOut(out);
      System.setErr(err);
      loading.set(false);
    }
  }

  private static PrintStream passingOnWhile(AtomicBoolean open, PrintStream target) {
    return new PrintStream(
        new OutputStream() {
          @Override
          public void write(int character) {
            if (open.get()) {
              target.write(character);
            }
          }
        });
  }
}
