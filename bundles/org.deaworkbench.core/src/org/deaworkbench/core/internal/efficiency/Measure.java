package org.deaworkbench.core.internal.efficiency;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A way to measure efficiency. It declares what it takes, and validation, the forms, the help and
 * the hints follow from that.
 */
public interface Measure {
  /** What its score is, in a few words. */
  String summary();

  /** Its orientations, the usual one first. */
  List<Orientation> orientations();

  /** The orientation of an analysis that chooses none. */
  default Orientation usualOrientation(Efficiency settings) {
    return orientations().get(0);
  }

  /** Its returns to scale, the usual one first. */
  default List<ReturnsToScale> returns() {
    return List.of(
        ReturnsToScale.VRS, ReturnsToScale.CRS, ReturnsToScale.NIRS, ReturnsToScale.NDRS);
  }

  /** Why it takes no other returns to scale, where a user might wonder. */
  default Optional<String> whyTheseReturns() {
    return Optional.empty();
  }

  /** The roles that have a meaning for it. */
  default Set<Role> roles() {
    return EnumSet.complementOf(EnumSet.of(Role.NONE));
  }

  /** The role that some factor must have, since the orientation moves nothing else. */
  default Optional<Role> neededRole(Orientation orientation) {
    return switch (orientation) {
      case INPUT -> Optional.of(Role.INPUT);
      case OUTPUT -> Optional.of(Role.OUTPUT);
      case NONE, DEFAULT -> Optional.empty();
    };
  }

  /**
   * Whether shifting a factor with this role leaves the scores valid, if the returns allow that.
   */
  default boolean takesNegatives(Role role, Orientation orientation) {
    return false;
  }

  /** The settings that it takes besides the model, the returns and the orientation. */
  default Set<EStructuralFeature> settings() {
    return Set.of();
  }

  /** The roles whose factors need a price. */
  default Set<Role> priced() {
    return Set.of();
  }

  /** The rules that its declarations can't express. */
  default List<Problem> check(Study study, Efficiency settings) {
    return List.of();
  }

  /** Scores the units, and describes the scores. */
  void run(Run run, Efficiency settings);
}
