package org.deaworkbench.analysis.allocation.check;

import java.util.Arrays;
import java.util.List;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.mpss.Mpss;
import org.deaworkbench.analysis.mpss.Position;

/** Finds anew where the units would stand with other values, since a plan holds their targets. */
public final class Reevaluation {
  private final Today today;

  public Reevaluation(Today today) {
    this.today = today;
  }

  /** The position of each unit's activity. */
  public List<Position> of(List<double[]> activities) {
    return today
        .envelope()
        .eachUnit(
            today.workers(),
            "Re-evaluating the plan",
            (solving, unit) ->
                Arrays.equals(activities.get(unit), today.data().activity(unit))
                    ? today.position(unit)
                    : Mpss.position(
                            solving,
                            unit,
                            activities.get(unit),
                            List.of(today.position(unit).peers()))
                        .orElseThrow(Mpss::lost));
  }
}
