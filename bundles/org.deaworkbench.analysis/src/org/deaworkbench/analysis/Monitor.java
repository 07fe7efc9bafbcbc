package org.deaworkbench.analysis;

/** Watches a computation. Both methods are called from any of its threads. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor SILENT = (step, done, total) -> {};

  void progress(String step, int done, int total);

  default boolean isCancelled() {
    return false;
  }
}
