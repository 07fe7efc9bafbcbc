package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.BudgetSweep;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.PurseItem;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;

/** Questions about a budget that its generated class doesn't answer. */
public final class Budgets {
  private Budgets() {}

  /** Whether it pays for factors at prices. */
  public static boolean isPurse(Budget budget) {
    return !budget.getItems().isEmpty();
  }

  /** Whether it is about the total of one factor over all units. */
  public static boolean isPlain(Budget budget) {
    return !isPurse(budget) && budget.getGroup() == null;
  }

  /** The price of each factor that it is about: 1, unless it is a purse. */
  public static Map<Factor, Double> prices(Budget budget) {
    Map<Factor, Double> prices = new LinkedHashMap<>();
    budget.getItems().stream()
        .filter(item -> item.getFactor() != null)
        .forEach(item -> prices.merge(item.getFactor(), item.getPrice(), Double::sum));
    if (!isPurse(budget) && budget.getFactor() != null) {
      prices.put(budget.getFactor(), 1.0);
    }
    return prices;
  }

  /** What it is about, as in {@code co2}, {@code co2[east]} or {@code 40*staff+books}. */
  public static String subject(Budget budget) {
    String factors = factors(budget);
    return budget.getGroup() == null
        ? factors
        : (isPurse(budget) ? "(" + factors + ")" : factors) + "[" + budget.getGroup() + "]";
  }

  /** Its {@link #subject} without the group. */
  public static String factors(Budget budget) {
    return prices(budget).entrySet().stream()
        .map(
            price ->
                (price.getValue() == 1 ? "" : Decimals.exact(price.getValue()) + "*")
                    + Studies.name(price.getKey()))
        .collect(Collectors.joining("+"));
  }

  /** Whether two budgets are about the same total. */
  public static boolean areAlike(Budget one, Budget other) {
    return prices(one).equals(prices(other))
        && Objects.equals(one.getGroup(), other.getGroup())
        && one.isSoft() == other.isSoft();
  }

  /** Today's value of what it is about, rounded alike for any order of the units. */
  public static double today(Study study, Budget budget) {
    return today(study.getUnits(), budget);
  }

  /** The same over the units that its allocation plans for. The budget must be in a study. */
  public static double today(Budget budget) {
    return today(Selection.of((Allocation) budget.eContainer()).units(), budget);
  }

  private static double today(List<Unit> units, Budget budget) {
    Map<Factor, Double> prices = prices(budget);
    return units.stream()
        .filter(unit -> covers(budget, unit))
        .mapToDouble(unit -> worth(unit, prices))
        .sorted()
        .sum();
  }

  private static double worth(Unit unit, Map<Factor, Double> prices) {
    double sum = 0;
    for (Map.Entry<Factor, Double> price : prices.entrySet()) {
      sum += price.getValue() * Studies.value(unit, price.getKey()).orElse(0);
    }
    return sum;
  }

  /** The budgets that a sweep could mean; it needs exactly one. */
  public static List<Budget> swept(Allocation allocation, BudgetSweep sweep) {
    return allocation.getBudgets().stream()
        .filter(
            budget ->
                sweep.getBudget() == null
                    ? isPlain(budget)
                        && sweep.getFactor() != null
                        && budget.getFactor() == sweep.getFactor()
                    : budget == sweep.getBudget())
        .toList();
  }

  /**
   * Reads a purse such as {@code 40*staff+books}.
   *
   * @param factors finds a factor by its name
   * @throws IllegalArgumentException with a message for the user
   */
  public static List<PurseItem> parseItems(String text, Function<String, Factor> factors) {
    List<PurseItem> items = new ArrayList<>();
    for (String term : text.split("\\+", -1)) {
      String[] sides = term.split("\\*", 2);
      OptionalDouble price =
          sides.length == 1 ? OptionalDouble.of(1) : Decimals.parse(sides[0].strip());
      if (price.isEmpty() || sides[sides.length - 1].isBlank()) {
        throw new IllegalArgumentException(
            "'"
                + text
                + "' is not a purse. Write each price before its factor, as in 40*staff+books.");
      }
      PurseItem item = StudyFactory.eINSTANCE.createPurseItem();
      item.setPrice(price.getAsDouble());
      item.setFactor(factors.apply(sides[sides.length - 1].strip()));
      items.add(item);
    }
    return items;
  }

  private static boolean covers(Budget budget, Unit unit) {
    return budget.getGroup() == null
        || budget.eContainer() instanceof Allocation allocation
            && allocation.getGroupBy() != null
            && Studies.text(unit, allocation.getGroupBy()).equals(budget.getGroup());
  }
}
