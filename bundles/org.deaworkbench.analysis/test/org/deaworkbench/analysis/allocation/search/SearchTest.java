package org.deaworkbench.analysis.allocation.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Monitor;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Premises;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.solver.Backends;

@Tag("slow")
class SearchTest {
  private static final int UNITS = 25;
  private static final List<Role> ROLES = List.of(Role.INPUT, Role.INPUT, Role.OUTPUT, Role.OUTPUT);

  /**
   * The bounds and weights change so much that the last prices are often far off, or no plan
   * exists.
   */
  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void aSearchThatRecallsAnotherFindsWhatAFreshOneDoes(
      @ForAll long seed,
      @ForAll Safeguards.Protection protection,
      @ForAll boolean keepProductivity) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Dataset data = table(random);
    List<BudgetRange> budgets =
        IntStream.range(0, 3).mapToObj(factor -> budget(data, factor, random)).toList();
    Safeguards safeguards = new Safeguards(protection, keepProductivity, 1);
    try (Workers workers =
        new Workers(
            Backends.installed().preferred().orElseThrow(), 1, Strategy.FAST, Monitor.SILENT)) {
      Today today = new Today(data, workers);
      Search recalling = new Search(today);
      for (int step = 0; step < 6; step++) {
        Formulator formulator =
            new Formulator(
                today,
                problem(data, budgets, safeguards, random),
                Objective.ofDistances(today.distances()));
        assertArrayEquals(
            changes(new Search(today), formulator), changes(recalling, formulator), 1e-6);
      }
    }
  }

  /** None if there is no plan. */
  private static double[] changes(Search search, Formulator formulator) {
    try {
      return search.best(formulator).moves().stream()
          .flatMapToDouble(move -> Arrays.stream(move.change()))
          .toArray();
    } catch (NoPlan e) {
      return new double[0];
    }
  }

  private static Dataset table(Random random) {
    return new Dataset(
        IntStream.range(0, UNITS).mapToObj(unit -> "U" + unit).toList(),
        List.of("a", "b", "c", "d"),
        ROLES,
        Stream.generate(() -> random.doubles(ROLES.size(), 1, 9).toArray())
            .limit(UNITS)
            .toArray(double[][]::new));
  }

  private static BudgetRange budget(Dataset data, int factor, Random random) {
    double most = data.total(factor) * random.nextDouble(-0.05, 0.05);
    return new BudgetRange(
        Total.of(data, factor),
        data.total(factor),
        random.nextInt(4) == 0 ? Double.NEGATIVE_INFINITY : most,
        most,
        false);
  }

  private static AllocationProblem problem(
      Dataset data, List<BudgetRange> budgets, Safeguards safeguards, Random random) {
    double room = random.nextDouble(0.04, 0.5);
    double[] weights = random.doubles(UNITS).map(share -> 0.01 + Math.pow(share, 4)).toArray();
    double sum = Arrays.stream(weights).sum();
    return new AllocationProblem(
        bounds(data, -room, random),
        bounds(data, room, random),
        budgets,
        new int[UNITS],
        Arrays.stream(weights).map(weight -> weight / sum).toArray(),
        new int[0],
        safeguards,
        Premises.frontier(Returns.VARIABLE));
  }

  private static double[][] bounds(Dataset data, double share, Random random) {
    return IntStream.range(0, UNITS)
        .mapToObj(
            unit ->
                Arrays.stream(data.activity(unit))
                    .map(value -> value * share * random.nextDouble())
                    .toArray())
        .toArray(double[][]::new);
  }
}
