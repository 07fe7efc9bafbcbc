package org.deaworkbench.core.internal.comparison;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Comparison;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Allocations side by side. */
public final class ComparisonKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.COMPARISON;
  }

  @Override
  public List<Analysis> prerequisites(Analysis analysis) {
    return List.copyOf(Studies.scenarios((Comparison) analysis));
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    Optional<Analysis> overhead =
        prerequisites(analysis).stream().filter(Allocations::isOverhead).findFirst();
    if (overhead.isPresent()) {
      return List.of(
          Problem.error(
              analysis,
              Literals.COMPARISON__SCENARIOS,
              "'"
                  + Studies.name(overhead.get())
                  + "' shares out an overhead, and so has no plan to compare."));
    }
    return prerequisites(analysis).isEmpty()
        ? List.of(
            Problem.error(
                analysis, Literals.COMPARISON__SCENARIOS, "There is no allocation to compare."))
        : List.of();
  }

  /** Its scenarios check the periods. */
  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    return PeriodUse.OPTIONAL;
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    new ComparisonRun(run).run((Comparison) analysis);
  }

  /** It has the units and the roles of its scenarios. */
  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return !Selection.SETTINGS.contains(setting);
  }
}
