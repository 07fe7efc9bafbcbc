package org.deaworkbench.analysis.allocation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.check.PlanCheck;
import org.deaworkbench.analysis.allocation.check.Reevaluation;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Measure;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Draft;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.allocation.search.Objective;
import org.deaworkbench.analysis.allocation.search.Search;
import org.deaworkbench.analysis.allocation.whole.WholeNumbers;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.mpss.Position;

/**
 * Finds plans for one set of units: a method's objective is searched for, checked and re-evaluated.
 */
public final class Allocator {
  /** Refining solves many plans, so each gets this part of the time limit. */
  private static final int REFINING_TIME_SHARE = 30;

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
    if (problem.wholeFactors().length > 0 && !today.workers().solvesIntegers()) {
      throw new Refusal("This solver can't find plans in whole numbers. Choose another.");
    }
    Planning planning = new Planning(method, problem);
    Plan plan = planning.solve(problem, planning.objective, options.timeLimit());
    today
        .workers()
        .exporter()
        .ifPresent(
            exporter ->
                PlanExport.export(
                    today, exporter, new Formulator(today, problem, planning.objective), plan));
    if (!options.refine()) {
      return plan;
    }
    Duration brief = options.timeLimit().dividedBy(REFINING_TIME_SHARE);
    Plan refined =
        new Refiner(
                today.data(),
                problem,
                (heldBack, retargeted) ->
                    planning.solve(heldBack, Objective.ofDistances(retargeted), brief))
            .refine(plan);
    // Duals and gaps belong to the programs of the search, not to the problem.
    return refined == plan ? plan : refined.withoutProofs();
  }

  /**
   * One problem and method, by which the plans of its narrower variants are checked and rated too.
   */
  private final class Planning {
    private final Method method;
    private final AllocationProblem problem;
    private final List<Measure> measures;
    private final Objective objective;
    private final Formulator formulator;

    Planning(Method method, AllocationProblem problem) {
      this.method = method;
      this.problem = problem;
      measures = method.measures(today, problem);
      objective = method.objective(today, problem, measures);
      formulator = new Formulator(today, problem.inFractions(), objective);
    }

    Plan solve(AllocationProblem variant, Objective aimedAt, Duration timeLimit) {
      if (variant.wholeFactors().length > 0) {
        WholeNumbers.Found whole = new WholeNumbers(today, aimedAt, timeLimit).solve(variant);
        return finish(whole.moves(), List.of(), OptionalDouble.of(whole.gap()));
      }
      Formulator solved = variant == problem ? formulator : new Formulator(today, variant, aimedAt);
      Draft.Found found = new Search(today).best(solved);
      return finish(solved.evenedOut(found.moves()), duals(found), OptionalDouble.empty());
    }

    private Plan finish(
        List<Move> sortedMoves, List<Plan.Worth> duals, OptionalDouble optimalityGap) {
      List<Move> moves = formulator.byUnit(sortedMoves);
      PlanCheck.verify(
          today.data(), problem, today.reaches(problem.safeguards().efficiencyGain()), moves);
      List<double[]> planned =
          IntStream.range(0, moves.size())
              .mapToObj(unit -> today.changed(unit, moves.get(unit).change()))
              .toList();
      List<Position> after = reevaluation.of(planned);
      List<Plan.Share> shares = new ArrayList<>();
      for (int unit = 0; unit < moves.size(); unit++) {
        double[] change = moves.get(unit).change();
        Measure measure = measures.get(unit);
        shares.add(
            new Plan.Share(
                change,
                planned.get(unit),
                problem.weights()[unit],
                measure.before(),
                measure.after(change),
                loss(unit, change),
                today.position(unit),
                after.get(unit)));
      }
      Method.Score score = method.score(today.data(), shares);
      return new Plan(
          shares,
          score.objective(),
          score.baseline(),
          problem.miss(today.data(), unit -> moves.get(unit).change()),
          duals,
          optimalityGap);
    }

    private double loss(int unit, double[] change) {
      double loss =
          problem.safeguards().keepProductivity()
              ? today.productivityLosses().get(unit).after(change)
              : 0;
      return loss > Optimum.NOISE ? loss : 0;
    }

    private List<Plan.Worth> duals(Draft.Found found) {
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

    private double dual(Draft.Found found, Aim aim, int row) {
      return found.prices().containsKey(aim)
          ? found.prices().get(aim)[row] * formulator.costUnit(aim)
          : 0;
    }
  }
}
