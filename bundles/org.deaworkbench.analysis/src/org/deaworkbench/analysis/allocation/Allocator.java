package org.deaworkbench.analysis.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Exporter;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.mpss.Mpss;
import org.deaworkbench.analysis.mpss.Position;

/** Finds plans for one set of units. Their MPSS analysis is done once and serves every plan. */
public final class Allocator {
  private static final double MISSED = 1e-10;
  private static final long PROGRAMS_PER_UNIT = 10;

  /** Refining solves many plans, so each gets this part of the time limit. */
  private static final int REFINING_TIME_SHARE = 30;

  private final Envelope envelope;
  private final Workers workers;
  private final Dataset data;
  private final List<Position> initial;
  private Optional<Envelope> tight = Optional.empty();

  public Allocator(Dataset data, Workers workers) {
    this.data = data;
    this.workers = workers;
    envelope = Envelope.of(data, workers, PROGRAMS_PER_UNIT * data.units());
    initial = Mpss.positions(envelope, workers);
  }

  /**
   * The optimal plan, or the best found with extras; checked and re-evaluated.
   *
   * @throws NoPlan if there is none
   * @throws Refusal if the method can't take the bounds
   */
  public Plan plan(AllocationProblem problem, Extras extras) {
    if (extras.wholeFactors().length > 0 && !workers.solvesIntegers()) {
      throw new Refusal("This solver can't find plans in whole numbers. Choose another.");
    }
    List<Measure> measures = measures(problem);
    Plan plan = plan(problem, measures, problem, measures, extras);
    workers.exporter().ifPresent(exporter -> export(exporter, problem, measures, extras, plan));
    if (!extras.refine()) {
      return plan;
    }
    Extras brief =
        new Extras(false, extras.wholeFactors(), extras.timeLimit().dividedBy(REFINING_TIME_SHARE));
    Plan refined =
        new Refiner(
                data,
                problem,
                (heldBack, retargeted) -> plan(heldBack, retargeted, problem, measures, brief))
            .refine(plan);
    // Duals and gaps belong to the programs of the search, not to the problem.
    return refined == plan
        ? plan
        : new Plan(
            refined.units(),
            refined.objective(),
            refined.baseline(),
            refined.harm(),
            List.of(),
            OptionalDouble.empty());
  }

  /** The MPSS analysis of each unit as observed. */
  public List<Position> positions() {
    return initial;
  }

  public Attainability attainability(AllocationProblem problem) {
    return new Attainability(envelope, workers, new Tasks(data, problem, measures(problem)));
  }

  /** Solves one problem, and checks and reports the plan by another, which may be the same. */
  private Plan plan(
      AllocationProblem solved,
      List<Measure> aimedAt,
      AllocationProblem reported,
      List<Measure> measures,
      Extras extras) {
    Tasks reporting = new Tasks(data, reported, measures);
    if (extras.wholeFactors().length > 0) {
      WholeNumbers.Found whole =
          new WholeNumbers(tight(), workers.own(), extras, this::search).solve(solved, aimedAt);
      return finish(reporting, whole.moves(), List.of(), OptionalDouble.of(whole.gap()));
    }
    Tasks tasks = solved == reported ? reporting : new Tasks(data, solved, aimedAt);
    Draft.Found found = search(tasks);
    return finish(
        reporting, tasks.evenedOut(found.moves()), worth(tasks, found), OptionalDouble.empty());
  }

  /** In an integer program, every needless peer is a column for each unit. */
  private Envelope tight() {
    if (tight.isEmpty()) {
      tight = Optional.of(Envelope.of(data, workers, Long.MAX_VALUE));
    }
    return tight.get();
  }

  /** The whole program with the plan's harm held, and a cost that is the plan's objective. */
  private void export(
      Exporter exporter,
      AllocationProblem problem,
      List<Measure> measures,
      Extras extras,
      Plan plan) {
    Tasks tasks = new Tasks(data, problem, measures);
    WholeProgram whole =
        new WholeProgram(data, data.sortedUnits(), tasks.allowingHarm(), extras.wholeFactors());
    int position = tasks.isProtected() ? 1 : 0;
    if (tasks.isProtected()) {
      whole.hold(0, plan.harm() / tasks.costUnit() * (1 + Optimum.NOISE));
    }
    whole.pursue(position);
    IntStream.range(0, whole.lp.columns())
        .forEach(column -> whole.lp.setCost(column, whole.lp.cost(column) * tasks.costUnit()));
    whole.lp.addColumn(plan.baseline() + whole.constant(position) * tasks.costUnit(), 1, 1);
    exporter.export(
        workers.exportName("Allocation"),
        "The allocation as one program, with scaled variables and the least harm held.",
        whole.lp,
        column -> "x" + column,
        plan.objective());
  }

  private List<Measure> measures(AllocationProblem problem) {
    return IntStream.range(0, data.units())
        .mapToObj(
            unit ->
                problem.method() == AllocationProblem.Method.PUBLISHED
                    ? PublishedMeasure.of(data, unit, initial.get(unit), problem)
                    : Measure.distanceTo(data, data.activity(unit), initial.get(unit).target()))
        .toList();
  }

  /** Tries first without harm, which is the usual case and spares an aim. */
  private Draft.Found search(Tasks tasks) {
    Optional<Draft> harmless =
        tasks.isProtected() ? Optional.of(solve(tasks.harmless())) : Optional.empty();
    if (harmless.isPresent() && harmless.get() instanceof Draft.Found found) {
      return found;
    }
    Draft draft = solve(tasks.allowingHarm());
    if (draft instanceof Draft.Stuck stuck) {
      throw new NoPlan(
          new Obstacle.Unattainable(stuck.unit(), forcedFactors(tasks.range(stuck.unit()))));
    }
    if (!(draft instanceof Draft.Found found)) {
      throw new NoPlan(new Obstacle.Budgets(fewestMisses(tasks, tasks.allowingHarm(), draft)));
    }
    if (harmless.isPresent()
        && tasks.allocation().protection() == AllocationProblem.Protection.STRICT) {
      Plan leastHarm =
          finish(tasks, tasks.evenedOut(found.moves()), List.of(), OptionalDouble.empty());
      List<Integer> losers =
          IntStream.range(0, data.units())
              .filter(unit -> leastHarm.units().get(unit).loses())
              .boxed()
              .toList();
      throw new NoPlan(
          new Obstacle.Harm(losers, fewestMisses(tasks, tasks.harmless(), harmless.get())));
    }
    return found;
  }

  /** Checks moves that are in the task's order, and re-evaluates them. */
  private Plan finish(
      Tasks tasks, List<Move> sortedMoves, List<Plan.Worth> worth, OptionalDouble optimalityGap) {
    List<Move> moves = tasks.byUnit(sortedMoves);
    AllocationProblem allocation = tasks.allocation();
    PlanCheck.verify(data, allocation, moves);
    List<Plan.Share> shares =
        envelope.eachUnit(
            workers,
            "Re-evaluating the plan",
            (solving, unit) -> {
              double[] change = moves.get(unit).change();
              double[] planned = data.activity(unit);
              Arrays.setAll(planned, factor -> Math.max(0, planned[factor] + change[factor]));
              Position before = initial.get(unit);
              Position after =
                  Arrays.equals(planned, data.activity(unit))
                      ? before
                      : Mpss.position(solving, unit, planned, List.of(before.peers()));
              return new Plan.Share(
                  change,
                  planned,
                  allocation.weights()[unit],
                  tasks.measure(unit).before(),
                  tasks.measure(unit).after(change),
                  before,
                  after);
            });
    Plan plan = new Plan(shares, 0, 0, 0, worth, optimalityGap);
    double harm = plan.mean(share -> share.loses() ? share.after() - share.before() : 0);
    if (allocation.method() == AllocationProblem.Method.LOZANO_VILLA) {
      return new Plan(shares, inputShare(plan), 1, harm, worth, optimalityGap);
    }
    return new Plan(
        shares,
        plan.mean(Plan.Share::after),
        plan.mean(Plan.Share::before),
        harm,
        worth,
        optimalityGap);
  }

  private Draft solve(Task task) {
    if (workers.strategy() == Strategy.PLAIN) {
      Optional<List<Move>> moves = PlainSearch.solve(envelope, workers.own(), task);
      if (moves.isPresent()) {
        return new Draft.Found(moves.get(), Map.of());
      }
    }
    // Also for the plain strategy, since only the decomposition can say why there is no plan.
    return new Decomposition(envelope, workers, task).solve();
  }

  private double inputShare(Plan plan) {
    return Arrays.stream(data.factorsWhere(Role.INPUT::equals))
        .filter(factor -> data.total(factor) > 0)
        .mapToDouble(factor -> 1 + plan.total(factor) / data.total(factor))
        .max()
        .orElse(1);
  }

  private static List<Plan.Worth> worth(Tasks tasks, Draft.Found found) {
    if (!found.prices().containsKey(Aim.OBJECTIVE)) {
      return List.of();
    }
    double[] objective = found.prices().get(Aim.OBJECTIVE);
    double[] harm = found.prices().getOrDefault(Aim.HARM, new double[objective.length]);
    return tasks.allocation().budgets().stream()
        .map(
            budget ->
                new Plan.Worth(
                    budget,
                    objective[budget.factor()] * tasks.costUnit(),
                    harm[budget.factor()] * tasks.costUnit()))
        .toList();
  }

  /** The nearest totals may shift several budgets a little where one alone is at fault. */
  private List<Obstacle.Miss> fewestMisses(Tasks tasks, Task task, Draft draft) {
    List<Obstacle.Miss> together = misses(tasks, draft);
    ToDoubleFunction<Obstacle.Miss> size =
        miss ->
            Math.max(miss.budget().least() - miss.nearest(), miss.nearest() - miss.budget().most())
                / data.scale(miss.budget().factor());
    return together.size() < 2
        ? together
        : together.stream()
            .sorted(Comparator.comparingDouble(size).reversed())
            .map(
                miss ->
                    misses(
                        tasks,
                        new Decomposition(envelope, workers, task.yielding(miss.budget().factor()))
                            .solve()))
            .filter(alone -> alone.size() == 1)
            .findFirst()
            .orElse(together);
  }

  private List<Obstacle.Miss> misses(Tasks tasks, Draft draft) {
    List<Obstacle.Miss> misses = new ArrayList<>();
    if (draft instanceof Draft.Short nearest) {
      List<Budget> budgets = tasks.allocation().budgets();
      for (int row = 0; row < budgets.size(); row++) {
        Budget budget = budgets.get(row);
        double total = nearest.totals()[row];
        if (Math.max(budget.least() - total, total - budget.most())
            > MISSED * data.scale(budget.factor())) {
          misses.add(new Obstacle.Miss(budget, total));
        }
      }
    }
    return misses;
  }

  /** The factors whose bounds demand that the unit does better than it does now. */
  private List<Integer> forcedFactors(Range range) {
    return IntStream.range(0, data.factors())
        .filter(
            factor -> data.sign(factor) > 0 ? range.lower()[factor] > 0 : range.upper()[factor] < 0)
        .boxed()
        .toList();
  }
}
