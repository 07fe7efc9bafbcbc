package org.deaworkbench.core.internal.malmquist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.core.internal.efficiency.Measures;
import org.deaworkbench.core.internal.peers.Groups;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Resampling;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.IndexFrontier;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The change in productivity between periods. */
public final class MalmquistKind implements BuiltInKind {
  private static final List<ReturnsToScale> RETURNS =
      List.of(ReturnsToScale.CRS, ReturnsToScale.VRS);

  @Override
  public EClass settings() {
    return Literals.MALMQUIST;
  }

  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    return PeriodUse.ORDERED;
  }

  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return IndexMeasure.of((Malmquist) analysis)
        .map(measure -> measure.takes(setting))
        .orElse(true);
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return candidates.stream()
        .filter(
            choice -> {
              if (choice instanceof ReturnsToScale) {
                return RETURNS.contains(choice);
              }
              if (choice instanceof EfficiencyModel model) {
                return IndexMeasure.makesAnIndex(Measures.of(model));
              }
              return !(choice instanceof Orientation side)
                  || side == Orientation.DEFAULT
                  || Measures.of(((Malmquist) part).getModel()).orientations().contains(side);
            })
        .toList();
  }

  @Override
  public Optional<String> meaning(EStructuralFeature setting, Object value) {
    return value instanceof IndexFrontier frontier
        ? Optional.of(MalmquistRun.meaning(frontier))
        : Optional.empty();
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    Malmquist settings = (Malmquist) analysis;
    String name = "An index of the " + settings.getModel() + " model";
    Optional<IndexMeasure> index = IndexMeasure.of(settings);
    if (index.isEmpty()) {
      return List.of(
          Problem.error(
              analysis,
              Literals.MALMQUIST__MODEL,
              name
                  + " does not exist. Use "
                  + Measures.named(IndexMeasure::makesAnIndex).orElseThrow()
                  + "."));
    }
    List<Problem> problems = new ArrayList<>();
    for (EStructuralFeature setting : Literals.MALMQUIST.getEStructuralFeatures()) {
      if (analysis.eIsSet(setting) && !index.get().takes(setting)) {
        problems.add(
            Problem.error(
                analysis,
                setting,
                name + " has no use for the setting '" + Words.of(setting) + "'."));
      }
    }
    List<Orientation> sides = index.get().measure().orientations();
    if (!sides.contains(index.get().orientation())) {
      problems.add(
          Problem.error(
              analysis,
              Literals.MALMQUIST__ORIENTATION,
              "The orientation must be " + Words.either(sides) + "."));
    }
    if (!RETURNS.contains(settings.getReturns())) {
      problems.add(
          Problem.error(
              analysis, Literals.MALMQUIST__RETURNS, "An index takes the returns crs or vrs."));
    }
    if (settings.getGroupBy() != null) {
      problems.addAll(Groups.check(study, analysis, settings.getGroupBy()));
    }
    bootstrapFault(study, settings)
        .ifPresent(
            fault -> problems.add(Problem.error(analysis, Literals.MALMQUIST__BOOTSTRAP, fault)));
    return problems;
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    new MalmquistRun(run, IndexMeasure.of((Malmquist) analysis).orElseThrow()).run();
  }

  private static Optional<String> bootstrapFault(Study study, Malmquist settings) {
    if (settings.getBootstrap() == 0) {
      return Optional.empty();
    }
    if (settings.getReturns() != ReturnsToScale.CRS) {
      return Optional.of(
          "The bootstrap needs an index for every unit, so it goes with constant returns.");
    }
    return settings.getFrontier() != IndexFrontier.ADJACENT || settings.isSuperEfficiency()
        ? Optional.of(
            "The bootstrap draws two periods' frontiers at a time, so it goes with adjacent"
                + " frontiers, without super-efficiency.")
        : Resampling.fault(study, settings.getBootstrap());
  }
}
