package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.core.internal.peers.PanelReport;
import org.deaworkbench.core.internal.peers.PeerSets;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.PeriodFrontier;

/** Joins the three choices of an efficiency analysis: the peers, the measure, and the layout. */
final class RatingRun {
  private final Run run;
  private final Efficiency settings;
  private final RatingMeasure measure;
  private final Model model;
  private final ScoreScale scale;

  RatingRun(Run run, Efficiency settings, RatingMeasure measure) {
    this.run =
        settings.getFrontier() == PeriodFrontier.MEANS
            ? run.about(run.data().followedBy(Namesakes.means(run.data())))
            : run;
    run.result().takePeersFrom(this.run.data());
    this.settings = settings;
    this.measure = measure;
    model = measure.model(settings, this.run);
    scale = measure.scale(settings);
  }

  void run() {
    PeerSets wider = peersOfAnyGroup();
    Optional<Attribute> groups = Optional.ofNullable(settings.getGroupBy());
    PeerSets peers = groups.map(wider::within).orElse(wider);
    describe(peers);
    FrontierSetters setters = new FrontierSetters(run, settings, peers);
    PeerRatings found =
        new PeerRatings(run.dataset(), setters.appliedTo(peers), model, scale, run.workers());
    StudyData rated = run.data().of(peers.rated());
    run.result().cover(rated);
    Scoring scoring =
        new Scoring(run.about(rated), settings, model, peers, setters, found.ratings());

    RatingReport report = new RatingReport(scoring, scale);
    report.conclude();
    if (rated.isPanel()) {
      new PanelReport(scoring.run())
          .write("score", "score", scale.style(), row -> found.ratings().get(row).score(), groups);
    }
    TableBuilder<Integer> scores = report.writeScores();
    groups.ifPresent(
        attribute ->
            new Metafrontier(
                    scoring,
                    scale,
                    new PeerRatings(
                            run.dataset(),
                            new FrontierSetters(run, settings, wider).appliedTo(wider),
                            model,
                            scale,
                            run.workers())
                        .ratings())
                .write(attribute, scores));
    report.writeProjections(scores);
    if (!found.byWindow().isEmpty()) {
      TableBuilder<Integer> windows =
          run.result()
              .unitTable(
                  "windows",
                  "Windows",
                  "The score in each window, by its first period. A row's target and peers are"
                      + " those of its worst window.",
                  rated.positions());
      found
          .byWindow()
          .forEach(
              (first, values) ->
                  windows.number("windows." + first, first, "", scale.style(), row -> values[row]));
    }
    measure.describe(scoring, scores);
    if (PeerRules.hasReference(settings)) {
      writeReference(found.ratings());
    }
  }

  /** Such peers have no rows in the other tables, and a unit will want to see their figures. */
  private void writeReference(List<Rating> ratings) {
    List<Integer> peers =
        RatingReport.withBlanks(run.dataset(), ratings).stream()
            .flatMapToInt(rating -> Arrays.stream(rating.peers().units()))
            .distinct()
            .sorted()
            .boxed()
            .toList();
    TableBuilder<Integer> table =
        run.result()
            .table(
                Results.REFERENCE_PEERS,
                "Reference peers",
                "The values of the peers that are not scored themselves.",
                peers);
    table.text("peer", "Peer", "", run.dataset()::unitName);
    table.byFactor(Results.OBSERVED, NumberStyle.QUANTITY, run.dataset()::activity);
  }

  private PeerSets peersOfAnyGroup() {
    if (!settings.getReference().isEmpty()) {
      return PeerSets.against(
          run.data(), "the reference", Selection.meeting(settings.getReference()));
    }
    if (settings.getFrontier() == PeriodFrontier.MEANS) {
      return PeerSets.against(run.data(), "the means", unit -> unit.eContainer() == null);
    }
    PeerSets byPeriod = PeerSets.of(run.data(), settings);
    return settings.getOrderBy() == null ? byPeriod : byPeriod.noEasierBy(settings.getOrderBy());
  }

  private void describe(PeerSets peers) {
    ResultBuilder result = run.result();
    if (settings.getReference().isEmpty()) {
      PanelReport.describePeers(run, settings, peers);
    } else {
      String reference =
          Decimals.readable(peers.sets().get(0).peers().length)
              + " units, "
              + Selection.describe(settings.getReference());
      result.setting("Reference", reference);
      result.assume(
          "The only peers are the reference, which is not scored itself: "
              + reference
              + ". A unit can lie beyond their frontier.");
      peers.warnings().forEach(result::warn);
    }
    if (settings.getOrderBy() != null) {
      result.setting("Ordered groups", settings.getOrderBy().getName());
      result.assume(
          "A higher "
              + settings.getOrderBy().getName()
              + " is an easier setting, so no unit has a peer with a higher one.");
    }
  }
}
