package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The range of a budget that has a plan, against runs of every total. */
class TotalsWithAPlanTest {
  private static final List<Amount> TOTALS =
      IntStream.rangeClosed(-40, 40).mapToObj(Amount::of).toList();

  private final DeaService service = DeaService.create();
  private final StudyBuilder builder = new StudyBuilder("Shops");
  private final Allocation plan = StudyFactory.eINSTANCE.createAllocation();
  private final Factor staff = builder.factor("staff", Role.INPUT);
  private final Bound bound = StudyFactory.eINSTANCE.createBound();

  @BeforeEach
  void threeShops() {
    builder.factor("sales", Role.OUTPUT);
    builder.unit("A", 10, 10);
    builder.unit("B", 20, 40);
    builder.unit("C", 40, 40);
    builder.analysis("Plan", plan);
    bound.setFactor(staff);
    bound.setLower(Amount.of(-5));
    bound.setUpper(Amount.of(2));
    plan.getBounds().add(bound);
  }

  /** Only C can give up staff and keep its sales, and each can take two. */
  @Test
  void isFoundFromInsideAndFromOutsideAndLeavesTheStudyAlone() {
    Budget budget = budget(Relation.EXACTLY, 0);
    for (int start : List.of(0, 33, -33)) {
      budget.setTotal(Amount.of(start));
      assertEquals(TOTALS.subList(35, 47), search(budget));
      assertEquals(Amount.of(start), budget.getTotal());
    }
    assertEquals(byRunningEach(budget), search(budget));
  }

  @Test
  void mayBeASingleTotal() {
    bound.setLower(Amount.of(3));
    bound.setUpper(Amount.of(3));
    assertEquals(List.of(Amount.of(9)), search(budget(Relation.EXACTLY, -30)));
  }

  @Test
  void endsWhereAnotherBudgetContradictsIt() {
    budget(Relation.AT_LEAST, 2);
    Budget most = budget(Relation.AT_MOST, 4);
    assertEquals(TOTALS.subList(42, 81), search(most));
  }

  @Test
  void isEmptyWhereTheBoundsAloneRuleOutAPlan() {
    bound.setLower(Amount.of(-9));
    bound.setUpper(Amount.of(-8));
    assertEquals(List.of(), search(budget(Relation.EXACTLY, -25)));
  }

  private Budget budget(Relation relation, double total) {
    Budget budget = StudyFactory.eINSTANCE.createBudget();
    budget.setFactor(staff);
    budget.setRelation(relation);
    budget.setTotal(Amount.of(total));
    plan.getBudgets().add(budget);
    return budget;
  }

  private List<Amount> search(Budget budget) {
    return service.totalsWithAPlan(
        budget, TOTALS, RunOptions.defaults(), new NullProgressMonitor());
  }

  private List<Amount> byRunningEach(Budget budget) {
    return TOTALS.stream()
        .filter(
            total -> {
              budget.setTotal(total);
              try {
                service.run(plan, RunOptions.defaults(), new NullProgressMonitor());
                return true;
              } catch (NoPlanException e) {
                return false;
              }
            })
        .toList();
  }
}
