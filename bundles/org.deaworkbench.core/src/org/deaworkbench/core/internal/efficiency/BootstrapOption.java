package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.efficiency.Bootstrap;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.efficiency.Subsampling;
import org.deaworkbench.core.internal.peers.PeerSet;
import org.deaworkbench.core.internal.run.Resampling;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.IntervalMethod;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** The bootstrap of radial scores: its rules, and its columns. */
final class BootstrapOption {
  private BootstrapOption() {}

  static List<Problem> check(Study study, Efficiency settings) {
    if (settings.getBootstrap() == 0) {
      return subsamples(settings)
          ? List.of(
              Problem.error(
                  settings,
                  Literals.EFFICIENCY__BOOTSTRAP,
                  "Subsampling is a method of the bootstrap, so it needs a number of bootstrap"
                      + " replications, such as 2000."))
          : List.of();
    }
    List<String> faults = new ArrayList<>();
    Resampling.fault(study, settings.getBootstrap()).ifPresent(faults::add);
    if (settings.isSuperEfficiency()) {
      faults.add("The bootstrap is for plain radial scores, without super-efficiency.");
    }
    if (List.of(PeriodFrontier.SEQUENTIAL, PeriodFrontier.WINDOW).contains(settings.getFrontier())
        || settings.getOrderBy() != null
        || PeerRules.hasReference(settings) && settings.getCorrectFor().isEmpty()) {
      faults.add(
          "The bootstrap resamples the very units that it scores, so it goes with own or pooled"
              + " periods and with groups, but not with other peers.");
    }
    return faults.stream()
        .map(fault -> Problem.error(settings, Literals.EFFICIENCY__BOOTSTRAP, fault))
        .toList();
  }

  static void write(
      Scoring scoring, List<Bootstrap.Estimate> estimates, TableBuilder<Integer> scores) {
    Run run = scoring.run();
    Efficiency settings = scoring.settings();
    List<Rating> ratings = scoring.ratings();
    if (FrontierRules.areSet(settings)) {
      run.result()
          .assume(
              "The bootstrap resamples the units that may set the frontier, so the others have no"
                  + " interval.");
    }
    if (!settings.getWeightBounds().isEmpty()) {
      run.result()
          .warn(
              "A bound on a single weight binds each unit differently, which the bootstrap's theory"
                  + " does not cover. Take its intervals as rough.");
    }
    scores.score(
        "biasCorrected",
        "Corrected",
        "The score with the bootstrap's estimate of its bias taken out.",
        unit -> estimates.get(unit).corrected());
    scores.score(
        "bias",
        "Bias",
        "The score less the corrected score.",
        unit -> ratings.get(unit).score() - estimates.get(unit).corrected());
    scores.score(
        "intervalLow",
        "95% from",
        "The lower end of the 95% confidence interval.",
        unit -> estimates.get(unit).low());
    scores.score(
        "intervalHigh",
        "95% to",
        "The upper end of the 95% confidence interval.",
        unit -> estimates.get(unit).high());
    run.result()
        .conclude(
            "Corrected for bias, the mean score is "
                + Words.score(
                    estimates.stream()
                        .mapToDouble(Bootstrap.Estimate::corrected)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                + ".");
    run.result().conclude(coverage(run, settings));
  }

  /** The figures are those of BootstrapCoverageTest. */
  private static String coverage(Run run, Efficiency settings) {
    String simulation =
        "In simulations with two inputs and one output, such 95% intervals held the true score ";
    return subsamples(settings)
        ? simulation + "94% of the time at 30 units, and 96% at 100."
        : simulation
            + "only 71% of the time at 30 units, and 82% at 100. For intervals that hold it"
            + " more often, "
            + run.setting(Literals.EFFICIENCY__INTERVALS, IntervalMethod.SUBSAMPLING)
            + ".";
  }

  private static boolean subsamples(Efficiency settings) {
    return settings.getIntervals() == IntervalMethod.SUBSAMPLING;
  }

  /** Each period or group is a sample of its own, with its own draws. */
  static List<Bootstrap.Estimate> estimates(Scoring scoring) {
    Run run = scoring.run();
    Efficiency settings = scoring.settings();
    run.result()
        .setting(
            "Bootstrap",
            settings.getBootstrap()
                + " replications, seed "
                + settings.getSeed()
                + (subsamples(settings) ? ", by subsampling" : ""));
    Radial radial = (Radial) scoring.model();
    Bootstrap.Estimate[] byRow = new Bootstrap.Estimate[run.units().size()];
    Arrays.fill(byRow, Bootstrap.Estimate.NONE);
    int[] rated = scoring.peers().rated();
    long seed = settings.getSeed();
    for (PeerSet set : scoring.peers().sets()) {
      int[] rows =
          Arrays.stream(scoring.setters().of(set).kept())
              .map(row -> Arrays.binarySearch(rated, row))
              .toArray();
      try {
        Dataset data = run.dataset().of(rows);
        List<Rating> ratings = Arrays.stream(rows).mapToObj(scoring.ratings()::get).toList();
        int replications = settings.getBootstrap();
        List<Bootstrap.Estimate> found =
            subsamples(settings)
                ? new Subsampling(radial, replications, seed++)
                    .estimate(data, ratings, run.workers())
                : new Bootstrap(radial, replications, seed++)
                    .estimate(data, ratings, run.workers());
        IntStream.range(0, rows.length).forEach(i -> byRow[rows[i]] = found.get(i));
      } catch (Refusal e) {
        throw set.name().isEmpty() ? e : new Refusal("In '" + set.name() + "': " + e.getMessage());
      }
    }
    return List.of(byRow);
  }
}
