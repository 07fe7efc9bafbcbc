package org.deaworkbench.core.internal.allocation.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Relation;

/**
 * The budgets on one total: one, or an "at least" and an "at most" that make a range.
 *
 * @param range the same, as the search sees it
 */
public record BudgetRow(List<Budget> written, BudgetRange range) {
  /** Plain budgets in the order of their factors, then the others as they were entered. */
  public static List<BudgetRow> of(StudyData data, Allocation allocation) {
    List<List<Budget>> alike = new ArrayList<>();
    allocation.getBudgets().stream()
        .sorted(
            Comparator.comparingInt(
                budget ->
                    Budgets.isPlain(budget) ? data.indexOf(budget.getFactor()) : Integer.MAX_VALUE))
        .forEach(
            budget ->
                alike.stream()
                    .filter(row -> Budgets.areAlike(row.get(0), budget))
                    .findFirst()
                    .ifPresentOrElse(
                        row -> row.add(budget), () -> alike.add(new ArrayList<>(List.of(budget)))));
    List<String> groups = groups(allocation);
    return alike.stream().map(row -> new BudgetRow(row, range(data, groups, row))).toList();
  }

  /** The groups that have a budget, by their number. All other units are in group 0. */
  static List<String> groups(Allocation allocation) {
    return Stream.concat(
            Stream.of(""),
            allocation.getBudgets().stream()
                .map(Budget::getGroup)
                .filter(Objects::nonNull)
                .distinct()
                .sorted())
        .toList();
  }

  boolean isAbout(BudgetRange other) {
    return range.soft() == other.soft()
        && Arrays.equals(range.total().prices(), other.total().prices())
        && range.total().group().equals(other.total().group());
  }

  /** As in "at most +150", or "at least -5% and at most +5%". */
  public String asEntered() {
    return written.stream().map(BudgetRow::rule).collect(Collectors.joining(" and "));
  }

  static String rule(Budget budget) {
    return budget.getRelation().getLiteral().replace('-', ' ') + " " + budget.getTotal();
  }

  public String subject() {
    return Budgets.subject(written.get(0));
  }

  private static BudgetRange range(StudyData data, List<String> groups, List<Budget> written) {
    Budget first = written.get(0);
    double[] prices = new double[data.factors().size()];
    Budgets.prices(first).forEach((factor, price) -> prices[data.indexOf(factor)] = price);
    double today = Budgets.today(data.study(), first);
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    for (Budget budget : written) {
      double change = budget.getTotal().changeFrom(today);
      least = budget.getRelation() == Relation.AT_MOST ? least : change;
      most = budget.getRelation() == Relation.AT_LEAST ? most : change;
    }
    OptionalInt group =
        first.getGroup() == null
            ? OptionalInt.empty()
            : OptionalInt.of(groups.indexOf(first.getGroup()));
    return new BudgetRange(new Total(prices, group), today, least, most, first.isSoft());
  }
}
