package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.SlacksBased;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The slacks-based measure. */
final class SlacksBasedMeasure implements Measure {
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
  public void run(Scoring scoring) {
    warnOfZeros(scoring.run());
    PeerChoice peers = scoring.peers();
    ScoreScale scale = ScoreScale.upToOne("The slacks-based measure");
    // Its super-efficiency gives 1 to every unit that is not efficient.
    scoring.report(
        scoring.rate(new SlacksBased(peers.returns(), scoring.orientation(), peers.leavesOut())),
        peers.leavesOut() ? scale.whereSlackIsInefficient() : scale);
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
