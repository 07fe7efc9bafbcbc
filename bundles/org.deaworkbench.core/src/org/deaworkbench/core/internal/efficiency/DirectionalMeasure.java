package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.analysis.efficiency.Directional;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The directional distance. */
final class DirectionalMeasure implements Measure {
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
  public void run(Scoring scoring) {
    Disposal disposal = scoring.settings().getDisposal();
    scoring.run().result().setting("Disposal", disposal.getLiteral());
    scoring.report(
        scoring.rate(
            new Directional(
                scoring.peers().returns(), scoring.orientation(), disposal == Disposal.WEAK)),
        ScoreScale.fromZero("The share by which the unit could improve all that moves"));
  }
}
