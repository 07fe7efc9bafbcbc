package org.deaworkbench.analysis.allocation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.check.PlanCheck;
import org.deaworkbench.analysis.allocation.check.Reevaluation;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Range;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.sampling.SamplingSearch;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.allocation.search.Objective;
import org.deaworkbench.analysis.allocation.search.Search;
import org.deaworkbench.analysis.allocation.search.SearchOutcome;
import org.deaworkbench.analysis.allocation.whole.WholeNumbers;
import org.deaworkbench.analysis.envelopment.Returns;

/** Finds plans for one set of units: by a method, then checked and re-evaluated. */
public final class Allocator {
  /** Refining solves many plans, so each gets this part of the time limit. */
  private static final int REFINING_TIME_SHARE = 30;

  private static final double BRIEF_EFFORT = 0.1;

  private final Today today;
  private final Reevaluation reevaluation;

  public Allocator(Today today) {
    this.today = today;
    reevaluation = new Reevaluation(today);
  }

  /**
   * The optimal plan, or the best found by a further search.
   *
   * @throws NoPlan if there is none
   * @throws Refusal if the method can't take the bounds
   */
  public Plan plan(Method method, AllocationProblem problem, SearchOptions options) {
    if (method instanceof Method.Formula formula) {
      return checked(
          method,
          problem,
          method.penalties(today, problem),
          List.of(formula.changes(today, problem)));
    }
    Optimisation optimisation = new Optimisation((Method.Optimising) method, problem);
    return options.refine()
        ? optimisation.refineOnOwnEngines(options.timeLimit())
        : optimisation.solve(problem, optimisation.objective, options.timeLimit());
  }

  private Plan refined(Method.Optimising method, AllocationProblem problem, Duration timeLimit) {
    Optimisation optimisation = new Optimisation(method, problem);
    Plan plan = optimisation.solve(problem, optimisation.objective, timeLimit);
    Refiner refiner = optimisation.refiner(timeLimit.dividedBy(REFINING_TIME_SHARE));
    Plan heldBack = refiner.refine(plan);
    Plan refined =
        optimisation
            .sample(heldBack, plan, 1)
            .filter(sampled -> refiner.isClearlyBetter(sampled, heldBack))
            .orElse(heldBack);
    // Duals and gaps belong to the programs of the search, not to the problem.
    return refined == plan ? plan : refined.withProofs(List.of(), OptionalDouble.empty());
  }

  /** Whether refining would lessen the plan's harm. A brief search in fractions must halve it. */
  public boolean refiningHelps(Method.Optimising method, AllocationProblem problem, Plan plan) {
    Optimisation optimisation = new Optimisation(method, problem.inFractions());
    return optimisation.refiner(Duration.ZERO).helps(plan)
        || optimisation
            .sample(plan, plan, BRIEF_EFFORT)
            .filter(sampled -> sampled.reevaluatedHarm() < plan.reevaluatedHarm() / 2)
            .isPresent();
  }

  /** Checks a plan's changes against its bounds and budgets, and rates them. */
  private Plan checked(
      Method method, AllocationProblem problem, List<Penalty> penalties, List<double[]> changes) {
    PlanCheck.verifyLimits(today.data(), problem, changes);
    List<Plan.Share> shares = reevaluation.shares(problem, penalties, changes);
    Method.Score score = method.score(today.data(), shares);
    return new Plan(
        shares,
        score.objective(),
        score.baseline(),
        problem.miss(today.data(), changes::get),
        List.of(),
        OptionalDouble.empty());
  }

  /**
   * One problem and method, by which the plans of its narrower variants are checked and rated too.
   */
  private final class Optimisation {
    private final Method.Optimising method;
    private final AllocationProblem problem;
    private final List<Penalty> penalties;
    private final Objective objective;
    private final Formulator formulator;
    private final Search search = new Search(today);

    Optimisation(Method.Optimising method, AllocationProblem problem) {
      if (problem.wholeFactors().length > 0 && !today.workers().solvesIntegers()) {
        throw new Refusal("This solver can't find plans in whole numbers. Choose another.");
      }
      this.method = method;
      this.problem = problem;
      penalties = method.penalties(today, problem);
      objective = method.objective(today, problem, penalties);
      formulator = new Formulator(today, problem.inFractions(), objective);
    }

    Refiner refiner(Duration timeForEach) {
      return new Refiner(
          today.data(),
          problem,
          method.goals().length == 0 ? Optional.empty() : Optional.of(objective),
          (heldBack, aimedAt) -> solve(heldBack, aimedAt, timeForEach));
    }

    /**
     * A random search would make much of a backend's last digits, so that only serves an export.
     */
    Plan refineOnOwnEngines(Duration timeLimit) {
      Workers workers = today.workers();
      if (workers.exporter().isPresent()) {
        solve(problem, objective, timeLimit);
      }
      boolean isOwn = workers.strategy() == Strategy.FAST;
      Plan found =
          workers.onOwnEngines(
              () ->
                  (isOwn ? Allocator.this : new Allocator(new Today(today.data(), workers)))
                      .refined(method, problem, timeLimit));
      if (workers.exporter().isPresent()) {
        new Reevaluation(today).of(found.units().stream().map(Plan.Share::change).toList());
      }
      return found;
    }

    Optional<Plan> sample(Plan inHand, Plan unrefined, double effort) {
      boolean hasGoals = method.goals().length > 0;
      if (hasGoals
          && !problem.safeguards().keepProductivity()
          && unrefined.reevaluatedHarm() == 0) {
        // No safeguard has cost the goals anything.
        return Optional.empty();
      }
      SamplingSearch sampling =
          new SamplingSearch(today, new Formulator(today, problem, objective), hasGoals);
      return today
          .workers()
          .withoutExport(() -> sampling.improve(inHand, unrefined, effort))
          .map(this::finish);
    }

    Plan solve(AllocationProblem variant, Objective aimedAt, Duration timeLimit) {
      Plan plan;
      if (variant.wholeFactors().length > 0) {
        WholeNumbers.Found whole = new WholeNumbers(today, variant, aimedAt, timeLimit).solve();
        plan = finish(whole.moves()).withProofs(List.of(), OptionalDouble.of(whole.gap()));
      } else {
        Formulator solved =
            variant == problem ? formulator : new Formulator(today, variant, aimedAt);
        SearchOutcome.Found found = search.best(solved);
        plan =
            finish(solved.evenedOut(found.moves()))
                .withProofs(duals(found), OptionalDouble.empty());
      }
      if (variant == problem) {
        today
            .workers()
            .exporter()
            .ifPresent(
                exporter ->
                    PlanExport.export(
                        today, exporter, new Formulator(today, problem, objective), plan));
      }
      return plan;
    }

    private Plan finish(List<Move> sortedMoves) {
      List<Move> moves = formulator.byUnit(sortedMoves);
      refuseEndlessGrowth(moves);
      PlanCheck.verifyAttainable(
          today.data(),
          IntStream.range(0, moves.size())
              .mapToObj(unit -> formulator.range(unit).reach())
              .toList(),
          moves);
      return checked(method, problem, penalties, moves.stream().map(Move::change).toList());
    }

    /**
     * Only the frontier under variable returns puts an end to what more of a factor is good for.
     */
    private void refuseEndlessGrowth(List<Move> moves) {
      if (!problem.premises().fitted() && problem.premises().returns() == Returns.VARIABLE) {
        return;
      }
      for (int unit = 0; unit < moves.size(); unit++) {
        Range range = formulator.range(unit);
        for (int factor = 0; factor < range.upper().length; factor++) {
          if (Double.isInfinite(problem.upper()[unit][factor])
              && range.upper()[factor] > Math.max(0, range.lower()[factor])
              && moves.get(unit).change()[factor] >= range.upper()[factor]) {
            throw new Refusal(
                "Nothing limits how much '"
                    + today.data().factorName(factor)
                    + "' the unit '"
                    + today.data().unitName(unit)
                    + "' may get, and more is always better. Give that factor an upper bound.");
          }
        }
      }
    }

    private List<Plan.Worth> duals(SearchOutcome.Found found) {
      return found.prices().isEmpty()
          ? List.of()
          : IntStream.range(0, problem.budgets().size())
              .mapToObj(
                  row ->
                      new Plan.Worth(
                          problem.budgets().get(row),
                          dual(found, Aim.OBJECTIVE, row),
                          dual(found, Aim.HARM, row),
                          dual(found, Aim.LOSS, row),
                          dual(found, Aim.MISS, row)))
              .toList();
    }

    private double dual(SearchOutcome.Found found, Aim aim, int row) {
      return found.prices().containsKey(aim)
          ? found.prices().get(aim)[row] * formulator.costUnit(aim)
          : 0;
    }
  }
}
