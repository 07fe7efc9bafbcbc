package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.study.Efficiency;

/** One run of a measure: its settings, and the peers that it scores against. */
public record Scoring(Run run, Efficiency settings) {
  PeerChoice peers() {
    return PeerChoice.of(settings);
  }

  Orientation orientation() {
    return Orientation.valueOf(Measures.orientation(settings).name());
  }

  List<Rating> rate(Model model) {
    return model.rateAll(peers().envelope(run), run.workers());
  }

  /**
   * Returns the table of scores, whose rows are the units' positions, for a measure's own columns.
   */
  TableBuilder<Integer> report(List<Rating> ratings, ScoreScale scale) {
    return new RatingReport(run, peers().leavesOut() ? scale.leavingOut() : scale).write(ratings);
  }
}
