package org.deaworkbench.analysis.allocation.closure;

import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.ClosureCuts;
import org.deaworkbench.lp.Tolerances;

/**
 * Finds the best closures for each number of them in turn. What is learnt for one number serves the
 * next.
 */
public final class ClosureSearch {
  /** Even when time is up, each number gets a look. */
  private static final Duration BRIEF = Duration.ofMillis(200);

  /**
   * The best that was found with up to some number of closures.
   *
   * @param closed the units; empty if no plan was found
   * @param gain in the goals; NaN without a plan
   * @param gap how much more a plan may gain that was not ruled out; without a plan, 0 if none
   *     exists
   */
  public record Step(Optional<BitSet> closed, double gain, double gap) {}

  private final Workers workers;
  private final int[] sorted;
  private final ClosureCuts cuts;
  private final ClosureMaster master;
  private final Set<BitSet> tried = new HashSet<>();
  private Optional<BitSet> best = Optional.empty();
  private double cost = Double.POSITIVE_INFINITY;

  private ClosureSearch(
      Today today, Method.Optimising method, AllocationProblem problem, ClosureLimits limits) {
    workers = today.workers();
    sorted = today.data().sortedUnits();
    cuts =
        new ClosureCuts(
            today, problem, method.objective(today, problem, method.penalties(today, problem)));
    master = new ClosureMaster(limits, sorted, cuts.mustClose());
  }

  /**
   * A step for each number from 0. It runs on our own engines, so that ties fall alike for every
   * backend.
   */
  public static List<Step> run(
      Today today,
      Method.Optimising method,
      AllocationProblem problem,
      ClosureLimits limits,
      Duration time) {
    Workers workers = today.workers();
    boolean isOwn = workers.strategy() == Strategy.FAST;
    return workers.onOwnEngines(
        () -> {
          ClosureSearch search =
              new ClosureSearch(
                  isOwn ? today : new Today(today.data(), workers), method, problem, limits);
          long end = System.nanoTime() + time.toNanos();
          // The last number gives the plan, so no earlier one may take more than half of what is
          // left.
          return workers.repeat(
              "Choosing closures",
              limits.most() + 1,
              most ->
                  search.step(
                      most, most == limits.most() ? end : end - (end - System.nanoTime()) / 2));
        });
  }

  private Step step(int most, long end) {
    double bound = Double.NEGATIVE_INFINITY;
    boolean goesOn = true;
    while (goesOn) {
      Duration left = Collections.max(List.of(BRIEF, Duration.ofNanos(end - System.nanoTime())));
      // A closure must earn more than rounding.
      ClosureMaster.Proposal proposal =
          master.propose(
              most, cost - Tolerances.SIGNIFICANCE * sorted.length, workers.own().within(left));
      bound = Math.max(bound, proposal.bound());
      proposal.closed().ifPresent(this::attempt);
      goesOn = proposal.closed().isPresent() && (end - System.nanoTime() > 0 || most == 0);
    }
    double gap = bound >= cost ? 0 : (cost - bound) / sorted.length;
    return new Step(
        best.map(this::byUnit),
        best.isEmpty() ? Double.NaN : 0 - cost / sorted.length,
        gap > Tolerances.SIGNIFICANCE ? gap : 0);
  }

  private void attempt(BitSet closed) {
    if (!tried.add(closed)) {
      master.forbid(closed);
      return;
    }
    ClosureCuts.Trial trial = cuts.of(closed);
    master.add(trial);
    if (trial.cost().orElse(Double.POSITIVE_INFINITY)
        < cost - Tolerances.SIGNIFICANCE * sorted.length) {
      cost = trial.cost().getAsDouble();
      best = Optional.of(closed);
    }
  }

  private BitSet byUnit(BitSet ranks) {
    BitSet units = new BitSet();
    ranks.stream().forEach(rank -> units.set(sorted[rank]));
    return units;
  }
}
