package org.deaworkbench.analysis.merger;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.efficiency.Subject;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.analysis.envelopment.SimilarityOrder;

/**
 * Bogetoft and Wang's (2005) split of what a merger could save, by radial input scores against
 * today's units.
 */
public final class MergerGains {
  /**
   * One merger. All its figures but the harmony are NaN if no mix of units is comparable with the
   * merged one.
   *
   * @param merged the members' summed values
   * @param adjusted the same, once each has scaled its inputs by its own score
   * @param ofMerging the score of that sum, which is the harmony times the size
   */
  public record Gain(
      int[] members,
      double[] merged,
      double[] adjusted,
      double score,
      double harmony,
      double ofMerging) {
    public double learning() {
      return Rating.rounded(score / ofMerging);
    }

    public double size() {
      return Rating.rounded(ofMerging / harmony);
    }

    /** What the members could save of an input without merging. */
    public double savedAlone(int input) {
      return merged[input] - adjusted[input];
    }

    /** What merging could save beyond that; below 0 for a loss. */
    public double savedByMerging(int input) {
      return (1 - ofMerging) * adjusted[input];
    }
  }

  private final Dataset data;
  private final Workers workers;
  private final Radial radial;
  private final Envelope envelope;
  private final int[] inputs;
  private final double[][] adjusted;

  /** Of each unit: its adjusted inputs as a mean share of today's totals. */
  private final double[] shares;

  /** {@code mergers} is about how many will be rated. */
  public MergerGains(Dataset data, Returns returns, Workers workers, long mergers) {
    this.data = data;
    this.workers = workers;
    radial = new Radial(returns, Orientation.INPUT);
    envelope = Envelope.of(data, workers, data.units() + mergers);
    inputs = data.factorsWhere(Role.INPUT::equals);
    adjusted =
        envelope
            .eachUnit(
                workers,
                "Scoring units",
                (solving, unit) -> {
                  double score = radial.score(solving, Subject.of(data, unit));
                  double[] activity = data.activity(unit);
                  // A unit that uses no input has no score, and nothing to save.
                  Arrays.stream(inputs)
                      .filter(input -> activity[input] > 0)
                      .forEach(input -> activity[input] *= score);
                  return activity;
                })
            .toArray(double[][]::new);
    shares =
        Arrays.stream(adjusted)
            .mapToDouble(
                activity ->
                    Arrays.stream(inputs)
                        .mapToDouble(
                            input -> activity[input] > 0 ? activity[input] / data.total(input) : 0)
                        .average()
                        .orElseThrow())
            .toArray();
  }

  public List<Gain> of(List<int[]> mergers) {
    return envelope.each(
        workers,
        "Rating mergers",
        IntStream.range(0, mergers.size()).toArray(),
        (solving, merger) -> {
          int[] members = mergers.get(merger);
          double[] merged = sum(members, data::activity);
          double[] sum = sum(members, unit -> adjusted[unit]);

          return new Gain(
              members,
              merged,
              sum,
              radial.scoreOfComputed(solving, merged),
              radial.scoreOfComputed(
                  solving, Arrays.stream(sum).map(value -> value / members.length).toArray()),
              radial.scoreOfComputed(solving, sum));
        });
  }

  /** What merging saves beyond learning, as a mean share of today's totals of the inputs. */
  public double saving(Gain gain) {
    return (1 - gain.ofMerging())
        * Arrays.stream(gain.members()).mapToDouble(unit -> shares[unit]).sum();
  }

  /** The {@link #saving} of each of these units with each before it. */
  double[][] savingsOfPairs(int[] units) {
    // Like units in a row have like optima, so each program starts near its end.
    int[] order = SimilarityOrder.of(data.of(units));
    return workers
        .withoutExport(
            () ->
                envelope.each(
                    workers,
                    "Trying pairs",
                    order,
                    (solving, later) -> {
                      double[] savings = new double[later];
                      for (int earlier : order) {
                        if (earlier < later) {
                          int[] pair = {units[earlier], units[later]};
                          savings[earlier] =
                              (1
                                      - radial.scoreOfComputed(
                                          solving, sum(pair, unit -> adjusted[unit])))
                                  * (shares[pair[0]] + shares[pair[1]]);
                        }
                      }
                      return savings;
                    }))
        .toArray(double[][]::new);
  }

  private double[] sum(int[] members, IntFunction<double[]> values) {
    double[] sum = new double[data.factors()];
    for (int member : members) {
      double[] activity = values.apply(member);
      for (int factor = 0; factor < sum.length; factor++) {
        sum[factor] += activity[factor];
      }
    }
    return sum;
  }
}
