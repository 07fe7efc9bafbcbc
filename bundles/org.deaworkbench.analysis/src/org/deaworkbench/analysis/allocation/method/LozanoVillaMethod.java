package org.deaworkbench.analysis.allocation.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Coupling;
import org.deaworkbench.analysis.allocation.search.Objective;

/**
 * Lozano and Villa (2004): the total of every input falls to the least common share of today's, and
 * no other total gets worse. Then the totals' slacks are maximised.
 */
public final class LozanoVillaMethod implements Method.Optimising {
  @Override
  public Objective objective(Today today, AllocationProblem problem, List<Penalty> penalties) {
    Dataset data = today.data();
    int[] factors = data.factorsWhere(role -> !role.isFixed());
    List<Coupling.Shared> shared = new ArrayList<>();
    double[] inputTotals = new double[factors.length];
    for (int row = 0; row < factors.length; row++) {
      int factor = factors[row];
      inputTotals[row] = data.role(factor) == Role.INPUT ? data.total(factor) : 0;
      shared.add(
          new Coupling.Shared(
              Coupling.only(row, -data.sign(factor), factors.length),
              0,
              Double.POSITIVE_INFINITY,
              Aim.SECOND_OBJECTIVE,
              -1 / data.scale(factor)));
    }
    shared.add(new Coupling.Shared(inputTotals, 0, 1, Aim.OBJECTIVE, -data.units()));
    return new Objective(
        Collections.nCopies(data.units(), Penalty.linear(new double[data.factors()])),
        1,
        false,
        Optional.of(
            new Coupling(
                Arrays.stream(factors).mapToObj(factor -> Total.of(data, factor)).toList(),
                shared,
                OptionalInt.empty())));
  }

  @Override
  public Score score(Dataset data, List<Plan.Share> shares) {
    return new Score(
        Arrays.stream(data.factorsWhere(Role.INPUT::equals))
            .filter(factor -> data.total(factor) > 0)
            .mapToDouble(factor -> 1 + Plan.total(shares, factor) / data.total(factor))
            .max()
            .orElse(1),
        1);
  }
}
