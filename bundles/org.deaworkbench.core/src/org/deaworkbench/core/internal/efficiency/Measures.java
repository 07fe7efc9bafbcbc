package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The efficiency measures, and questions about all of them. */
public final class Measures {
  private static final Set<EStructuralFeature> COMMON =
      Set.of(
          Literals.EFFICIENCY__MODEL,
          Literals.EFFICIENCY__RETURNS,
          Literals.EFFICIENCY__ORIENTATION);

  private Measures() {}

  public static Measure of(EfficiencyModel model) {
    return switch (model) {
      case RADIAL -> new RadialMeasure();
      case ADDITIVE -> new AdditiveMeasure();
      case SBM -> new SlacksBasedMeasure();
      case DIRECTIONAL -> new DirectionalMeasure();
      case COST -> PricedMeasure.COST;
      case REVENUE -> PricedMeasure.REVENUE;
      case PROFIT -> PricedMeasure.PROFIT;
      case CROSS -> new CrossMeasure();
      case RAM -> new RangeAdjustedMeasure();
      case NONRADIAL -> new NonRadialMeasure();
      case EBM -> new EpsilonMeasure();
      case BENEFIT_OF_DOUBT -> new BenefitOfDoubtMeasure();
      case ORDER_M -> new OrderMMeasure();
      case CLOSEST -> new ClosestMeasure();
      case SFA -> new StochasticMeasure();
    };
  }

  /** The orientation in force, with the default resolved. */
  static Orientation orientation(Efficiency settings) {
    return settings.getOrientation() == Orientation.DEFAULT
        ? of(settings.getModel()).usualOrientation(settings)
        : settings.getOrientation();
  }

  public static boolean takes(Measure measure, EStructuralFeature setting) {
    if (PeerRules.SETTINGS.contains(setting)) {
      return measure instanceof RatingMeasure;
    }
    return setting.getEContainingClass() != Literals.EFFICIENCY
        || COMMON.contains(setting)
        || measure.settings().contains(setting);
  }

  /** "the radial model", or "the radial or sbm model"; empty if no measure passes the test. */
  public static Optional<String> named(Predicate<Measure> test) {
    List<EfficiencyModel> models =
        EfficiencyModel.VALUES.stream().filter(model -> test.test(of(model))).toList();
    return models.isEmpty()
        ? Optional.empty()
        : Optional.of("the " + Words.either(models) + " model");
  }

  /** Which measures take negative values in all these factors, and in which orientations. */
  static List<String> takingNegatives(List<Factor> factors) {
    List<String> taking = new ArrayList<>();
    for (EfficiencyModel model : EfficiencyModel.VALUES) {
      Measure measure = of(model);
      List<Orientation> sides =
          measure.orientations().stream()
              .filter(
                  side ->
                      factors.stream()
                          .allMatch(factor -> measure.takesNegatives(factor.getRole(), side)))
              .toList();
      if (!sides.isEmpty()) {
        taking.add(
            model
                + (sides.equals(measure.orientations())
                    ? ""
                    : " (" + Words.either(sides) + " orientation)"));
      }
    }
    return taking;
  }

  /** How to read an analysis's scores, if its measure rates one row at a time. */
  public static Optional<ScoreScale> scale(Efficiency settings) {
    return of(settings.getModel()) instanceof RatingMeasure measure
        ? Optional.of(measure.scale(settings))
        : Optional.empty();
  }

  /** The orientation in force, as the mathematics names it. */
  static org.deaworkbench.analysis.efficiency.Orientation side(Efficiency settings) {
    return org.deaworkbench.analysis.efficiency.Orientation.valueOf(orientation(settings).name());
  }
}
