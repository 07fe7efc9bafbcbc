package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.analysis.efficiency.RatioBounds;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.WeightRatio;

/** The bounds on ratios of a radial model's weights: their rules, and their form for solving. */
final class WeightRatios {
  private WeightRatios() {}

  static Optional<Problem> check(Study study, WeightRatio ratio) {
    List<Factor> active = Studies.activeFactors(study);
    if (ratio.getNumerator() == ratio.getDenominator()
        || !Stream.of(ratio.getNumerator(), ratio.getDenominator())
            .allMatch(factor -> factor != null && active.contains(factor))) {
      return Optional.of(
          Problem.error(
              ratio,
              Literals.WEIGHT_RATIO__NUMERATOR,
              "A weight ratio needs two different factors that have roles."));
    }
    double lower = Objects.requireNonNullElse(ratio.getLower(), 0.0);
    double upper = Objects.requireNonNullElse(ratio.getUpper(), Double.MAX_VALUE);
    if (!(lower >= 0 && lower <= upper && upper > 0)
        || ratio.getLower() == null && ratio.getUpper() == null) {
      return Optional.of(
          Problem.error(
              ratio,
              Literals.WEIGHT_RATIO__LOWER,
              "The ratio of the weights of '"
                  + ratio.getNumerator().getName()
                  + "' and '"
                  + ratio.getDenominator().getName()
                  + "' needs a bound above 0, and a lower bound that is not above the upper."));
    }
    return Optional.empty();
  }

  static List<RatioBounds> of(Efficiency settings, StudyData data) {
    return settings.getWeightRatios().stream()
        .map(
            ratio ->
                new RatioBounds(
                    data.indexOf(ratio.getNumerator()),
                    data.indexOf(ratio.getDenominator()),
                    Objects.requireNonNullElse(ratio.getLower(), 0.0),
                    Objects.requireNonNullElse(ratio.getUpper(), Double.POSITIVE_INFINITY)))
        .toList();
  }

  static void note(Efficiency settings, ResultBuilder result) {
    for (WeightRatio ratio : settings.getWeightRatios()) {
      result.setting(
          "Weight of "
              + ratio.getNumerator().getName()
              + " over "
              + ratio.getDenominator().getName(),
          Objects.toString(ratio.getLower(), "open")
              + " to "
              + Objects.toString(ratio.getUpper(), "open"));
    }
  }
}
