package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.SlacksBased;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The slacks-based measure. */
final class SlacksBasedMeasure implements RatingMeasure {
  @Override
  public String summary() {
    return "every excess and shortfall, relative to the unit's own values";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.NONE, Orientation.INPUT, Orientation.OUTPUT);
  }

  @Override
  public Optional<Role> neededRole(Orientation orientation) {
    // The output side also counts the undesirable factors.
    return orientation == Orientation.INPUT ? Optional.of(Role.INPUT) : Optional.empty();
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(Literals.EFFICIENCY__SUPER_EFFICIENCY);
  }

  @Override
  public Optional<Orientation> indexOrientation() {
    return Optional.of(Orientation.NONE);
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    Mixing mixing = Mixing.of(settings);
    return new SlacksBased(mixing.returns(), Measures.side(settings), mixing.leavesOut());
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    ScoreScale scale = ScoreScale.upToOne("The slacks-based measure");
    return settings.isSuperEfficiency() ? scale.asCombined() : scale;
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    warnOfZeros(scoring.run());
  }

  private static void warnOfZeros(Run run) {
    Dataset data = run.dataset();
    int[] movable = data.factorsWhere(role -> !role.isFixed());
    List<String> withZeros =
        Words.units(
            data, unit -> Arrays.stream(movable).anyMatch(factor -> data.value(unit, factor) == 0));
    if (!withZeros.isEmpty()) {
      run.result()
          .warn(
              "SBM divides each slack by the unit's own value, so a slack on a value of 0 does not"
                  + " count. That can flatter "
                  + Words.list(withZeros)
                  + ".");
    }
  }
}
