package org.deaworkbench.core.internal.efficiency;

import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.ReturnsToScale;

/**
 * How a unit's peers may be mixed and scaled. It is the same choice for every measure.
 *
 * @param leavesOut whether each unit is left out of its own peers, for super-efficiency
 */
public record Mixing(ReturnsToScale returnsToScale, boolean leavesOut) {
  static Mixing of(Efficiency settings) {
    return new Mixing(settings.getReturns(), settings.isSuperEfficiency());
  }

  /** Whether a peer is a single unit, and never a mix. */
  boolean isUnmixed() {
    return returnsToScale == ReturnsToScale.FDH;
  }

  /** Where the peers' weights sum to 1, shifting a factor moves the frontier and the unit alike. */
  boolean allowsShifting() {
    return returns() == Returns.VARIABLE;
  }

  public Returns returns() {
    return switch (returnsToScale) {
      case CRS -> Returns.CONSTANT;
      case NIRS -> Returns.NON_INCREASING;
      case NDRS -> Returns.NON_DECREASING;
      case VRS, FDH -> Returns.VARIABLE;
    };
  }
}
