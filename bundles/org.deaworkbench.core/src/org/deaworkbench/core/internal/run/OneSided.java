package org.deaworkbench.core.internal.run;

import org.deaworkbench.analysis.efficiency.Orientation;

/** For the analyses in which one side moves: the outputs, unless the inputs are chosen. */
public final class OneSided {
  private OneSided() {}

  /** The side that moves, which is noted in the result. */
  public static Orientation orientation(
      org.deaworkbench.model.study.Orientation chosen, ResultBuilder result) {
    boolean input = chosen == org.deaworkbench.model.study.Orientation.INPUT;
    result.setting("Orientation", input ? "input" : "output");
    return input ? Orientation.INPUT : Orientation.OUTPUT;
  }
}
