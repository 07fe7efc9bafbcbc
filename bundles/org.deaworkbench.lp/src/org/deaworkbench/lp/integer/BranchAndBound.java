package org.deaworkbench.lp.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolutionCheck;
import org.deaworkbench.solver.Status;

/**
 * Branch and bound. A node starts from the last basis, and is pruned only by a {@link SafeBound},
 * which is checked from its duals. A node that can't be solved keeps its bound, and so prevents any
 * claim to be optimal or infeasible.
 */
public final class BranchAndBound {

  /** Rounding may keep the proof this far from an answer that counts as optimal. */
  private static final double OPTIMAL_GAP = Tolerances.INHERITED_ERROR;

  private final LinearProgram program;
  private final Countdown time;
  private final NodeSolver solver;
  private final PseudoCosts pseudoCosts;
  private final Brancher brancher;
  private final OpenNodes open;

  /** Gaps are measured against this, where the cost itself is smaller. */
  private final double costSize;

  private Optional<Solution> incumbent = Optional.empty();
  private double cutoff = Double.POSITIVE_INFINITY;
  private double leastUnsettled = Double.POSITIVE_INFINITY;
  private double costStep;
  private long nodesLeft = Long.MAX_VALUE;

  public BranchAndBound(LinearProgram program, Limits limits) {
    this.program = program;
    time = new Countdown(limits);
    solver = new NodeSolver(program, time::mustStop);
    open = new OpenNodes(solver.integers().length);
    pseudoCosts = new PseudoCosts(program.columns());
    brancher = new Brancher(solver, pseudoCosts);
    double largestCost = 0;
    for (int column = 0; column < program.columns(); column++) {
      largestCost = Math.max(largestCost, Math.abs(program.cost(column)));
    }
    costSize = largestCost == 0 ? 1 : Math.min(1, largestCost);
  }

  /** Has the search end after so many nodes, as if its time were up. */
  BranchAndBound withMostNodes(int most) {
    nodesLeft = most;
    return this;
  }

  /**
   * Has the search look only for solutions that cost at least {@code step} less than the last,
   * starting from a known cost. It calls the program infeasible if there are none.
   */
  BranchAndBound below(double knownCost, double step) {
    costStep = step;
    cutoff = knownCost < Double.POSITIVE_INFINITY ? cutoffBelow(knownCost) : knownCost;
    return this;
  }

  private double cutoffBelow(double cost) {
    return Math.min(
        lessBy(Tolerances.OPTIMALITY_GAP, cost),
        cost - costStep + Tolerances.SIGNIFICANCE * (costSize + Math.abs(cost)));
  }

  /** Keeps the values, with the integers rounded, if they are feasible and the best so far. */
  private void offer(double[] values) {
    double[] rounded = values.clone();
    for (int column : solver.integers()) {
      rounded[column] = Math.rint(rounded[column]) + 0.0;
    }
    Solution found = Solution.integerOptimal(program, rounded);
    if (found.objective() < cutoff
        && SolutionCheck.error(program, found) <= Tolerances.SIGNIFICANCE) {
      incumbent = Optional.of(found);
      cutoff = cutoffBelow(found.objective());
    }
  }

  /** Empty if the search ended without a bound, or with neither values nor a proof of none. */
  public Optional<Solution> solve() {
    if (solver.solveSuggested()) {
      offer(solver.values());
    }
    open.add(new Node.Root());
    while (!open.isEmpty() && !time.mustStop() && nodesLeft-- > 0) {
      Node node = open.take();
      if (node.bound() < cutoff) {
        explore(node);
      }
    }
    if (time.isCancelled()) {
      return Optional.of(Solution.of(Status.CANCELLED));
    }
    double bound = Math.min(leastUnsettled, open.leastBound());
    if (open.isEmpty() && bound == Double.NEGATIVE_INFINITY) {
      return Optional.empty();
    }
    if (incumbent.isPresent()) {
      return incumbent.map(
          found ->
              bound >= lessBy(OPTIMAL_GAP, found.objective())
                  ? found
                  : Solution.feasible(program, values(found), bound));
    }
    if (bound == Double.POSITIVE_INFINITY) {
      return Optional.of(Solution.of(Status.INFEASIBLE));
    }
    return open.isEmpty() ? Optional.empty() : Optional.of(Solution.of(Status.TIME_LIMIT));
  }

  static double[] values(Solution solution) {
    double[] values = new double[solution.columns()];
    Arrays.setAll(values, solution::value);
    return values;
  }

  private void explore(Node node) {
    SparseDualSimplex.Outcome outcome = solver.solve(node, cutoff);
    double bound = Math.max(node.bound(), solver.bound());
    if (node instanceof Node.Child child) {
      pseudoCosts.learn(child.branch(), bound - child.parentBound());
    }
    if (outcome == SparseDualSimplex.Outcome.SOLVED) {
      split(node, bound, solver.values());
    } else if (outcome == SparseDualSimplex.Outcome.STOPPED) {
      open.add(node);
    } else if (outcome == SparseDualSimplex.Outcome.FAILED) {
      leastUnsettled = Math.min(leastUnsettled, bound);
    }
  }

  private void split(Node node, double bound, double[] values) {
    List<Branch> candidates = fractional(values, Tolerances.EQUALITY);
    if (candidates.isEmpty()) {
      offer(values);
      if (bound >= cutoff) {
        return;
      }
      // Beside a large coefficient, even the slightest fraction matters.
      candidates = fractional(values, 0);
    }
    if (candidates.isEmpty()) {
      leastUnsettled = Math.min(leastUnsettled, bound);
      return;
    }
    Brancher.Split split = brancher.split(node, bound, candidates, cutoff);
    open.add(split.second());
    open.diveInto(split.first(), cutoff);
  }

  /** For each integer that is further than this from whole, the branch to the nearer side. */
  private List<Branch> fractional(double[] values, double tolerance) {
    List<Branch> branches = new ArrayList<>();
    for (int column : solver.integers()) {
      double rise = Math.rint(values[column]) - values[column];
      if (Math.abs(rise) > tolerance) {
        branches.add(new Branch(column, values[column], rise > 0));
      }
    }
    return branches;
  }

  private double lessBy(double share, double cost) {
    return cost - share * (costSize + Math.abs(cost));
  }
}
