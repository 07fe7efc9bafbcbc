package org.deaworkbench.analysis.allocation.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Objective;

/**
 * The greatest weighted gain in chosen totals, each relative to today's. It holds the output plans
 * of Golany and Tamir (1995) and of Korhonen and Syrjanen (2004).
 *
 * @param weights for each factor: above 0 to maximise it, below 0 to minimise it, or 0
 */
public record TotalsMethod(double[] weights) implements Method.Optimising {
  @Override
  public int[] goals() {
    return IntStream.range(0, weights.length).filter(factor -> weights[factor] != 0).toArray();
  }

  @Override
  public Objective objective(Today today, AllocationProblem problem, List<Penalty> penalties) {
    double[] rates = gainRates(today.data());
    // The search weights each unit's penalty, while a total counts every unit alike.
    return new Objective(
        Arrays.stream(problem.weights())
            .mapToObj(
                weight ->
                    Penalty.linear(Arrays.stream(rates).map(rate -> -rate / weight).toArray()))
            .toList(),
        1,
        false,
        Optional.empty());
  }

  @Override
  public Score score(Dataset data, List<Plan.Share> shares) {
    double[] rates = gainRates(data);
    return new Score(
        -Arrays.stream(goals())
            .mapToDouble(factor -> rates[factor] * Plan.total(shares, factor))
            .sum(),
        0);
  }

  /** A goal's weight, with its sign, as a share of all the weights. */
  public double share(int factor) {
    return weights[factor] / Arrays.stream(weights).map(Math::abs).sum();
  }

  private double[] gainRates(Dataset data) {
    double[] rates = new double[weights.length];
    Arrays.stream(goals()).forEach(factor -> rates[factor] = share(factor) / data.total(factor));
    return rates;
  }
}
