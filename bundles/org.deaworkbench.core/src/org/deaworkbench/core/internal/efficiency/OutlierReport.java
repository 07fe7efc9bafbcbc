package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.deaworkbench.analysis.screening.Outliers.Outlier;
import org.deaworkbench.core.internal.peers.PeerSet;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Efficiency;

/** Says which units were kept off the frontier, and why. */
final class OutlierReport {
  private record Found(PeerSet set, Outlier outlier) {}

  private final Scoring scoring;
  private final Efficiency settings;
  private final ResultBuilder result;
  private final int[] rated;

  OutlierReport(Scoring scoring) {
    this.scoring = scoring;
    settings = scoring.settings();
    result = scoring.run().result();
    rated = scoring.peers().rated();
  }

  void write(TableBuilder<Integer> scores) {
    if (!settings.getNoPeer().isEmpty()) {
      writeBarred(scores);
    }
    if (settings.getDominance() != null) {
      result.setting("Dominance test", "at " + Decimals.readable(settings.getDominance()) + "%");
    }
    if (settings.getFence() != null) {
      result.setting(
          "Fence",
          Decimals.readable(settings.getFence())
              + " interquartile ranges, "
              + (settings.getFenceRounds() == 0
                  ? "until it finds no outlier"
                  : settings.getFenceRounds() == 1
                      ? "once"
                      : "at most " + settings.getFenceRounds() + " times"));
    }
    if (settings.getDominance() != null || settings.getFence() != null) {
      writeOutliers(scores);
    }
  }

  private void writeBarred(TableBuilder<Integer> scores) {
    BitSet barred = new BitSet();
    for (PeerSet set : scoring.peers().sets()) {
      Arrays.stream(scoring.setters().of(set).barred())
          .flatMap(peer -> Arrays.stream(scoring.setters().rated(peer, set)))
          .forEach(barred::set);
    }
    result.setting("Peers only of themselves", Selection.describe(settings.getNoPeer()));
    result.assume(
        "Some units set the standard for no other: "
            + Selection.describe(settings.getNoPeer())
            + ".");
    scores.flag(
        "ownPeerOnly",
        "Own peer only",
        "Whether it is a peer of no other unit, by the rule given.",
        row -> barred.get(rated[row]));
  }

  private void writeOutliers(TableBuilder<Integer> scores) {
    List<Found> found = new ArrayList<>();
    Map<Integer, String> reasons = new HashMap<>();
    for (PeerSet set : scoring.peers().sets()) {
      for (Outlier outlier : scoring.setters().of(set).outliers()) {
        found.add(new Found(set, outlier));
        Arrays.stream(scoring.setters().rated(outlier.row(), set))
            .forEach(row -> reasons.putIfAbsent(row, reason(outlier)));
      }
    }
    scores.text(
        "outlier",
        "Outlier",
        "Why it may not set the frontier.",
        row -> reasons.getOrDefault(rated[row], ""));
    Function<Found, String> name = each -> scoring.peers().data().label(each.outlier().row());
    List<String> names = found.stream().map(name).distinct().toList();
    result.figure("outlierCount", "Outliers", names.size());
    result.conclude(
        names.isEmpty()
            ? "No unit is an outlier."
            : (names.size() == 1
                    ? "1 outlier is"
                    : Decimals.readable(names.size()) + " outliers are")
                + " nobody's peer"
                + Words.naming(names));
    TableBuilder<Found> table =
        result
            .table(
                "outliers",
                "Outliers",
                "The fence's figure is the super-efficiency, which must not be above the limit."
                    + " That of the dominance test is the others' squared inefficiency without the"
                    + " unit, over that with it, and must not be below the limit.",
                found)
            .primaryIf(!found.isEmpty());
    table.text("unit", "Unit", "", name);
    if (scoring.peers().sets().size() > 1) {
      table.text("among", "Among", "", each -> each.set().name());
    }
    table.text("test", "Test", "", each -> each.outlier().round() == 0 ? "dominance" : "fence");
    table.number(
        "round",
        "Round",
        "",
        NumberStyle.COUNT,
        each -> each.outlier().round() == 0 ? Double.NaN : each.outlier().round());
    table.score("figure", "Figure", "", each -> each.outlier().figure());
    table.score("limit", "Limit", "", each -> each.outlier().limit());
  }

  private static String reason(Outlier outlier) {
    if (outlier.round() == 0) {
      return "dominance test: "
          + Words.score(outlier.figure())
          + " is below "
          + Words.score(outlier.limit());
    }
    return "fence, round "
        + outlier.round()
        + ": "
        + (Double.isFinite(outlier.figure())
            ? Words.score(outlier.figure()) + " is above " + Words.score(outlier.limit())
            : "it has no super-efficiency");
  }
}
