package org.deaworkbench.analysis.allocation.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.analysis.mpss.Mpss;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.analysis.mpss.Productivity;

/** The units as observed. What is found out about them serves every plan. For one thread. */
public final class Today {
  private static final long PROGRAMS_PER_UNIT = 10;

  private final Workers workers;
  private final Envelope envelope;
  private final List<Mpss.Assessment> assessments;
  private Optional<Envelope> tight = Optional.empty();
  private final Map<Returns, List<Rating>> frontiers = new EnumMap<>(Returns.class);
  private List<Penalty> losses = List.of();

  public Today(Dataset data, Workers workers) {
    this.workers = workers;
    envelope = Envelope.of(data, workers, PROGRAMS_PER_UNIT * data.units());
    assessments = Mpss.assess(envelope, workers);
  }

  public Dataset data() {
    return envelope.data();
  }

  public Workers workers() {
    return workers;
  }

  public Envelope envelope() {
    return envelope;
  }

  /** With no needless peer, since in an integer program each is a column for every unit. */
  public Envelope tightEnvelope() {
    if (tight.isEmpty()) {
      tight = Optional.of(Envelope.of(data(), workers, Long.MAX_VALUE));
    }
    return tight.get();
  }

  public Position position(int unit) {
    return assessments.get(unit).position();
  }

  public List<Mpss.Assessment> assessments() {
    return assessments;
  }

  /** Each unit's distance from the target that it has today. */
  public List<Penalty> distances() {
    return IntStream.range(0, assessments.size())
        .mapToObj(
            unit -> Penalty.distanceTo(data(), data().activity(unit), position(unit).target()))
        .toList();
  }

  /** How far each unit is trusted to get. */
  public List<Reach> reaches(AllocationProblem problem) {
    List<Reach> reaches = new ArrayList<>(reachesIfOpen(problem));
    problem.premises().closed().stream().forEach(unit -> reaches.set(unit, Reach.closed(data())));
    return reaches;
  }

  private List<Reach> reachesIfOpen(AllocationProblem problem) {
    Premises premises = problem.premises();
    double gain = problem.safeguards().efficiencyGain();
    if (!premises.fitted()) {
      return reaches(premises.returns(), gain);
    }
    // The inefficiency that a unit keeps under the opposite gain is what it removes under this one.
    List<Reach> removed = reaches(premises.returns(), 1 - gain);
    return IntStream.range(0, data().units())
        .mapToObj(
            unit -> {
              double[] base = removed.get(unit).stretched(data().activity(unit));
              Reach full = Reach.full(data(), unit, premises.returns());
              return new Reach(
                  full.stretch(),
                  full.proof(),
                  full.returns(),
                  premises.followed().stream()
                      .map(fit -> ResponseRow.of(data(), unit, fit, base))
                      .toList());
            })
        .toList();
  }

  private List<Reach> reaches(Returns returns, double efficiencyGain) {
    if (efficiencyGain < 1 && !frontiers.containsKey(returns)) {
      frontiers.put(
          returns,
          envelope.eachUnit(
              workers,
              "Measuring inefficiency",
              (solving, unit) -> Reach.frontier(solving, unit, returns)));
    }
    return IntStream.range(0, data().units())
        .mapToObj(
            unit ->
                efficiencyGain < 1
                    ? Reach.of(
                        data(), unit, returns, frontiers.get(returns).get(unit), efficiencyGain)
                    : Reach.full(data(), unit, returns))
        .toList();
  }

  /** For each unit, a penalty that rises with any change that makes it less productive. */
  public List<Penalty> productivityLosses() {
    if (losses.isEmpty()) {
      losses =
          envelope.eachUnit(
              workers,
              "Weighing productivity",
              (solving, unit) ->
                  Penalty.linear(Productivity.lossRates(solving, unit, position(unit))));
    }
    return losses;
  }

  /** The unit's values after a change. */
  public double[] changed(int unit, double[] change) {
    double[] planned = data().activity(unit);
    Arrays.setAll(planned, factor -> Math.max(0, planned[factor] + change[factor]));
    return planned;
  }
}
