package org.deaworkbench.ui.internal.forms;

import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.PurseItem;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** The rows that a planner sets most: goals, budgets, purses and bounds. */
final class AllocationSections {
  static final List<EReference> LISTS =
      List.of(
          Literals.ALLOCATION__GOALS, Literals.ALLOCATION__BUDGETS, Literals.ALLOCATION__BOUNDS);

  private static final int PRICE_COLUMNS = 6;
  private static final List<Fields.Remark<Budget>> TODAY =
      List.of(new Fields.Remark<>("Today, and with the budget", BudgetTotals::text));

  private AllocationSections() {}

  /** What decides the columns and the section of each row. */
  static List<?> shape(Allocation allocation) {
    return List.of(
        hasGroups(allocation),
        sweepsNeedBudgets(allocation),
        allocation.getBudgets().stream().map(budget -> List.copyOf(budget.getItems())).toList());
  }

  /** Adds those of the lists that are among the settings shown. */
  static void fill(
      Fields fields,
      Edits edits,
      Composite parent,
      Allocation allocation,
      List<EStructuralFeature> shown) {
    if (shown.contains(Literals.ALLOCATION__GOALS)) {
      fields.rows(
          parent,
          allocation,
          Literals.ALLOCATION__GOALS,
          Literals.GOAL.getEStructuralFeatures(),
          "The totals to make as large, or as small, as the budgets allow.");
    }
    if (shown.contains(Literals.ALLOCATION__BUDGETS)) {
      List<EStructuralFeature> plain = columns(allocation, Literals.BUDGET__FACTOR);
      fields.rows(
          fields.section(
              parent,
              "Budgets",
              "How much each total changes: +15000, -5%, or @900 to reach a level. A soft one is"
                  + " missed by as little as possible.",
              plain.size() + 2),
          allocation.getBudgets().stream().filter(budget -> !Budgets.isPurse(budget)).toList(),
          plain,
          TODAY,
          "budget",
          () -> edits.addNew(allocation, Literals.ALLOCATION__BUDGETS, Literals.BUDGET));
    }
    if (!shown.contains(Literals.ALLOCATION__BOUNDS)) {
      return;
    }
    fields.rows(
        parent,
        allocation,
        Literals.ALLOCATION__BOUNDS,
        Literals.BOUND.getEStructuralFeatures(),
        "How much one unit may change: 25, or +20% of its own value. Without a bound, a unit gets"
            + " between 0 and the whole budget.");
  }

  static void fillPurses(Fields fields, Edits edits, Composite parent, Allocation allocation) {
    List<Budget> purses = allocation.getBudgets().stream().filter(Budgets::isPurse).toList();
    if (!purses.isEmpty()
        || Allocations.takes(allocation.getMethod(), Literals.ALLOCATION__GROUP_BY)) {
      List<EStructuralFeature> columns = columns(allocation, Literals.BUDGET__ITEMS);
      Composite body =
          fields.section(
              parent,
              "Purses",
              "One budget that pays for several factors, each at its price.",
              columns.size() + 2);
      fields.rows(body, purses, columns, TODAY, "purse", () -> edits.addPurse(allocation));
      for (Budget purse : purses) {
        Composite prices = Ui.wrapping(fields.toolkit().createComposite(body), columns.size() + 2);
        GridLayoutFactory.fillDefaults().numColumns(PRICE_COLUMNS).applyTo(prices);
        fields.note(
            prices, PRICE_COLUMNS, () -> "The prices in the purse " + Budgets.subject(purse) + ":");
        for (PurseItem item : purse.getItems()) {
          fields.toolkit().createLabel(prices, Ui.literal(Labels.text(item.getFactor())));
          fields.add(prices, item, Literals.PURSE_ITEM__PRICE);
        }
        purse.getItems().forEach(item -> fields.message(prices, item, PRICE_COLUMNS));
      }
    }
  }

  /** Whether a factor alone can't say which budget a sweep varies. */
  static boolean sweepsNeedBudgets(Allocation allocation) {
    return !allocation.getBudgets().stream().allMatch(Budgets::isPlain)
        || allocation.getBudgetSweeps().stream().anyMatch(sweep -> sweep.getBudget() != null);
  }

  private static List<EStructuralFeature> columns(Allocation allocation, EReference subject) {
    return Stream.<EStructuralFeature>of(
            subject,
            Literals.BUDGET__GROUP,
            Literals.BUDGET__RELATION,
            Literals.BUDGET__TOTAL,
            Literals.BUDGET__SOFT)
        .filter(setting -> setting != Literals.BUDGET__GROUP || hasGroups(allocation))
        .toList();
  }

  private static boolean hasGroups(Allocation allocation) {
    return allocation.getGroupBy() != null
        || allocation.getBudgets().stream().anyMatch(budget -> budget.getGroup() != null);
  }
}
