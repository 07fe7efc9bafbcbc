package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.ClosestTarget;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.core.internal.peers.PanelReport;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The closest efficient target, beside the radial one. */
final class ClosestMeasure implements RatingMeasure {
  @Override
  public String summary() {
    return "the smallest mean change that makes a unit fully efficient";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.NONE);
  }

  @Override
  public List<ReturnsToScale> returns() {
    return List.of(ReturnsToScale.VRS, ReturnsToScale.CRS);
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(Literals.EFFICIENCY__MOVE);
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    return settings.getMove().stream()
        .filter(factor -> !Studies.isMovable(factor))
        .map(
            factor ->
                Problem.error(
                    settings,
                    Literals.EFFICIENCY__MOVE,
                    "'"
                        + Studies.name(factor)
                        + "' can't move: its role is \""
                        + Studies.words(factor.getRole())
                        + "\"."))
        .toList();
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    return new ClosestTarget(
        Mixing.of(settings).returns(),
        moving(settings, run).stream().mapToInt(run.data()::indexOf).toArray());
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return ScoreScale.fromZero(
        "The mean change, as a share of its own values, that makes the unit efficient",
        NumberStyle.SCORE,
        Optional.empty());
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    Run run = scoring.run();
    Efficiency settings = scoring.settings();
    if (!settings.getMove().isEmpty()) {
      String names = Words.list(moving(settings, run).stream().map(Factor::getName).toList());
      run.result().setting("May move", names);
      run.result()
          .assume(
              "Only "
                  + names
                  + " may move. A unit is efficient if it can improve none of these while the other"
                  + " factors stay as they are.");
    }
    scores
        .score(
            "optimalityGap",
            "May be lower by",
            "How much closer a target may be that the search could not rule out.",
            row -> scoring.detail(row, 0))
        .setHidden(unproven(scoring).isEmpty());
    if (!unproven(scoring).isEmpty()) {
      run.result()
          .warn(
              "The frontier has too many faces to search them all, so a closer target may exist for"
                  + " "
                  + Words.list(unproven(scoring))
                  + ". The scores say by how much at most. With fewer factors, the search is"
                  + " complete.");
    }
    if (!Studies.factors(run.data().study(), Role.INPUT).isEmpty()) {
      writeRadial(scoring);
    }
  }

  private static void writeRadial(Scoring scoring) {
    Run run = scoring.run();
    Dataset data = run.dataset();
    Radial radial =
        new Radial(
            Mixing.of(scoring.settings()).returns(),
            org.deaworkbench.analysis.efficiency.Orientation.INPUT);
    List<Rating.Scored> radials =
        RatingReport.withBlanks(
            data,
            run.workers()
                .withoutExport(
                    () ->
                        new PeerRatings(
                                scoring.peers().data().dataset(),
                                scoring.peers(),
                                radial,
                                ScoreScale.upToOne(""),
                                run.workers())
                            .ratings()));
    ClosestTarget closest = (ClosestTarget) scoring.model();
    IntToDoubleFunction distance =
        row -> closest.distance(data.activity(row), radials.get(row).target());
    TableBuilder<Integer> table =
        run.result()
            .unitTable(
                "radialTargets",
                "Radial targets",
                "For comparison, where the radial model of inputs would send each unit.",
                run.data().positions());
    table.byFactor(Results.RADIAL_TARGET, NumberStyle.QUANTITY, row -> radials.get(row).target());
    table.score(
        "radialChange", "Mean change", "The same mean as in the score.", distance::applyAsDouble);
    int[] inefficient =
        IntStream.range(0, data.units())
            .filter(
                row ->
                    scoring.ratings().get(row).score() > 0
                        && Double.isFinite(distance.applyAsDouble(row)))
            .toArray();
    if (inefficient.length > 0) {
      run.result()
          .conclude(
              "The closest target asks an inefficient unit for a change of "
                  + Words.percent(
                      PanelReport.mean(
                          Arrays.stream(inefficient), row -> scoring.ratings().get(row).score()))
                  + " on average, where the radial target asks "
                  + Words.percent(PanelReport.mean(Arrays.stream(inefficient), distance))
                  + ".");
    }
  }

  private static List<String> unproven(Scoring scoring) {
    return Words.units(scoring.run().dataset(), row -> scoring.detail(row, 0) > 0);
  }

  private static List<Factor> moving(Efficiency settings, Run run) {
    return run.factors().stream()
        .filter(
            factor ->
                settings.getMove().isEmpty()
                    ? Studies.isMovable(factor)
                    : settings.getMove().contains(factor))
        .toList();
  }
}
