package org.deaworkbench.core.internal.run;

import org.deaworkbench.analysis.Monitor;
import org.deaworkbench.model.Decimals;
import org.eclipse.core.runtime.IProgressMonitor;

/** Passes progress from many threads to an Eclipse monitor, a few times a second. */
public final class ProgressAdapter implements Monitor {
  private static final long INTERVAL_NANOS = 100_000_000;

  private final IProgressMonitor monitor;
  private volatile long next = System.nanoTime();

  public ProgressAdapter(IProgressMonitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public void progress(String step, int done, int total) {
    long now = System.nanoTime();
    if (now - next >= 0) {
      next = now + INTERVAL_NANOS;
      synchronized (this) {
        monitor.subTask(step + ": " + Decimals.fixed(done, 0) + " of " + Decimals.fixed(total, 0));
      }
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
