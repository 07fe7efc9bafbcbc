package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.deaworkbench.analysis.efficiency.AbsoluteBounds;
import org.deaworkbench.analysis.efficiency.RatioBounds;
import org.deaworkbench.analysis.efficiency.WeightLimit;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.WeightBound;
import org.deaworkbench.model.study.WeightRatio;

/**
 * The bounds on a radial model's weights and on their ratios: their rules, and their form for
 * solving.
 */
final class WeightLimits {
  private static final String NEEDS =
      " needs a bound above 0, and a lower bound that is not above the upper.";

  private WeightLimits() {}

  static boolean areSet(Efficiency settings) {
    return !settings.getWeightRatios().isEmpty() || !settings.getWeightBounds().isEmpty();
  }

  static List<Problem> check(Efficiency settings) {
    List<Problem> problems = new ArrayList<>();
    for (WeightRatio ratio : settings.getWeightRatios()) {
      if (ratio.getNumerator() == ratio.getDenominator()
          || !hasRole(ratio.getNumerator())
          || !hasRole(ratio.getDenominator())) {
        problems.add(
            Problem.error(
                ratio,
                Literals.WEIGHT_RATIO__NUMERATOR,
                "A weight ratio needs two different factors that have roles."));
      } else if (!isRange(ratio.getLower(), ratio.getUpper())) {
        problems.add(
            Problem.error(
                ratio,
                Literals.WEIGHT_RATIO__LOWER,
                "The ratio of the weights of '"
                    + ratio.getNumerator().getName()
                    + "' and '"
                    + ratio.getDenominator().getName()
                    + "'"
                    + NEEDS));
      }
    }
    for (WeightBound bound : settings.getWeightBounds()) {
      if (!hasRole(bound.getFactor())) {
        problems.add(
            Problem.error(
                bound,
                Literals.WEIGHT_BOUND__FACTOR,
                "A bound on a weight needs a factor that has a role."));
      } else if (!isRange(bound.getLower(), bound.getUpper())) {
        problems.add(
            Problem.error(
                bound,
                Literals.WEIGHT_BOUND__LOWER,
                "The weight of '" + bound.getFactor().getName() + "'" + NEEDS));
      }
    }
    return problems;
  }

  static List<WeightLimit> of(Efficiency settings, StudyData data) {
    return Stream.<WeightLimit>concat(
            settings.getWeightRatios().stream()
                .map(
                    ratio ->
                        new RatioBounds(
                            data.indexOf(ratio.getNumerator()),
                            data.indexOf(ratio.getDenominator()),
                            least(ratio.getLower()),
                            most(ratio.getUpper()))),
            settings.getWeightBounds().stream()
                .map(
                    bound ->
                        new AbsoluteBounds(
                            data.indexOf(bound.getFactor()),
                            least(bound.getLower()),
                            most(bound.getUpper()))))
        .toList();
  }

  static void note(Efficiency settings, ResultBuilder result) {
    settings
        .getWeightRatios()
        .forEach(
            ratio ->
                result.setting(
                    "Weight of "
                        + ratio.getNumerator().getName()
                        + " over "
                        + ratio.getDenominator().getName(),
                    inWords(ratio.getLower(), ratio.getUpper())));
    settings
        .getWeightBounds()
        .forEach(
            bound ->
                result.setting(
                    "Weight of " + bound.getFactor().getName(),
                    inWords(bound.getLower(), bound.getUpper())));
    if (!settings.getWeightBounds().isEmpty()) {
      result.assume(
          "Weights are scaled so that the side that moves comes to 1 for each unit. So one bound"
              + " binds large and small units differently, and it can be that none scores 1.");
    }
  }

  private static boolean hasRole(Factor factor) {
    return factor != null && factor.getRole() != Role.NONE;
  }

  private static boolean isRange(Double lower, Double upper) {
    return (lower != null || upper != null)
        && Double.isFinite(least(lower))
        && least(lower) >= 0
        && least(lower) <= most(upper)
        && most(upper) > 0;
  }

  private static double least(Double lower) {
    return Objects.requireNonNullElse(lower, 0.0);
  }

  private static double most(Double upper) {
    return Objects.requireNonNullElse(upper, Double.POSITIVE_INFINITY);
  }

  private static String inWords(Double lower, Double upper) {
    return Objects.toString(lower, "open") + " to " + Objects.toString(upper, "open");
  }
}
