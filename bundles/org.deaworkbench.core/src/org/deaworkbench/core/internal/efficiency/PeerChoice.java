package org.deaworkbench.core.internal.efficiency;

import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.ReturnsToScale;

/**
 * Who may be a unit's peers, and how they may be mixed. It is the same choice for every measure.
 *
 * @param leavesOut whether each unit is left out of its own peers, for super-efficiency
 */
record PeerChoice(ReturnsToScale returnsToScale, boolean leavesOut) {
  static PeerChoice of(Efficiency settings) {
    return new PeerChoice(settings.getReturns(), settings.isSuperEfficiency());
  }

  /** Whether a peer is a single unit, and never a mix. */
  boolean isUnmixed() {
    return returnsToScale == ReturnsToScale.FDH;
  }

  /** Where the peers' weights sum to 1, shifting a factor moves the frontier and the unit alike. */
  boolean allowsShifting() {
    return returns() == Returns.VARIABLE;
  }

  Returns returns() {
    return switch (returnsToScale) {
      case CRS -> Returns.CONSTANT;
      case NIRS -> Returns.NON_INCREASING;
      case NDRS -> Returns.NON_DECREASING;
      case VRS, FDH -> Returns.VARIABLE;
    };
  }

  /** The technology that the peers span. */
  Envelope envelope(Run run) {
    return Envelope.of(run.dataset(), run.workers());
  }
}
