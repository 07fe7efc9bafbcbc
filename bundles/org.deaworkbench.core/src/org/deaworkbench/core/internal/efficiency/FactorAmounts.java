package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.FactorAmount;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Lists that give some factors a number each, as weights or as steps. */
final class FactorAmounts {
  private FactorAmounts() {}

  /** {@code what} names one of the numbers, and {@code roles} says which factors may have one. */
  static List<Problem> check(List<FactorAmount> amounts, String what, Predicate<Role> roles) {
    List<Problem> problems = new ArrayList<>();
    Set<Factor> named = new HashSet<>();
    for (FactorAmount each : amounts) {
      Factor factor = each.getFactor();
      if (factor == null) {
        problems.add(
            Problem.error(each, Literals.FACTOR_AMOUNT__FACTOR, "A " + what + " has no factor."));
      } else if (!roles.test(factor.getRole())) {
        problems.add(
            Problem.error(
                each,
                Literals.FACTOR_AMOUNT__FACTOR,
                "'"
                    + factor.getName()
                    + "' can't have a "
                    + what
                    + " in this model: its role is \""
                    + Studies.words(factor.getRole())
                    + "\"."));
      } else if (!named.add(factor)) {
        problems.add(
            Problem.error(
                each,
                Literals.FACTOR_AMOUNT__FACTOR,
                "The " + what + " of '" + factor.getName() + "' is given twice."));
      } else if (!(each.getAmount() >= 0 && Double.isFinite(each.getAmount()))) {
        problems.add(
            Problem.error(
                each,
                Literals.FACTOR_AMOUNT__AMOUNT,
                "The " + what + " of '" + factor.getName() + "' can't be negative."));
      }
    }
    if (problems.isEmpty()
        && !amounts.isEmpty()
        && amounts.stream().allMatch(each -> each.getAmount() == 0)) {
      problems.add(
          Problem.error(
              amounts.get(0),
              Literals.FACTOR_AMOUNT__AMOUNT,
              "At least one " + what + " must be above 0."));
    }
    return problems;
  }

  /** One for each factor; 0 for those that are not named. */
  static double[] of(List<FactorAmount> amounts, StudyData data) {
    double[] values = new double[data.factors().size()];
    amounts.forEach(each -> values[data.indexOf(each.getFactor())] = each.getAmount());
    return values;
  }

  static double[] summingToOne(double[] weights) {
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** As in "staff 0.5, rent 0.5", without those of 0. */
  static String inWords(double[] amounts, Dataset data) {
    return IntStream.range(0, amounts.length)
        .filter(factor -> amounts[factor] != 0)
        .mapToObj(
            factor -> data.factorName(factor) + " " + Decimals.significant(amounts[factor], 4))
        .collect(Collectors.joining(", "));
  }
}
