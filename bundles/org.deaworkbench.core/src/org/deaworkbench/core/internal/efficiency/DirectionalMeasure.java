package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.analysis.efficiency.Direction;
import org.deaworkbench.analysis.efficiency.Directional;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.DirectionKind;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The directional distance. */
final class DirectionalMeasure implements RatingMeasure {
  @Override
  public String summary() {
    return "how far it could cut inputs and emissions while it raises outputs";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.NONE, Orientation.INPUT, Orientation.OUTPUT);
  }

  @Override
  public Optional<Role> neededRole(Orientation orientation) {
    return Optional.empty();
  }

  @Override
  public boolean takesNegatives(Role role, Orientation orientation) {
    return true;
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(
        Literals.EFFICIENCY__DISPOSAL, Literals.EFFICIENCY__DIRECTION, Literals.EFFICIENCY__STEPS);
  }

  @Override
  public Optional<Orientation> indexOrientation() {
    return Optional.of(Orientation.OUTPUT);
  }

  /** The Malmquist-Luenberger index is defined under constant returns alone. */
  @Override
  public boolean splitsIndexByScale() {
    return false;
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    List<Problem> problems = new ArrayList<>(checkDisposal(study, settings));
    problems.addAll(FactorAmounts.check(settings.getSteps(), "step", Studies::isMovableRole));
    boolean byRange = settings.getDirection() == DirectionKind.RANGE;
    if (!settings.getSteps().isEmpty()
        && (byRange || Measures.orientation(settings) != Orientation.NONE)) {
      problems.add(
          Problem.error(
              settings,
              Literals.EFFICIENCY__DIRECTION,
              "A direction of your own already says what moves, so it goes without the range"
                  + " direction or an orientation."));
    } else if (byRange && settings.getReturns() != ReturnsToScale.VRS) {
      problems.add(
          Problem.error(
              settings,
              Literals.EFFICIENCY__RETURNS,
              "The range direction needs vrs; under others, a mix can pass the best value in the"
                  + " data."));
    }
    return problems;
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    Direction direction =
        settings.getDirection() == DirectionKind.RANGE
            ? Direction.toTheBestOf(run.dataset())
            : Direction.OWN;
    if (!settings.getSteps().isEmpty()) {
      double[] steps = FactorAmounts.of(settings.getSteps(), run.data());
      direction = (activity, factor) -> steps[factor];
    }
    return new Directional(
        Mixing.of(settings).returns(),
        Measures.side(settings)::moves,
        direction,
        settings.getDisposal() == Disposal.WEAK);
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    if (!settings.getSteps().isEmpty()) {
      return ScoreScale.fromZero(
          "How many of the given steps the unit could take",
          NumberStyle.QUANTITY,
          Optional.empty());
    }
    return settings.getDirection() == DirectionKind.RANGE
        ? ScoreScale.fromZero(
            "The share of the way to the best values that the unit could go",
            NumberStyle.SCORE,
            Optional.of(beta -> 1 - beta))
        : ScoreScale.fromZero(
            "The share by which the unit could improve all that moves",
            NumberStyle.SCORE,
            Optional.of(beta -> 1 / (1 + beta)));
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    Efficiency settings = scoring.settings();
    Run run = scoring.run();
    run.result().setting("Disposal", settings.getDisposal().getLiteral());
    run.result()
        .setting(
            "Direction",
            settings.getSteps().isEmpty()
                ? settings.getDirection().getLiteral()
                : FactorAmounts.inWords(
                    FactorAmounts.of(settings.getSteps(), run.data()), run.dataset()));
  }

  static List<Problem> checkDisposal(Study study, Efficiency settings) {
    return settings.getDisposal() == Disposal.WEAK
            && Studies.factors(study, Role.UNDESIRABLE_OUTPUT).isEmpty()
        ? List.of(
            Problem.error(
                settings,
                Literals.EFFICIENCY__DISPOSAL,
                "Weak disposal is about undesirable outputs, and the study has none."))
        : List.of();
  }
}
