package org.deaworkbench.core.internal.run;

import java.util.List;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Orientation;
import org.eclipse.emf.ecore.EAttribute;

/** For the analyses in which one side moves: the outputs, unless the inputs are chosen. */
public final class OneSided {
  private OneSided() {}

  public static List<Problem> check(Analysis analysis, EAttribute orientation) {
    return analysis.eGet(orientation) == Orientation.NONE
        ? List.of(Problem.error(analysis, orientation, "The orientation must be input or output."))
        : List.of();
  }

  public static <T> List<T> choices(List<T> candidates) {
    return candidates.stream().filter(choice -> choice != Orientation.NONE).toList();
  }

  /** The side that moves, which is noted in the result. */
  public static org.deaworkbench.analysis.efficiency.Orientation orientation(
      Orientation chosen, ResultBuilder result) {
    Orientation side = chosen == Orientation.INPUT ? chosen : Orientation.OUTPUT;
    result.setting("Orientation", side.getLiteral());
    return org.deaworkbench.analysis.efficiency.Orientation.valueOf(side.name());
  }
}
