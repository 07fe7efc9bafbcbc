package org.deaworkbench.analysis.panel;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.efficiency.Subject;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.SimilarityOrder;

/** The frontier that some rows of a study span. Any of its rows can be set against it. */
public final class PeerFrontier {
  private static final String SCORING = "Scoring units";

  private final Dataset study;
  private final int[] members;
  private final Envelope envelope;
  private final Workers workers;

  /**
   * @param members the peers' rows, ascending
   * @param envelopeOf makes the peers' data ready for solving
   */
  public PeerFrontier(
      Dataset study, int[] members, Workers workers, Function<Dataset, Envelope> envelopeOf) {
    this.study = study;
    this.members = members;
    this.workers = workers;
    envelope = envelopeOf.apply(members.length == study.units() ? study : study.of(members));
  }

  /** The ratings of the rows, whose peers are rows of the study too. */
  public List<Rating> rate(Model model, int[] rows) {
    return each(
        SCORING,
        rows,
        (solving, subject) -> {
          Rating rating = model.rate(solving, subject);
          return rating instanceof Rating.Scored scored
              ? scored.withPeers(inStudy(scored.peers()))
              : rating;
        });
  }

  public double[] score(Model model, int[] rows) {
    return each(SCORING, rows, model::score).stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Does the work for each of the rows, and lists the results in their order. */
  public <T> List<T> each(String step, int[] rows, BiFunction<Envelope.Solving, Subject, T> work) {
    int[] order =
        Arrays.equals(rows, members)
            ? envelope.similarityOrder()
            : SimilarityOrder.of(study.of(rows));
    return envelope.each(
        workers,
        step,
        order,
        (solving, i) -> {
          int self = Arrays.binarySearch(members, rows[i]);
          return work.apply(
              solving,
              new Subject(
                  rows[i],
                  study.activity(rows[i]),
                  self < 0 ? OptionalInt.empty() : OptionalInt.of(self)));
        });
  }

  public Peers inStudy(Peers peers) {
    return members.length == study.units() ? peers : peers.at(members);
  }
}
