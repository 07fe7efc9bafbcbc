package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.efficiency.Additive;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Role;

/** The additive model. */
final class AdditiveMeasure implements RatingMeasure {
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
  public Model model(Efficiency settings, Run run) {
    return new Additive(Mixing.of(settings).returns());
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return ScoreScale.fromZero(
        "The largest sum of slacks, in the data's units", NumberStyle.QUANTITY, Optional.empty());
  }
}
