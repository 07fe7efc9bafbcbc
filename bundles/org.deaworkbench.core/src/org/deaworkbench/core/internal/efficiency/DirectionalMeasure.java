package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.analysis.efficiency.Directional;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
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
    return Set.of(Literals.EFFICIENCY__DISPOSAL);
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    return settings.getDisposal() == Disposal.WEAK
            && Studies.factors(study, Role.UNDESIRABLE_OUTPUT).isEmpty()
        ? List.of(
            Problem.error(
                settings,
                Literals.EFFICIENCY__DISPOSAL,
                "Weak disposal is about undesirable outputs, and the study has none."))
        : List.of();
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
  public Model model(Efficiency settings, StudyData data) {
    return new Directional(
        Mixing.of(settings).returns(),
        Measures.side(settings),
        settings.getDisposal() == Disposal.WEAK);
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return ScoreScale.fromZero(
        "The share by which the unit could improve all that moves",
        NumberStyle.SCORE,
        Optional.of(beta -> 1 / (1 + beta)));
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    scoring.run().result().setting("Disposal", scoring.settings().getDisposal().getLiteral());
  }
}
