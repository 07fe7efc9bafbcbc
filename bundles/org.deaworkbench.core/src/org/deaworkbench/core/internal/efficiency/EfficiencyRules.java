package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Price;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Holds an efficiency analysis to what its measure declares. What it would ignore is refused. */
final class EfficiencyRules {
  private final Study study;
  private final Efficiency analysis;
  private final Measure measure;
  private final String name;
  private final List<Problem> problems = new ArrayList<>();

  EfficiencyRules(Study study, Efficiency analysis) {
    this.study = study;
    this.analysis = analysis;
    measure = Measures.of(analysis.getModel());
    name = "The " + analysis.getModel() + " model";
  }

  List<Problem> check() {
    checkSettings();
    checkReturns();
    checkOrientation();
    checkRoles();
    checkPrices();
    if (measure instanceof RatingMeasure) {
      problems.addAll(PeerRules.check(study, analysis));
    }
    problems.addAll(measure.check(study, analysis));
    return problems;
  }

  private void checkSettings() {
    for (EStructuralFeature setting : Literals.EFFICIENCY.getEAllStructuralFeatures()) {
      if (analysis.eIsSet(setting) && !Measures.takes(measure, setting)) {
        refuse(
            setting,
            name
                + " has no use for the setting '"
                + Words.of(setting)
                + "'."
                + goesWith("It", other -> Measures.takes(other, setting)));
      }
    }
  }

  private void checkReturns() {
    ReturnsToScale returns = analysis.getReturns();
    if (!measure.returns().contains(returns)) {
      refuse(
          Literals.EFFICIENCY__RETURNS,
          name
              + " takes the returns "
              + Words.either(measure.returns())
              + "."
              + measure
                  .whyTheseReturns()
                  .map(why -> " " + why)
                  .orElseGet(
                      () ->
                          goesWith(returns.getName(), other -> other.returns().contains(returns))));
    }
  }

  private void checkOrientation() {
    Orientation orientation = Measures.orientation(analysis);
    if (!measure.orientations().contains(orientation)) {
      refuse(
          Literals.EFFICIENCY__ORIENTATION,
          name + " takes the orientation " + Words.either(measure.orientations()) + ".");
      return;
    }
    measure
        .neededRole(orientation)
        .filter(role -> Studies.factors(study, role).isEmpty())
        .ifPresent(
            role ->
                refuse(
                    Literals.EFFICIENCY__ORIENTATION,
                    name
                        + " needs an ordinary "
                        + role
                        + " in this orientation."
                        + Measures.named(
                                other ->
                                    other.orientations().contains(orientation)
                                        && other.neededRole(orientation).isEmpty())
                            .map(others -> " Undesirable factors move too in " + others + ".")
                            .orElse("")));
  }

  private void checkRoles() {
    List<Role> used = Studies.activeFactors(study).stream().map(Factor::getRole).toList();
    if (!measure.roles().containsAll(used)) {
      problems.addAll(
          Validation.onlyRoles(
              study,
              analysis,
              measure.roles(),
              name
                  + " takes only "
                  + Words.list(
                      measure.roles().stream()
                          .sorted()
                          .map(role -> Studies.words(role) + "s")
                          .toList()),
              Measures.named(other -> other.roles().containsAll(used) && other.priced().isEmpty())
                  .orElse("another analysis")));
    }
  }

  private void checkPrices() {
    for (Price price : analysis.getPrices()) {
      if (price.getFactor() == null || price.getColumn() == null) {
        problems.add(
            Problem.error(
                price,
                price.getFactor() == null ? Literals.PRICE__FACTOR : Literals.PRICE__COLUMN,
                "A price needs a factor and a price column."));
      } else if (!measure.priced().contains(price.getFactor().getRole())) {
        problems.add(
            Problem.error(
                price,
                Literals.PRICE__FACTOR,
                name + " takes no price for '" + price.getFactor().getName() + "'."));
      } else {
        problems.addAll(
            Validation.values(
                study,
                price.getColumn(),
                value -> value > 0,
                "can't be a price, which must be above 0."));
      }
    }
    for (Factor factor : study.getFactors()) {
      long prices =
          analysis.getPrices().stream().filter(price -> price.getFactor() == factor).count();
      if (measure.priced().contains(factor.getRole()) && prices != 1) {
        refuse(
            Literals.EFFICIENCY__PRICES,
            name + " needs one price column for '" + factor.getName() + "'.");
      }
    }
  }

  private static String goesWith(String subject, Predicate<Measure> takes) {
    return Measures.named(takes)
        .map(models -> " " + subject + " goes with " + models + ".")
        .orElse("");
  }

  private void refuse(EStructuralFeature setting, String message) {
    problems.add(Problem.error(analysis, setting, message));
  }
}
