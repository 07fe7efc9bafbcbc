package org.deaworkbench.core.internal.efficiency;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.core.internal.peers.PeriodOptions;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Scores by one of the efficiency measures. */
public final class EfficiencyKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.EFFICIENCY;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    return new EfficiencyRules(study, (Efficiency) analysis).check();
  }

  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return Measures.takes(measure(analysis), setting)
        && PeriodOptions.takes((Efficiency) analysis, setting);
  }

  @Override
  public boolean needsInputs(Analysis analysis) {
    return measure(analysis).roles().contains(Role.INPUT);
  }

  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    Efficiency settings = (Efficiency) analysis;
    if (!settings.getReference().isEmpty()) {
      return PeriodUse.OPTIONAL;
    }
    return measure(analysis) instanceof RatingMeasure
        ? PeriodOptions.use(study, settings)
        : PeriodUse.NONE;
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    if (setting == Literals.EFFICIENCY__RETURNS) {
      return candidates.stream().filter(measure(part).returns()::contains).toList();
    } else if (setting == Literals.EFFICIENCY__ORIENTATION) {
      List<Orientation> taken = measure(part).orientations();
      return candidates.stream()
          .filter(choice -> choice == Orientation.DEFAULT || taken.contains(choice))
          .sorted(
              Comparator.comparing((T choice) -> choice != Orientation.DEFAULT)
                  .thenComparing(
                      choice -> choice != measure(part).usualOrientation((Efficiency) part))
                  .thenComparing(taken::indexOf))
          .toList();
    } else if (setting == Literals.FACTOR_AMOUNT__FACTOR || setting == Literals.EFFICIENCY__MOVE) {
      return candidates.stream()
          .filter(choice -> Studies.isMovableRole(Selection.role((Factor) choice, part)))
          .toList();
    } else if (setting == Literals.EFFICIENCY__CORRECT_FOR) {
      return candidates.stream()
          .filter(choice -> Selection.role((Factor) choice, part) == Role.NONE)
          .toList();
    } else if (setting == Literals.PRICE__FACTOR) {
      Set<Role> priced = measure(part.eContainer()).priced();
      return candidates.stream()
          .filter(choice -> priced.contains(Selection.role((Factor) choice, part)))
          .toList();
    }
    return candidates;
  }

  @Override
  public Optional<String> meaning(EStructuralFeature setting, Object value) {
    return value instanceof EfficiencyModel model
        ? Optional.of(Words.capitalised(Measures.of(model).summary()) + ".")
        : PeriodOptions.meaning(value);
  }

  @Override
  public boolean takesNegatives(Analysis analysis, Factor factor) {
    Efficiency settings = (Efficiency) analysis;
    return Mixing.of(settings).allowsShifting()
        && measure(settings).takesNegatives(factor.getRole(), Measures.orientation(settings));
  }

  @Override
  public List<String> adviceOnNegatives(List<Factor> factors) {
    List<String> models = Measures.takingNegatives(factors);
    return models.isEmpty()
        ? List.of()
        : List.of(
            "Under vrs, these efficiency models take such values: " + Words.list(models) + ".");
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    Efficiency settings = (Efficiency) analysis;
    run.result()
        .setting(
            "Model",
            settings.getModel() + (settings.isSuperEfficiency() ? ", super-efficiency" : ""));
    run.result().setting("Returns to scale", settings.getReturns().getLiteral());
    run.result().setting("Orientation", Measures.orientation(settings).getLiteral());
    measure(settings).run(run, settings);
    run.result().observed();
  }

  private static Measure measure(EObject analysis) {
    return Measures.of(((Efficiency) analysis).getModel());
  }
}
