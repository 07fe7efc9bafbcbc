package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.core.internal.peers.PeerSet;
import org.deaworkbench.core.internal.peers.PeerSets;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.study.Efficiency;

/**
 * What a measure has found.
 *
 * @param run its data are the rated rows alone
 * @param peers who might be whose peer, before the {@code setters} keep some off the frontier
 * @param ratings one for each of those rows
 */
public record Scoring(
    Run run,
    Efficiency settings,
    Model model,
    PeerSets peers,
    FrontierSetters setters,
    List<Rating> ratings) {
  /** The peers rated against themselves, where they are a reference. */
  Scoring ofReference(ScoreScale scale) {
    PeerSets own =
        new PeerSets(
            peers.data(),
            peers.sets().stream()
                .map(set -> new PeerSet(set.name(), set.peers(), set.peers(), set.window()))
                .toList());
    Model plain = RadialMeasure.model(settings, run, false);
    return new Scoring(
        run.about(peers.data().of(own.rated())),
        settings,
        plain,
        own,
        setters,
        new PeerRatings(peers.data().dataset(), setters.appliedTo(own), plain, scale, run.workers())
            .ratings());
  }

  /** One of a rating's details; NaN for a row that has no score. */
  double detail(int row, int position) {
    return ratings.get(row) instanceof Rating.Scored scored
        ? scored.details()[position]
        : Double.NaN;
  }
}
