package org.deaworkbench.core.internal.merger;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.merger.AllPairs;
import org.deaworkbench.analysis.merger.BestMergers;
import org.deaworkbench.analysis.merger.MergerGains;
import org.deaworkbench.analysis.merger.MergerGains.Gain;
import org.deaworkbench.core.internal.efficiency.Mixing;
import org.deaworkbench.core.internal.peers.PeerSets;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.MergerAnalysis;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** Rates the named mergers or all pairs, and finds the best set. */
final class MergerRun {
  /** Of more pairs, only the best are listed, and those of the best set. */
  private static final int MOST_LISTED = 10_000;

  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);

  private MergerRun() {}

  static void run(Run run, MergerAnalysis settings) {
    run.result().setting("Returns to scale", settings.getReturns().getLiteral());
    if (!run.history().isEmpty()) {
      run.result()
          .assume(
              "The units are taken as they were in "
                  + Studies.period(run.units().get(0))
                  + ", the last period.");
    }
    if (settings.getMergers().isEmpty()) {
      rankPairs(run, settings);
    } else {
      rateNamed(run, settings);
    }
    run.result()
        .assume(
            "A merged unit has the sum of its members' values in every factor, and is set against"
                + " today's units. What merging itself costs is not counted.");
    if (settings.getReturns() != ReturnsToScale.CRS) {
      run.result()
          .assume(
              "A large unit is compared only with the few that are as large, so size may seem a"
                  + " loss for lack of good examples. To leave size out, "
                  + run.setting(Literals.MERGER_ANALYSIS__RETURNS, ReturnsToScale.CRS)
                  + ".");
    }
  }

  static String group(Unit unit, MergerAnalysis settings) {
    return settings.getGroupBy() == null ? "" : Studies.text(unit, settings.getGroupBy());
  }

  private static void rateNamed(Run run, MergerAnalysis settings) {
    List<int[]> mergers =
        settings.getMergers().stream()
            .map(merger -> merger.getUnits().stream().mapToInt(run.units()::indexOf).toArray())
            .toList();
    MergerGains gains = gains(run, settings, mergers.size());
    List<Gain> rated = gains.of(mergers);
    BestMergers best =
        BestMergers.of(
            mergers,
            rated.stream().mapToDouble(gains::saving).toArray(),
            run.units().size(),
            run.workers().own().within(TIME_LIMIT));
    new MergerReport(run, gains, rated, best.chosen()).writeNamed();
    run.result().figure("optimalityGap", "Most that a better set could save besides", best.gap());
    if (best.gap() > 0) {
      run.result()
          .warn(
              "The search for the best set ran out of time. A better one could save at most "
                  + Words.percent(best.gap())
                  + " of the inputs more.");
    }
  }

  private static void rankPairs(Run run, MergerAnalysis settings) {
    if (settings.getGroupBy() != null) {
      run.result().setting("Merging within", settings.getGroupBy().getName());
    }
    List<int[]> groups =
        List.copyOf(
            PeerSets.split(
                    run.dataset().sortedUnits(), unit -> group(run.units().get(unit), settings))
                .values());
    MergerGains gains =
        gains(
            run,
            settings,
            groups.stream().mapToLong(units -> (long) units.length * units.length / 2).sum());
    AllPairs pairs = new AllPairs(gains, groups);
    List<int[]> best = pairs.bestSet(run.workers().own());
    List<int[]> listed = pairs.ranked(MOST_LISTED, best);
    Map<Integer, Integer> partners =
        best.stream().collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    BitSet chosen = new BitSet();
    IntStream.range(0, listed.size())
        .filter(row -> partners.getOrDefault(listed.get(row)[0], -1) == listed.get(row)[1])
        .forEach(chosen::set);
    new MergerReport(run, gains, gains.of(listed), chosen).writeRanked(pairs);
  }

  private static MergerGains gains(Run run, MergerAnalysis settings, long mergers) {
    return new MergerGains(
        run.dataset(), new Mixing(settings.getReturns(), false).returns(), run.workers(), mergers);
  }
}
