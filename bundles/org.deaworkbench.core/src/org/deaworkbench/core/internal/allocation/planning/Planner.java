package org.deaworkbench.core.internal.allocation.planning;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.allocation.Allocator;
import org.deaworkbench.analysis.allocation.SearchOptions;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.closure.ClosureSearch;
import org.deaworkbench.analysis.allocation.method.LozanoVillaMethod;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.method.PublishedMethod;
import org.deaworkbench.analysis.allocation.method.TargetMethod;
import org.deaworkbench.analysis.allocation.method.TotalsMethod;
import org.deaworkbench.analysis.allocation.method.ZeroSumMethod;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.analysis.response.History;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.core.internal.run.Histories;
import org.deaworkbench.core.internal.run.ReturnsSetting;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Direction;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Finds the plans of one study's allocations, which share what is known about the units. */
public final class Planner {
  private static final Duration BRIEF = Duration.ofSeconds(2);

  private final StudyData data;
  private final Today today;
  private final Allocator allocator;
  private final Map<List<Object>, ZeroSumMethod> quotas = new HashMap<>();
  private final Run run;
  private final UnaryOperator<History> disturbance;
  private Optional<ResponseFit> fit = Optional.empty();

  public Planner(Run run) {
    this(run, UnaryOperator.identity());
  }

  /** {@code disturbance} changes the history, if there is one, before it is fitted. */
  Planner(Run run, UnaryOperator<History> disturbance) {
    this.run = run;
    this.disturbance = disturbance;
    data = run.data();
    today = new Today(run.dataset(), run.workers());
    allocator = new Allocator(today);
  }

  StudyData data() {
    return data;
  }

  public Today today() {
    return today;
  }

  /** On the history where there is one, and otherwise on the table. */
  public ResponseFit fit() {
    if (fit.isEmpty()) {
      fit =
          Optional.of(
              new ResponseFit(
                  run.history().isEmpty()
                      ? History.of(data.dataset())
                      : disturbance.apply(Histories.of(data.factors(), run.history()))));
    }
    return fit.get();
  }

  /**
   * The allocation as arrays.
   *
   * @throws Refusal if it is to follow a fit that does not exist
   */
  public AllocationProblem problem(Allocation allocation) {
    AllocationProblem problem = AllocationSettings.problem(data, allocation);
    if (allocation.getResponse() != Response.FITTED) {
      return problem;
    }
    int[] results = data.dataset().factorsWhere(Role::isResult);
    int[] moved = Arrays.stream(results).filter(problem::mayMove).toArray();
    Optional<String> lack = FitWords.whyNone(fit(), fit().all().isEmpty() ? results : moved);
    if (lack.isPresent()) {
      throw new Refusal(
          "'"
              + Studies.name(allocation)
              + "' can't follow the fitted response. "
              + lack.get()
              + " To plan without it, "
              + run.setting(Literals.ALLOCATION__RESPONSE, Response.FRONTIER)
              + ".");
    }
    return problem.withPremises(
        problem
            .premises()
            .following(
                Arrays.stream(moved).mapToObj(result -> fit().of(result).orElseThrow()).toList()));
  }

  Method method(Allocation allocation) {
    return switch (allocation.getMethod()) {
      case TARGET -> new TargetMethod();
      case PUBLISHED -> new PublishedMethod();
      case LOZANO_VILLA -> new LozanoVillaMethod();
      case TOTALS -> new TotalsMethod(goalWeights(allocation));
      case FIXED_COST -> throw new IllegalArgumentException("An overhead changes no factor");
      case ZERO_SUM ->
          quota(
              data.indexOf(allocation.getBudgets().get(0).getFactor()),
              ReturnsSetting.of(allocation.getReturns()));
    };
  }

  /**
   * The plan of the allocation's own {@link #problem}, with all of its settings.
   *
   * @throws NoPlanException if there is none
   * @throws UndecidedException if that is not known
   */
  Plan plan(Allocation allocation, AllocationProblem problem) {
    try {
      return withAllSettings(allocation, problem);
    } catch (NoPlan e) {
      if (e.obstacle() instanceof Obstacle.NotWhole notWhole && !notWhole.proven()) {
        throw new UndecidedException();
      }
      throw today
          .workers()
          .withoutExport(() -> new Obstacles(this, allocation).explain(e.obstacle()));
    }
  }

  /**
   * The best closures for each number from 0; none if the allocation allows none. It fails as
   * {@link #plan} does.
   */
  List<ClosureSearch.Step> closures(Allocation allocation, AllocationProblem problem) {
    try {
      List<ClosureSearch.Step> steps =
          Closures.search(this, allocation, problem, timeLimit(allocation));
      Closures.requirePlan(this, allocation, problem, steps);
      return steps;
    } catch (NoPlan e) {
      throw today
          .workers()
          .withoutExport(() -> new Obstacles(this, allocation).explain(e.obstacle()));
    }
  }

  /**
   * The plan of a variant of the allocation's problem, unrefined and in fractions, if it has one.
   */
  public Optional<Plan> sketch(Allocation allocation, AllocationProblem variant) {
    try {
      return Optional.of(
          allocator.plan(method(allocation), variant.inFractions(), SearchOptions.NONE));
    } catch (NoPlan | Refusal e) {
      return Optional.empty();
    }
  }

  /** The same, refined. */
  Optional<Plan> refined(Allocation allocation, AllocationProblem variant) {
    try {
      return Optional.of(
          allocator.plan(
              method(allocation), variant.inFractions(), new SearchOptions(true, Duration.ZERO)));
    } catch (NoPlan | Refusal e) {
      return Optional.empty();
    }
  }

  boolean refiningHelps(Method.Optimising method, AllocationProblem problem, Plan plan) {
    return allocator.refiningHelps(method, problem, plan);
  }

  /**
   * As {@link #plan}, but quick to say that there is none, since it does not look for the reason.
   */
  Optional<Plan> attempt(Allocation allocation) {
    try {
      return Optional.of(withAllSettings(allocation, problem(allocation)));
    } catch (NoPlan | Refusal e) {
      return Optional.empty();
    }
  }

  /** What stands in the way of a plan, if anything does. Refining never does. */
  Optional<Obstacle> obstacle(Allocation allocation) {
    try {
      briefly(allocation, problem(allocation));
      return Optional.empty();
    } catch (NoPlan e) {
      return Optional.of(e.obstacle());
    }
  }

  /**
   * Any plan of a variant of the allocation's problem.
   *
   * @throws NoPlan if none is found soon
   */
  Plan briefly(Allocation allocation, AllocationProblem variant) {
    SearchOptions options =
        new SearchOptions(false, Collections.min(List.of(BRIEF, timeLimit(allocation))));
    try {
      return allocator.plan(method(allocation), variant, options);
    } catch (NoPlan e) {
      AllocationProblem closing =
          Closures.applied(
              this, variant, Closures.search(this, allocation, variant, options.timeLimit()));
      if (closing == variant) {
        throw e;
      }
      return allocator.plan(method(allocation), closing, options);
    }
  }

  private Plan withAllSettings(Allocation allocation, AllocationProblem problem) {
    return allocator.plan(
        method(allocation),
        problem,
        new SearchOptions(allocation.isRefine(), timeLimit(allocation)));
  }

  private ZeroSumMethod quota(int factor, Returns returns) {
    return quotas.computeIfAbsent(
        List.of(factor, returns), unused -> ZeroSumMethod.of(today, factor, returns));
  }

  static Duration timeLimit(Allocation allocation) {
    return Duration.ofMillis(Math.round(1000 * allocation.getTimeLimit()));
  }

  private double[] goalWeights(Allocation allocation) {
    double[] weights = new double[data.factors().size()];
    allocation
        .getGoals()
        .forEach(
            goal ->
                weights[data.indexOf(goal.getFactor())] =
                    goal.getDirection() == Direction.MAXIMISE
                        ? goal.getWeight()
                        : -goal.getWeight());
    return weights;
  }
}
