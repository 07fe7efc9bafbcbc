package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.RangeAdjusted;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;

/** The range-adjusted measure. */
final class RangeAdjustedMeasure implements RatingMeasure {
  @Override
  public String summary() {
    return "every excess and shortfall, relative to its column's range";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.NONE);
  }

  @Override
  public List<ReturnsToScale> returns() {
    return List.of(ReturnsToScale.VRS);
  }

  @Override
  public Optional<String> whyTheseReturns() {
    return Optional.of("Under others, a slack can exceed its column's range.");
  }

  @Override
  public boolean takesNegatives(Role role, Orientation orientation) {
    return true;
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    return new RangeAdjusted(run.dataset());
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return ScoreScale.upToOne("1 less the mean of the slacks, each over its column's range");
  }
}
