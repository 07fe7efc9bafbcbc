package org.deaworkbench.analysis.allocation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Exporter;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Chords;
import org.deaworkbench.analysis.allocation.search.Formulation;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.allocation.search.SingleProgram;
import org.deaworkbench.lp.Tolerances;

/** Writes an allocation as one program, whose optimum is the plan's objective. */
final class PlanExport {
  private PlanExport() {}

  static void export(Today today, Exporter exporter, Formulator formulator, Plan plan) {
    Formulation formulation = formulator.allowingHarm();
    int[] sorted = today.data().sortedUnits();
    int[] whole = formulator.allocation().wholeFactors();
    Chords chords =
        new Chords(today.data(), formulation, whole.length > 0)
            .near(Arrays.stream(sorted).mapToObj(unit -> plan.units().get(unit).change()).toList());
    SingleProgram program = new SingleProgram(today.data(), sorted, formulation, whole, chords);
    double costUnit = formulator.costUnit(Aim.OBJECTIVE);
    int position = formulation.aims().indexOf(Aim.OBJECTIVE);
    for (int earlier = 0; earlier < position; earlier++) {
      Aim aim = formulation.aims().get(earlier);
      double least =
          switch (aim) {
            case MISS -> plan.miss();
            case LOSS -> plan.mean(Plan.Share::loss);
            default -> plan.harm();
          };
      program.hold(earlier, least / formulator.costUnit(aim) * (1 + Tolerances.EQUALITY));
    }
    program.pursue(position);
    IntStream.range(0, program.lp.columns())
        .forEach(column -> program.lp.setCost(column, program.lp.cost(column) * costUnit));
    program.lp.addColumn(plan.baseline() + program.constant(position) * costUnit, 1, 1);
    exporter.export(
        today.workers().exportName("Allocation"),
        "The allocation as one program, with scaled variables and the least harm held.",
        program.lp,
        column -> "x" + column,
        plan.objective());
  }
}
