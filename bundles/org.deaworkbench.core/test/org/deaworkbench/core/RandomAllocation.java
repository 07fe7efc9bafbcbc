package org.deaworkbench.core;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Texts;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Direction;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Goal;
import org.deaworkbench.model.study.PurseItem;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;

/** Allocations that draw on every kind of budget and safeguard, all free of units of measure. */
final class RandomAllocation {
  private RandomAllocation() {}

  static Allocation of(RandomStudy study) {
    Random random = new Random(new SplittableRandom(study.seed() + 1).nextLong());
    Allocation allocation = study.allocation();
    allocation.setKeepProductivity(random.nextBoolean());
    if (random.nextBoolean()) {
      allocation.setEfficiencyGain(25.0 * random.nextInt(4));
    }
    List<Factor> moving = allocation.getBudgets().stream().map(Budget::getFactor).toList();
    if (random.nextBoolean()) {
      group(allocation);
      for (String group : random.nextBoolean() ? List.of("even") : List.of("even", "odd")) {
        Budget budget = add(allocation, random);
        budget.setFactor(moving.get(0));
        budget.setGroup(group);
      }
    }
    if (moving.size() > 1 && random.nextBoolean()) {
      Budget purse = add(allocation, random);
      for (Factor factor : moving.subList(0, 2)) {
        PurseItem item = StudyFactory.eINSTANCE.createPurseItem();
        item.setFactor(factor);
        item.setPrice((1 + random.nextInt(3)) / Studies.total(study(allocation), factor));
        purse.getItems().add(item);
      }
    }
    if (random.nextBoolean()) {
      allocation.getBudgets().forEach(budget -> budget.setSoft(random.nextBoolean()));
    }
    if (random.nextInt(3) == 0) {
      allocation.setMethod(AllocationMethod.TOTALS);
      int factor = random.nextInt(2);
      goal(allocation, factor, factor == 0 ? Direction.MINIMISE : Direction.MAXIMISE);
    }
    return allocation;
  }

  static Goal goal(Allocation allocation, int factor, Direction direction) {
    Goal goal = StudyFactory.eINSTANCE.createGoal();
    goal.setFactor(study(allocation).getFactors().get(factor));
    goal.setDirection(direction);
    allocation.getGoals().add(goal);
    return goal;
  }

  static Study study(Allocation allocation) {
    return Studies.of(allocation).orElseThrow();
  }

  /** Into "even" and "odd", by the number in each unit's name. */
  static void group(Allocation allocation) {
    Attribute parity = StudyFactory.eINSTANCE.createAttribute();
    parity.setId("parity");
    parity.setName("parity");
    study(allocation).getAttributes().add(parity);
    study(allocation)
        .getUnits()
        .forEach(
            unit ->
                unit.setTexts(
                    Texts.NONE.with(
                        "parity",
                        Integer.parseInt(unit.getName().substring(1)) % 2 == 0 ? "even" : "odd")));
    allocation.setGroupBy(parity);
  }

  private static Budget add(Allocation allocation, Random random) {
    Budget budget = StudyFactory.eINSTANCE.createBudget();
    budget.setRelation(Relation.get(random.nextInt(3)));
    budget.setTotal(new Amount(random.nextInt(7) - 3, Amount.Kind.PERCENT));
    allocation.getBudgets().add(budget);
    return budget;
  }
}
