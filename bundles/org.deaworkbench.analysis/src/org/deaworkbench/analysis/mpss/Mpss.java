package org.deaworkbench.analysis.mpss;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.SolverException;

/** Models (2-I), (2-II) and (3) of the paper; for a planned activity, (10-I), (10-II) and (11). */
public final class Mpss {
  /** What users see while positions are found, and what exported programs are named after. */
  public static final String STEP = "Finding targets";

  /** An observed unit's position, and the gap that remains at its target. */
  public record Assessment(Position position, double targetGap, boolean targetAtMpss) {
    public Assessment withPeers(Peers peers) {
      return new Assessment(position.with(peers, position.productivity()), targetGap, targetAtMpss);
    }
  }

  private final Dataset data;
  private final double[] activity;
  private final Program program;
  private final Map<Role, Program.Variable> multipliers = new EnumMap<>(Role.class);

  private Mpss(Dataset data, double[] activity) {
    this.data = data;
    this.activity = activity;
    program = new Program(data, activity, Returns.VARIABLE);
    Program.Goal goal = program.minimise();
    for (int factor = 0; factor < activity.length; factor++) {
      Role role = data.role(factor);
      if (!role.isFixed() && activity[factor] > 0) {
        if (!multipliers.containsKey(role)) {
          multipliers.put(role, program.variable(0, Double.POSITIVE_INFINITY));
          goal.plus(multipliers.get(role), -role.sign());
        }
        program.scale(factor, multipliers.get(role));
      }
    }
  }

  /**
   * The position of every observed unit, with the gap at its target, which Remark 1 wrongly takes
   * as 0.
   */
  public static List<Assessment> assess(Envelope envelope, Workers workers) {
    return envelope.eachUnit(workers, STEP, Mpss::assess);
  }

  /** One observed unit's position, and the gap at its target. */
  public static Assessment assess(Envelope.Solving solving, int unit) {
    Position position =
        position(solving, unit, solving.data().activity(unit), List.of()).orElseThrow(Mpss::lost);
    double gap = position.isOwnTarget() ? 0 : targetGap(solving, unit, position);
    return new Assessment(position, gap, gap == 0 && !isIdle(solving.data(), position.target()));
  }

  /**
   * The position of an activity that belongs to {@code unit}, starting from likely peers. One
   * beyond the frontier can have a gap below 0, or no position at all.
   */
  public static Optional<Position> position(
      Envelope.Solving solving, int unit, double[] activity, List<Peers> likely) {
    return withoutProductivity(solving, unit, activity, likely)
        .map(
            found ->
                found.with(found.peers(), Productivity.of(solving, unit, activity, found.peers())));
  }

  /** The same with NaN for the productivity, which takes a program of its own. */
  public static Optional<Position> withoutProductivity(
      Envelope.Solving solving, int unit, double[] activity, List<Peers> likely) {
    Dataset data = solving.data();
    Mpss model = new Mpss(data, activity);
    if (!(solving.solve(
            model.program.near(unit).computedUnlessObserved().near(likely).thenLargestSlacks())
        instanceof Optimum optimum)) {
      return Optional.empty();
    }
    Map<Role, Double> found = new EnumMap<>(Role.class);
    model.multipliers.forEach((role, variable) -> found.put(role, optimum.value(variable)));
    double gap = model.gap(optimum);
    if (gap > Tolerances.INHERITED_ERROR) {
      return Optional.of(model.describe(unit, found, gap, optimum));
    }
    boolean moved =
        found.values().stream()
            .anyMatch(multiplier -> Math.abs(multiplier - 1) > Tolerances.EQUALITY);
    Outcome held =
        moved
            ? solving.solve(
                new Program(data, activity, Returns.VARIABLE)
                    .near(unit)
                    .computedUnlessObserved()
                    .near(likely)
                    .thenLargestSlacks())
            : optimum;
    if (!(held instanceof Optimum asItIs)) {
      return Optional.of(model.describe(unit, found, gap, optimum));
    }
    found.replaceAll((role, multiplier) -> 1.0);
    return Optional.of(model.describe(unit, found, 0, asItIs));
  }

  private static SolverException lost() {
    return new SolverException("The solver found no optimum where one exists. Try another solver.");
  }

  /** What a factor's difference from the target is measured against: the method's sigma. */
  public static double yardstick(Dataset data, int factor, double value, double target) {
    double larger = Math.max(value, target);
    return larger > 0 ? larger : data.scale(factor);
  }

  /** Undesirable inputs stand in for outputs where a study has none. */
  private static boolean isIdle(Dataset data, double[] activity) {
    int[] outputs = data.factorsWhere(Role.OUTPUT::equals);
    int[] wanted = outputs.length > 0 ? outputs : data.factorsWhere(Role.UNDESIRABLE_INPUT::equals);
    return wanted.length > 0 && Arrays.stream(wanted).allMatch(factor -> activity[factor] == 0);
  }

  private static double targetGap(Envelope.Solving solving, int unit, Position position) {
    Dataset data = solving.data();
    double[] target = position.target().clone();
    for (int factor : data.factorsWhere(Role::isFixed)) {
      target[factor] = data.value(unit, factor);
    }
    Mpss model = new Mpss(data, target);
    double gap =
        model.gap(
            solving.solve(model.program.computed().near(List.of(position.peers()))).optimum());
    return gap > Tolerances.INHERITED_ERROR ? gap : 0;
  }

  private double gap(Optimum optimum) {
    double gap = 0;
    for (Map.Entry<Role, Program.Variable> entry : multipliers.entrySet()) {
      gap += entry.getKey().sign() * (optimum.value(entry.getValue()) - 1);
    }
    return gap;
  }

  private Position describe(int unit, Map<Role, Double> found, double gap, Optimum optimum) {
    double[] target = optimum.target();
    double[] slacks = optimum.slacks();
    double rho = 0;
    double distance = 0;
    int movable = 0;
    for (int factor = 0; factor < target.length; factor++) {
      if (activity[factor] == 0 && data.sign(factor) < 0) {
        // No peer may have any of it, and rounding must not count as a difference of 100%.
        target[factor] = 0;
        slacks[factor] = 0;
      }
      double difference = target[factor] - activity[factor];
      rho += data.sign(factor) * difference;
      if (slacks[factor] <= Tolerances.EQUALITY * Math.max(target[factor], activity[factor])) {
        slacks[factor] = 0;
      }
      if (!data.role(factor).isFixed()) {
        distance +=
            Math.abs(difference) / yardstick(data, factor, activity[factor], target[factor]);
        movable++;
      }
    }
    Peers peers = Arrays.equals(target, data.activity(unit)) ? Peers.only(unit) : optimum.peers();
    return new Position(
        found,
        gap,
        rho,
        distance / movable,
        target,
        slacks,
        peers,
        Double.NaN,
        isIdle(data, activity));
  }
}
