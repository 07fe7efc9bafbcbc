package org.deaworkbench.analysis.backtest;

/** A way to forecast the change in an output. */
public enum Way {
  /** Along the earlier period's frontier, with no gain in efficiency. */
  FRONTIER,
  /** By the fit on the earlier period. */
  TABLE,
  /** By the fit on all changes up to the earlier period. */
  HISTORY
}
