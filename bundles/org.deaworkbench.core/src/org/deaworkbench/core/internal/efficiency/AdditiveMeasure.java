package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import org.deaworkbench.analysis.efficiency.Additive;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Role;

/** The additive model. */
final class AdditiveMeasure implements Measure {
  @Override
  public String summary() {
    return "the plain sum of a unit's excesses and shortfalls";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.NONE);
  }

  @Override
  public boolean takesNegatives(Role role, Orientation orientation) {
    return true;
  }

  @Override
  public void run(Scoring scoring) {
    scoring.report(
        scoring.rate(new Additive(scoring.peers().returns())),
        ScoreScale.fromZero("The largest sum of slacks, in the data's units").inDataUnits());
  }
}
