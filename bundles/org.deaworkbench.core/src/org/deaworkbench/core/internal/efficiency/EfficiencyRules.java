package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Efficiencies;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Price;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.WeightRatio;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules for an efficiency analysis. A setting that a model would ignore is refused. */
final class EfficiencyRules {
  private static final int FEWEST_REPLICATIONS = 20;
  private static final long MOST_RESAMPLED_SCORES = 100_000_000;

  private final Study study;
  private final Efficiency analysis;
  private final EfficiencyModel model;
  private final String name;
  private final List<Problem> problems = new ArrayList<>();

  EfficiencyRules(Study study, Efficiency analysis) {
    this.study = study;
    this.analysis = analysis;
    model = analysis.getModel();
    name = "The " + model.getLiteral() + " model";
  }

  List<Problem> check() {
    for (EStructuralFeature setting : Literals.EFFICIENCY.getEStructuralFeatures()) {
      refuse(
          analysis.eIsSet(setting) && !Efficiencies.takes(model, setting),
          setting,
          name
              + " has no use for the setting '"
              + setting.getName().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT)
              + "'.");
    }
    List<Orientation> allowed = Efficiencies.orientations(model);
    refuse(
        !allowed.contains(Efficiencies.orientation(analysis)),
        Literals.EFFICIENCY__ORIENTATION,
        name
            + " takes the orientation "
            + allowed.stream().map(Orientation::getLiteral).collect(Collectors.joining(" or "))
            + ".");
    checkReturns();
    checkRoles();
    if (analysis.getBootstrap() != 0) {
      checkBootstrap();
    }
    checkPrices();
    analysis.getWeightRatios().forEach(this::checkRatio);
    return problems;
  }

  /**
   * Under variable returns, shifting a factor that is not scaled moves the frontier and the unit
   * alike.
   */
  static boolean acceptsNegatives(Efficiency analysis, Factor factor) {
    if (analysis.getReturns() != ReturnsToScale.VRS
        && analysis.getReturns() != ReturnsToScale.FDH) {
      return false;
    }
    return switch (analysis.getModel()) {
      case ADDITIVE, DIRECTIONAL -> true;
      case RADIAL -> factor.getRole() != scaledRole(analysis);
      default -> false;
    };
  }

  private static Role scaledRole(Efficiency analysis) {
    return Efficiencies.orientation(analysis) == Orientation.OUTPUT ? Role.OUTPUT : Role.INPUT;
  }

  private void checkReturns() {
    ReturnsToScale returns = analysis.getReturns();
    refuse(
        returns == ReturnsToScale.FDH
            && (model != EfficiencyModel.RADIAL
                || !analysis.getWeightRatios().isEmpty()
                || analysis.getBootstrap() != 0),
        Literals.EFFICIENCY__RETURNS,
        "FDH goes with the radial model only, without weight ratios or the bootstrap.");
    refuse(
        model == EfficiencyModel.CROSS && returns != ReturnsToScale.CRS,
        Literals.EFFICIENCY__RETURNS,
        "Cross-efficiency needs constant returns (crs); with others, appraisals can be negative.");
    refuse(
        model == EfficiencyModel.PROFIT
            && (returns == ReturnsToScale.CRS || returns == ReturnsToScale.NDRS),
        Literals.EFFICIENCY__RETURNS,
        "Under "
            + returns.getLiteral()
            + ", any profit can be scaled up without limit. Choose vrs or nirs.");
  }

  private void checkRoles() {
    if (model == EfficiencyModel.CROSS) {
      problems.addAll(
          Validation.onlyRoles(
              study,
              analysis,
              Set.of(Role.INPUT, Role.OUTPUT),
              "Cross-efficiency is a ratio of weighted outputs to weighted inputs",
              "the radial model"));
      refuse(
          study.getUnits().size() == 1,
          Literals.EFFICIENCY__MODEL,
          "Cross-efficiency needs at least two units.");
    }
    boolean oriented =
        Efficiencies.orientation(analysis) != Orientation.NONE
            && model != EfficiencyModel.DIRECTIONAL
            && model != EfficiencyModel.SBM;
    boolean inputSbm =
        model == EfficiencyModel.SBM && Efficiencies.orientation(analysis) == Orientation.INPUT;
    refuse(
        (oriented || inputSbm) && Studies.factors(study, scaledRole(analysis)).isEmpty(),
        Literals.EFFICIENCY__ORIENTATION,
        name
            + " needs an ordinary "
            + scaledRole(analysis).getLiteral()
            + " in this orientation. The directional model also moves undesirable factors.");
    refuse(
        analysis.getDisposal() == Disposal.WEAK
            && Studies.factors(study, Role.UNDESIRABLE_OUTPUT).isEmpty(),
        Literals.EFFICIENCY__DISPOSAL,
        "Weak disposal is about undesirable outputs, and the study has none.");
  }

  private void checkBootstrap() {
    long most = MOST_RESAMPLED_SCORES / Math.max(1, study.getUnits().size());
    refuse(
        analysis.getBootstrap() < FEWEST_REPLICATIONS || analysis.getBootstrap() > most,
        Literals.EFFICIENCY__BOOTSTRAP,
        "The bootstrap takes from "
            + FEWEST_REPLICATIONS
            + " to "
            + Decimals.readable(most)
            + " replications here; 2,000 is usual.");
    refuse(
        analysis.isSuperEfficiency() || !analysis.getWeightRatios().isEmpty(),
        Literals.EFFICIENCY__BOOTSTRAP,
        "The bootstrap is for plain radial scores, without super-efficiency or weight ratios.");
  }

  private void checkPrices() {
    for (Price price : analysis.getPrices()) {
      if (price.getFactor() == null || price.getColumn() == null) {
        problems.add(
            Problem.error(
                price,
                price.getFactor() == null ? Literals.PRICE__FACTOR : Literals.PRICE__COLUMN,
                "A price needs a factor and a price column."));
      } else if (!Efficiencies.prices(model, price.getFactor().getRole())) {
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
      refuse(
          Efficiencies.prices(model, factor.getRole()) && prices != 1,
          Literals.EFFICIENCY__PRICES,
          name + " needs one price column for '" + factor.getName() + "'.");
    }
  }

  private void checkRatio(WeightRatio ratio) {
    List<Factor> active = Studies.activeFactors(study);
    double lower = Objects.requireNonNullElse(ratio.getLower(), 0.0);
    double upper = Objects.requireNonNullElse(ratio.getUpper(), Double.MAX_VALUE);
    if (ratio.getNumerator() == ratio.getDenominator()
        || !Stream.of(ratio.getNumerator(), ratio.getDenominator()).allMatch(active::contains)) {
      problems.add(
          Problem.error(
              ratio,
              Literals.WEIGHT_RATIO__NUMERATOR,
              "A weight ratio needs two different factors that have roles."));
    } else if (!(lower >= 0 && lower <= upper && upper > 0)
        || ratio.getLower() == null && ratio.getUpper() == null) {
      problems.add(
          Problem.error(
              ratio,
              Literals.WEIGHT_RATIO__LOWER,
              "The ratio of the weights of '"
                  + ratio.getNumerator().getName()
                  + "' and '"
                  + ratio.getDenominator().getName()
                  + "' needs a bound above 0, and a lower bound that is not above the upper."));
    }
  }

  private void refuse(boolean wrong, EStructuralFeature setting, String message) {
    if (wrong) {
      problems.add(Problem.error(analysis, setting, message));
    }
  }
}
