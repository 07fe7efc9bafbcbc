package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.analysis.efficiency.Bootstrap;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** The bootstrap of radial scores: its rules, and its columns. */
final class BootstrapOption {
  private static final int FEWEST_REPLICATIONS = 20;
  private static final long MOST_RESAMPLED_SCORES = 100_000_000;

  private BootstrapOption() {}

  static List<Problem> check(Study study, Efficiency settings) {
    if (settings.getBootstrap() == 0) {
      return List.of();
    }
    List<String> faults = new ArrayList<>();
    long most = MOST_RESAMPLED_SCORES / Math.max(1, study.getUnits().size());
    if (settings.getBootstrap() < FEWEST_REPLICATIONS || settings.getBootstrap() > most) {
      faults.add(
          "The bootstrap takes from "
              + FEWEST_REPLICATIONS
              + " to "
              + Decimals.readable(most)
              + " replications here; 2,000 is usual.");
    }
    if (settings.isSuperEfficiency() || !settings.getWeightRatios().isEmpty()) {
      faults.add(
          "The bootstrap is for plain radial scores, without super-efficiency or weight ratios.");
    }
    return faults.stream()
        .map(fault -> Problem.error(settings, Literals.EFFICIENCY__BOOTSTRAP, fault))
        .toList();
  }

  static void write(
      Scoring scoring, Radial radial, List<Rating> ratings, TableBuilder<Integer> scores) {
    Run run = scoring.run();
    Efficiency settings = scoring.settings();
    run.result()
        .setting(
            "Bootstrap", settings.getBootstrap() + " replications, seed " + settings.getSeed());
    List<Bootstrap.Estimate> estimates =
        new Bootstrap(radial, settings.getBootstrap(), settings.getSeed())
            .estimate(run.dataset(), ratings, run.workers());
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
                        .average()
                        .orElseThrow())
                + ".");
  }
}
