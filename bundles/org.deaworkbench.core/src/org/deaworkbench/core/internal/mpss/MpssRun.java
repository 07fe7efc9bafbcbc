package org.deaworkbench.core.internal.mpss;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.mpss.Mpss;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.analysis.mpss.Productivity;
import org.deaworkbench.analysis.panel.PeerFrontier;
import org.deaworkbench.core.internal.peers.PanelReport;
import org.deaworkbench.core.internal.peers.PeerSets;
import org.deaworkbench.core.internal.run.Projections;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.PeerScoring;

/** Runs the MPSS analysis and describes it. */
public final class MpssRun {
  public static final String DISTANCE =
      "The mean relative difference from the target: 0 is at MPSS, 1 is the farthest possible.";
  public static final String GAP =
      "How much the unit could gain by rescaling its inputs and outputs; 0 at MPSS.";
  public static final String PRODUCTIVITY =
      "How much the unit gets out of what it uses, where the most productive units have 1.";

  public static final String RHO =
      "The paper's measure. It adds unlike units, so its terms can cancel.";

  private MpssRun() {}

  static void run(Run run, PeerScoring settings) {
    ResultBuilder result = run.result();
    PeerSets peers = PeerSets.of(run.data(), settings);
    PanelReport.describePeers(run, settings, peers);
    List<Mpss.Assessment> assessments = peers.eachRow(run.workers(), MpssRun::assess);
    List<Position> positions = assessments.stream().map(Mpss.Assessment::position).toList();
    conclude(run, assessments);
    boolean panel = run.data().isPanel();
    if (panel) {
      new PanelReport(run)
          .write(
              "distance",
              "distance",
              NumberStyle.SCORE,
              row -> positions.get(row).distance(),
              Optional.empty());
    }

    TableBuilder<Mpss.Assessment> scores =
        result
            .unitTable(
                "scores",
                "Scores",
                "How far each unit is from its most productive scale size (MPSS).",
                assessments)
            .primaryIf(!panel);
    NumberColumn distance =
        scores.score("distance", "Distance", DISTANCE, row -> row.position().distance());
    scores.appended(
        () ->
            scores.score(
                "productivity",
                "Productivity",
                PRODUCTIVITY,
                row -> row.position().productivity()));
    scores.flag(
        "atMpss",
        "At MPSS",
        "Whether the unit produces something, with no gap and no slack.",
        row -> row.position().isAtMpss());
    scores.score("gap", "Gap", GAP, row -> row.position().gap());
    multiplier(scores, "theta1", "Inputs x", Role.INPUT);
    multiplier(scores, "theta2", "Und. inputs x", Role.UNDESIRABLE_INPUT);
    multiplier(scores, "phi1", "Outputs x", Role.OUTPUT);
    multiplier(scores, "phi2", "Und. outputs x", Role.UNDESIRABLE_OUTPUT);
    scores.number("rho", "Rho", RHO, NumberStyle.QUANTITY, row -> row.position().rho());
    scores.score(
        "targetGap",
        "Target's gap",
        "The gap that remains at the target, which is not always an MPSS point itself.",
        Mpss.Assessment::targetGap);
    List<String> notes =
        run.data().positions().stream()
            .map(unit -> note(run.dataset(), unit, assessments.get(unit)))
            .toList();
    scores.appended(
        () -> scores.texts("status", "Note", "What to know when reading the row.", notes));
    Projections.write(result, positions, Position::target, Position::slacks, Position::peers)
        .primaryIf(!panel);
    result.observed();
    if (!panel) {
      result.bars("Distance from the most productive scale size", "Distance", distance);
    }
  }

  private static List<Mpss.Assessment> assess(PeerFrontier frontier, int[] rows) {
    return frontier.each(
        Mpss.STEP,
        rows,
        (solving, subject) -> {
          Mpss.Assessment found = Mpss.assess(solving, subject.self().orElseThrow());
          return found.withPeers(frontier.inStudy(found.position().peers()));
        });
  }

  private static void multiplier(
      TableBuilder<Mpss.Assessment> table, String key, String label, Role role) {
    String words = role.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    table.score(
        key,
        label,
        "What the " + words + "s are multiplied by to reach MPSS: the paper's " + key + ".",
        row -> row.position().multipliers().getOrDefault(role, Double.NaN));
  }

  private static String note(Dataset data, int unit, Mpss.Assessment assessment) {
    Optional<String> undefined = Productivity.whyUndefined(data, data.activity(unit));
    List<String> notes = new ArrayList<>();
    undefined.ifPresent(reason -> notes.add("no productivity: " + reason));
    if (assessment.position().idle()) {
      notes.add(undefined.isPresent() ? "not at MPSS" : "not at MPSS: it has no output");
    } else if (!assessment.targetAtMpss()) {
      notes.add("its target is not itself at MPSS");
    } else if (assessment.position().isAtMpss() && assessment.position().productivity() < 1) {
      notes.add("at MPSS by its gap, yet not the most productive");
    }
    return String.join("; ", notes);
  }

  /** Says for how many units the target is no MPSS point, if it is so for any. */
  public static Optional<String> targetsNotAtMpss(List<Mpss.Assessment> assessments) {
    int count = (int) assessments.stream().filter(assessment -> !assessment.targetAtMpss()).count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "For "
                + Words.share(count, assessments.size(), "the", "the")
                + " target is not itself at the most productive scale size: it is a step on the"
                + " way, and can move when the unit does.");
  }

  private static void conclude(Run run, List<Mpss.Assessment> assessments) {
    List<Position> positions = assessments.stream().map(Mpss.Assessment::position).toList();
    Dataset data = run.dataset();
    List<String> atMpss = Words.units(data, unit -> positions.get(unit).isAtMpss());
    double mean = positions.stream().mapToDouble(Position::distance).average().orElseThrow();
    run.result()
        .conclude(
            run.data().share(atMpss.size(), "is at its", "are at their")
                + " most productive scale size (MPSS)"
                + Words.naming(atMpss));
    run.result()
        .conclude(
            "The mean distance from MPSS is " + Words.score(mean) + ", on a scale from 0 to 1.");
    IntToDoubleFunction distance = unit -> positions.get(unit).distance();
    List<String> farthest = Words.highest(data, distance, 0, distance);
    if (!farthest.isEmpty()) {
      run.result().conclude("Farthest away" + Words.naming(farthest));
    }
    OptionalDouble productivity =
        positions.stream().mapToDouble(Position::productivity).filter(Double::isFinite).average();
    productivity.ifPresent(
        value ->
            run.result()
                .conclude(
                    "Mean productivity is "
                        + Words.score(value)
                        + ", where the most productive units have 1."));
    targetsNotAtMpss(assessments).ifPresent(run.result()::conclude);
    run.result().figure("meanDistance", "Mean distance", mean);
    run.result().figure("meanProductivity", "Mean productivity", productivity.orElse(Double.NaN));
  }
}
