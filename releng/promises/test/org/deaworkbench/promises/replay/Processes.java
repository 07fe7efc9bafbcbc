package org.deaworkbench.promises.replay;

import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end. */
final class Processes {
  private static final int PATIENCE_SECONDS = 180;

  private Processes() {}

  static int exitCodeOf(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException(builder.command() + " did not end.");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      process.destroyForcibly();
    }
  }
}
