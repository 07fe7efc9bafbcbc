package org.deaworkbench.core.internal.malmquist;

import java.util.Optional;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.panel.ProductivityChange;
import org.deaworkbench.core.internal.efficiency.Measure;
import org.deaworkbench.core.internal.efficiency.Measures;
import org.deaworkbench.core.internal.efficiency.RatingMeasure;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The efficiency measure that an index is made of, with the index's settings. */
record IndexMeasure(Malmquist settings, RatingMeasure measure) {
  /** Empty if the chosen model makes no index. */
  static Optional<IndexMeasure> of(Malmquist settings) {
    return Optional.of(Measures.of(settings.getModel()))
        .filter(IndexMeasure::makesAnIndex)
        .map(measure -> new IndexMeasure(settings, (RatingMeasure) measure));
  }

  static boolean makesAnIndex(Measure measure) {
    return measure instanceof RatingMeasure rating && rating.indexOrientation().isPresent();
  }

  Orientation orientation() {
    return settings.getOrientation() == Orientation.DEFAULT
        ? measure.indexOrientation().orElseThrow()
        : settings.getOrientation();
  }

  /** Whether a setting of the index has a meaning for the measure. */
  boolean takes(EStructuralFeature setting) {
    EStructuralFeature counterpart = Literals.EFFICIENCY.getEStructuralFeature(setting.getName());
    return counterpart == null || Measures.takes(measure, counterpart);
  }

  boolean isConstant() {
    return settings.getReturns() == ReturnsToScale.CRS;
  }

  Model model(ReturnsToScale returns, Run run) {
    return measure.model(scoring(returns), run);
  }

  ProductivityChange.Yardstick yardstick(Run run) {
    // Left out of its own peers, a unit at the edge has no score under variable returns.
    boolean splits = isConstant() && measure.splitsIndexByScale() && !settings.isSuperEfficiency();
    return new ProductivityChange.Yardstick(
        model(settings.getReturns(), run),
        splits ? Optional.of(model(ReturnsToScale.VRS, run)) : Optional.empty(),
        measure.scale(scoring(settings.getReturns())).efficiency().orElseThrow());
  }

  private Efficiency scoring(ReturnsToScale returns) {
    Efficiency scoring = StudyFactory.eINSTANCE.createEfficiency();
    scoring.setModel(settings.getModel());
    scoring.setReturns(returns);
    scoring.setOrientation(orientation());
    scoring.setDisposal(settings.getDisposal());
    scoring.setSuperEfficiency(settings.isSuperEfficiency());
    return scoring;
  }
}
