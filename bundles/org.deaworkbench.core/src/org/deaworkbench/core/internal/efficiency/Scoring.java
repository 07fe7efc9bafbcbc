package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.core.internal.peers.PeerSets;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.study.Efficiency;

/**
 * What a measure has found.
 *
 * @param run its data are the rated rows alone
 * @param ratings one for each of those rows
 */
public record Scoring(
    Run run, Efficiency settings, Model model, PeerSets peers, List<Rating> ratings) {
  /** One of a rating's details; NaN for a row that has no score. */
  double detail(int row, int position) {
    return ratings.get(row) instanceof Rating.Scored scored
        ? scored.details()[position]
        : Double.NaN;
  }
}
