package org.deaworkbench.analysis.envelopment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.lp.pivoting.PackedVectors;

/**
 * One unit's envelopment program, in the data's own units. It starts as the rows that make an
 * activity attainable, one for each factor f:
 *
 * <pre>sign[f] * (sum of lambda[j] * z[j,f] - required[f]) = slack[f] &gt;= 0</pre>
 *
 * <p>A model adds variables that move what is required, rows of its own, and goals, which are
 * minimised in turn, each among the optima of those before it.
 */
public final class Program {
  static final int NO_UNIT = -1;
  static final int OWN_ROWS = 2;

  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final boolean[] ALL_WATCHED = {};

  /** The slacks of all but the largest programs, which are never changed. */
  private static final Variable[] SLACKS =
      IntStream.range(0, 32).mapToObj(row -> slack(row, 32, 0, OPEN)).toArray(Variable[]::new);

  /** A variable: its range, and its coefficient in each row. */
  public static final class Variable {
    final int index;
    final double[] entries;
    final double lower;
    final double upper;

    private Variable(int index, double[] entries, double lower, double upper) {
      this.index = index;
      this.entries = entries;
      this.lower = lower;
      this.upper = upper;
    }
  }

  /** A linear cost to minimise. */
  public static final class Goal {
    private double[] costs;

    private Goal(int variables) {
      costs = new double[variables];
    }

    /** Adds {@code cost} times the variable. */
    public Goal plus(Variable variable, double cost) {
      if (variable.index >= costs.length) {
        costs = Arrays.copyOf(costs, 2 * variable.index);
      }
      costs[variable.index] += cost;
      return this;
    }

    double cost(int variable) {
      return variable < costs.length ? costs[variable] : 0;
    }
  }

  /** How much of the optimum must be free of the solver's choice among ties. */
  enum Settle {
    /** Only the goals' values. */
    GOALS,
    /** Nothing more, but the optimum says whether the watched variables could differ. */
    WATCHED,
    /** Every variable and every peer. */
    ALL
  }

  final Returns returns;
  final double[] activity;
  final double[] rightSide;
  final List<Variable> variables = new ArrayList<>(16);
  final List<Goal> goals = new ArrayList<>(2);
  int rows;
  int self = NO_UNIT;
  int excluded = NO_UNIT;
  List<Peers> hints = List.of();
  Settle settle = Settle.GOALS;
  boolean frontierSuffices = true;
  boolean computed;
  Optional<Facet> start = Optional.empty();

  private final Dataset data;
  private boolean plainSlacks = true;
  private boolean[] watched = ALL_WATCHED;

  /** Requires {@code activity}. The peers come from {@code data}. */
  public Program(Dataset data, double[] activity, Returns returns) {
    this.data = data;
    this.activity = activity;
    this.returns = returns;
    rows = activity.length + 1;
    rightSide = new double[PackedVectors.width(rows + OWN_ROWS)];
    for (int factor = 0; factor < activity.length; factor++) {
      require(factor, activity[factor]);
      variables.add(
          rightSide.length <= SLACKS.length
              ? SLACKS[factor]
              : slack(factor, rightSide.length, 0, OPEN));
    }
    variables.add(slack(activity.length, rightSide.length, returns.least(), returns.most()));
  }

  /** Requires an observed unit's activity. */
  public static Program of(Dataset data, int unit, Returns returns) {
    return new Program(data, data.activity(unit), returns).near(unit);
  }

  /** Names a unit that makes the program feasible, or nearly so, to start from. */
  public Program near(int unit) {
    self = unit;
    return this;
  }

  /** Names likely peers to start from. */
  public Program near(List<Peers> likely) {
    hints = likely;
    return this;
  }

  /** Starts from where a program with the same variables ended. */
  public Program after(Facet earlier) {
    start = Optional.of(earlier);
    return this;
  }

  /** As {@link #computed}, unless it requires the activity of the unit that it is near. */
  public Program computedUnlessObserved() {
    computed = !Arrays.equals(activity, data.activity(self));
    return this;
  }

  /** Says that its numbers come from earlier results, so that their rounding is tolerated. */
  public Program computed() {
    computed = true;
    return this;
  }

  /** Leaves a unit out of the peers, which can bare units that lay behind it. */
  public Program without(int unit) {
    excluded = unit;
    frontierSuffices = false;
    return this;
  }

  public Variable slack(int factor) {
    return variables.get(factor);
  }

  /** The sum of the peers' weights. */
  public Variable size() {
    return variables.get(activity.length);
  }

  public Variable variable(double lower, double upper) {
    Variable variable = new Variable(variables.size(), new double[rightSide.length], lower, upper);
    variables.add(variable);
    return variable;
  }

  /** Sets the constant part of what is required of a factor. */
  public void require(int factor, double level) {
    rightSide[factor] = data.sign(factor) * level;
  }

  /** Adds {@code amount} times the variable to what is required of a factor. */
  public void move(int factor, Variable variable, double amount) {
    put(factor, variable, -data.sign(factor) * amount);
  }

  /** Requires the activity's value times the variable, in place of the value itself. */
  public void scale(int factor, Variable variable) {
    require(factor, 0);
    move(factor, variable, activity[factor]);
  }

  /** Allows a factor no slack. A dominated unit can then be a peer. */
  public void forbidSlack(int factor) {
    variables.set(factor, new Variable(factor, slack(factor).entries, 0, 0));
    frontierSuffices = false;
  }

  /** Adds an equality, of two at most, and returns its index for {@link #put}. */
  public int row(double total) {
    rightSide[rows] = total;
    return rows++;
  }

  public void put(int row, Variable variable, double coefficient) {
    if (variable.index <= activity.length) {
      Variable slack = variables.get(variable.index);
      variables.set(
          slack.index,
          new Variable(
              slack.index,
              Arrays.copyOf(slack.entries, rightSide.length),
              slack.lower,
              slack.upper));
      plainSlacks = false;
    }
    variables.get(variable.index).entries[row] += coefficient;
  }

  /** Adds a goal after those so far. */
  public Goal minimise() {
    Goal goal = new Goal(variables.size());
    goals.add(goal);
    return goal;
  }

  /**
   * Adds the goal of the largest slacks, each measured against its factor's mean so that units of
   * measure don't matter, and has any tie after that broken in one fixed way.
   */
  public Program thenLargestSlacks() {
    Goal goal = minimise();
    for (int factor = 0; factor < activity.length; factor++) {
      goal.plus(slack(factor), -1 / data.scale(factor));
    }
    settle = Settle.ALL;
    return this;
  }

  /**
   * As {@link #thenLargestSlacks}, but no slack in a fixed input is bought with one that a unit
   * controls.
   */
  public Program thenLargestMovableSlacks() {
    int[] movable = data.factorsWhere(role -> !role.isFixed());
    if (movable.length < activity.length) {
      Goal goal = minimise();
      for (int factor : movable) {
        goal.plus(slack(factor), -1 / data.scale(factor));
      }
    }
    return thenLargestSlacks();
  }

  /** Asks whether these variables are the same in every optimum; see {@link Optimum#isUnique}. */
  public void watch(List<Variable> watched) {
    this.watched = new boolean[variables.size()];
    watched.forEach(variable -> this.watched[variable.index] = true);
    settle = Settle.WATCHED;
  }

  /**
   * Whether its first goal is only to move as far as it can along one variable, the {@link #ray}.
   */
  boolean isRay() {
    boolean isRay =
        variables.size() == activity.length + 2
            && rows == activity.length + 1
            && plainSlacks
            && frontierSuffices;
    for (int variable = 0; isRay && variable < rows; variable++) {
      isRay = goals.get(0).cost(variable) == 0;
    }
    return isRay && rayCost() != 0;
  }

  Variable ray() {
    return variables.get(activity.length + 1);
  }

  double rayCost() {
    return goals.get(0).cost(activity.length + 1);
  }

  /** Whether any optimum of the first goal will do. */
  boolean needsOnlyValue() {
    return goals.size() == 1 && settle == Settle.GOALS;
  }

  boolean isWatched(int variable) {
    return variable >= watched.length || watched[variable];
  }

  private static Variable slack(int row, int rows, double lower, double upper) {
    double[] entries = new double[rows];
    entries[row] = -1;
    return new Variable(row, entries, lower, upper);
  }
}
