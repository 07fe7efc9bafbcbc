package org.deaworkbench.cli.internal.planning;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deaworkbench.cli.internal.syntax.Written;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.BudgetSweep;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.StudyFactory;

/** Reads the written forms of budgets, and of the options that name one. */
final class BudgetSyntax {
  private static final String BUDGET = "(?<subject>.+?)(?<relation>[<>]?=)(?<total>[^=]+)";
  private static final Pattern FOR_GROUP =
      Pattern.compile("(?:\\((?<purse>.+[+*].+)\\)|(?<plain>.+?))\\s*\\[(?<group>[^\\[]+)]");

  private final Columns columns;
  private final Allocation allocation;

  /** The allocation has its attribute for groups, if it is to have one. */
  BudgetSyntax(Columns columns, Allocation allocation) {
    this.columns = columns;
    this.allocation = allocation;
  }

  Budget budget(String text) {
    Written written =
        Written.of(
            "--budget", text, BUDGET, "staff=+300, staff=-5%, staff=@900 or \"staff <= +300\"");
    Budget budget = about("--budget", written.part("subject"));
    budget.setRelation(
        switch (written.part("relation")) {
          case "<=" -> Relation.AT_MOST;
          case ">=" -> Relation.AT_LEAST;
          default -> Relation.EXACTLY;
        });
    written.amount("total").ifPresent(budget::setTotal);
    return budget;
  }

  /**
   * A factor's name means its budgets for all units, or with none of those, its groups' budgets.
   */
  void soften(String subject) {
    Budget named = about("--soft", subject);
    List<Budget> ofFactors =
        allocation.getBudgets().stream()
            .filter(budget -> Budgets.prices(budget).equals(Budgets.prices(named)))
            .toList();
    List<Budget> exact =
        ofFactors.stream()
            .filter(budget -> Objects.equals(budget.getGroup(), named.getGroup()))
            .toList();
    List<Budget> meant = exact.isEmpty() && named.getGroup() == null ? ofFactors : exact;
    if (meant.isEmpty()) {
      throw new InvalidInputException(
          "--soft " + subject + ": there is no budget for that. Give one with --budget.");
    }
    meant.forEach(budget -> budget.setSoft(true));
  }

  BudgetSweep sweep(String text, int steps) {
    Written written =
        Written.of("--sweep", text, "(?<subject>.+)" + Written.RANGE, "capital=0..+30000");
    Budget named = about("--sweep", written.part("subject"));
    BudgetSweep sweep = StudyFactory.eINSTANCE.createBudgetSweep();
    if (Budgets.isPlain(named)) {
      sweep.setFactor(named.getFactor());
    } else {
      List<Budget> meant =
          allocation.getBudgets().stream()
              .filter(budget -> Budgets.subject(budget).equals(Budgets.subject(named)))
              .toList();
      if (meant.size() != 1) {
        throw new InvalidInputException(
            "--sweep " + text + ": it needs exactly one budget for that, written alike.");
      }
      sweep.setBudget(meant.get(0));
    }
    written.amount("low").ifPresent(sweep::setFrom);
    written.amount("high").ifPresent(sweep::setTo);
    sweep.setSteps(steps);
    return sweep;
  }

  /** Brackets name a group and a plus makes a purse, unless they are part of a column's name. */
  private Budget about(String option, String subject) {
    Budget budget = StudyFactory.eINSTANCE.createBudget();
    String factors = subject;
    Matcher forGroup = FOR_GROUP.matcher(subject);
    if (forGroup.matches()
        && !columns.has(subject)
        && !columns.has(subject.replaceFirst(".*[+*]", ""))) {
      if (allocation.getGroupBy() == null) {
        throw new InvalidInputException(
            option
                + " "
                + subject
                + ": a budget for a group needs --group COLUMN, which says each unit's group. For"
                + " one unit, use --pin or --bounds.");
      }
      budget.setGroup(
          Names.find(
              forGroup.group("group").strip(),
              Studies.groups(columns.study(), allocation.getGroupBy()),
              group -> group,
              "group",
              "The column '" + allocation.getGroupBy().getName() + "'"));
      factors = Objects.requireNonNullElse(forGroup.group("purse"), forGroup.group("plain"));
    }
    if (columns.has(factors) || !factors.matches(".*[+*].*")) {
      budget.setFactor(columns.factor(factors));
      return budget;
    }
    try {
      budget.getItems().addAll(Budgets.parseItems(factors, columns::factor));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
    return budget;
  }
}
