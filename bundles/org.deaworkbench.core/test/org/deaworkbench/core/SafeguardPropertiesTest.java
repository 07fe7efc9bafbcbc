package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
@Tag("slow")
class SafeguardPropertiesTest {
  @Property(seed = "1", tries = 150)
  void noLossInTheGuardMeansNoLowerProductivity(@ForAll long seed) {
    Allocation allocation = RandomAllocation.of(RandomStudy.of(seed));
    allocation.setKeepProductivity(true);
    Optional<Result> plan = RandomStudy.attempt(allocation, RunOptions.defaults());
    Assume.that(plan.isPresent() && SameNumbers.figure(plan.get(), "loss") == 0);
    double[] before = SameNumbers.column(plan.get(), "initial.productivity");
    double[] after = SameNumbers.column(plan.get(), "reevaluated.productivity");
    for (int unit = 0; unit < before.length; unit++) {
      assertFalse(after[unit] < before[unit] - 1e-7, before[unit] + " fell to " + after[unit]);
    }
  }

  /** Without the aims that rank above the objective and could spend what the gain frees. */
  @Property(seed = "2")
  void moreEfficiencyGainNeverGivesAWorseOptimum(@ForAll long seed) {
    Allocation allocation = RandomAllocation.of(RandomStudy.of(seed));
    allocation.setProtect(Protection.OFF);
    allocation.setKeepProductivity(false);
    allocation.getBudgets().forEach(budget -> budget.setSoft(false));
    double worst = Double.POSITIVE_INFINITY;
    for (double gain : new double[] {0, 20, 65, 100}) {
      allocation.setEfficiencyGain(gain);
      double objective =
          RandomStudy.attempt(allocation, RunOptions.defaults())
              .map(plan -> SameNumbers.figure(plan, "objective"))
              .orElse(Double.POSITIVE_INFINITY);
      assertTrue(objective <= worst + 1e-8, gain + "% gives " + objective + " after " + worst);
      worst = objective;
    }
  }

  @Test
  void aUnitKeepsTheInefficiencyThatItIsNotTrustedToRemove() {
    // The second makes 2 where 4 is possible, and no less input would do.
    Allocation allocation =
        RandomStudy.of(List.of(Role.INPUT, Role.OUTPUT), new double[] {1, 4}, new double[] {1, 2})
            .with(StudyFactory.eINSTANCE.createAllocation());
    RandomStudy.bound(allocation, 1, "0", "+10");
    allocation.setEfficiencyGain(50.0);
    assertArrayEquals(
        new double[] {4, 4 / 1.5},
        SameNumbers.column(RandomStudy.run(allocation), "planned.f1"),
        1e-9);
  }
}
