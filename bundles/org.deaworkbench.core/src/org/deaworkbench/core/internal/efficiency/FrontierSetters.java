package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.panel.PeerFrontier;
import org.deaworkbench.analysis.screening.Outliers;
import org.deaworkbench.analysis.screening.Outliers.Outlier;
import org.deaworkbench.core.internal.peers.PeerSet;
import org.deaworkbench.core.internal.peers.PeerSets;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** Decides who sets the frontier. The others, outliers among them, are peers only of themselves. */
final class FrontierSetters {
  /** Of one set of peers: those that remain, and why the others don't. */
  record Decision(int[] kept, List<Outlier> outliers, int[] barred) {}

  private final Run run;
  private final Efficiency settings;
  private final Map<int[], Decision> decisions = new IdentityHashMap<>();
  private final Optional<Namesakes> namesakes;

  /** The run has all the rows of these sets. */
  FrontierSetters(Run run, Efficiency settings, PeerSets peers) {
    this.run = run;
    this.settings = settings;
    namesakes =
        FrontierRules.areSet(settings) && PeerRules.hasReference(settings)
            ? Optional.of(new Namesakes(peers))
            : Optional.empty();
  }

  Decision of(PeerSet set) {
    return FrontierRules.areSet(settings)
        ? decisions.computeIfAbsent(set.peers(), peers -> decide(set))
        : new Decision(set.peers(), List.of(), new int[0]);
  }

  /** The rated rows that a peer is, or stands for. */
  int[] rated(int peer, PeerSet set) {
    return (Arrays.binarySearch(set.rated(), peer) >= 0
            ? IntStream.of(peer)
            : namesakes.stream().flatMapToInt(known -> Arrays.stream(known.of(peer))))
        .filter(row -> Arrays.binarySearch(set.rated(), row) >= 0)
        .toArray();
  }

  /** The sets in which the rows are to be rated. */
  PeerSets appliedTo(PeerSets peers) {
    return !FrontierRules.areSet(settings)
        ? peers
        : new PeerSets(peers.data(), peers.sets().stream().flatMap(this::split).toList());
  }

  /**
   * A unit gets a frontier of its own only if it lies beyond the others', since it adds nothing
   * inside.
   */
  private Stream<PeerSet> split(PeerSet set) {
    int[] kept = of(set).kept();
    int[] off =
        Arrays.stream(set.peers()).filter(row -> Arrays.binarySearch(kept, row) < 0).toArray();
    Map<Integer, List<Integer>> ownPeers = new TreeMap<>();
    if (off.length > 0 && (!settings.isSuperEfficiency() || namesakes.isPresent())) {
      Model model = RadialMeasure.model(settings, run, false);
      double[] scores =
          new PeerFrontier(
                  run.dataset(),
                  kept,
                  run.workers(),
                  data -> model.envelope(data, run.workers(), off.length))
              .score(model, off);
      for (int i = 0; i < off.length; i++) {
        // An outlier that is comparable with none of the rest has no score, and not a score of 1.
        boolean beyond =
            Double.isNaN(scores[i])
                ? Arrays.binarySearch(of(set).barred(), off[i]) >= 0
                : efficiency(scores[i]) >= 1;
        for (int row : beyond ? rated(off[i], set) : new int[0]) {
          ownPeers.computeIfAbsent(row, first -> new ArrayList<>()).add(off[i]);
        }
      }
    }
    return Stream.concat(
            Stream.of(
                new PeerSet(
                    set.name(),
                    kept,
                    Arrays.stream(set.rated()).filter(row -> !ownPeers.containsKey(row)).toArray(),
                    set.window())),
            ownPeers.entrySet().stream()
                .map(
                    own ->
                        new PeerSet(
                            set.name(),
                            IntStream.concat(
                                    Arrays.stream(kept),
                                    own.getValue().stream().mapToInt(Integer::intValue))
                                .sorted()
                                .toArray(),
                            new int[] {own.getKey()},
                            set.window())))
        .filter(each -> each.rated().length > 0);
  }

  private Decision decide(PeerSet set) {
    Predicate<Unit> meets = Selection.meeting(settings.getNoPeer());
    IntPredicate isBarred =
        peer ->
            !settings.getNoPeer().isEmpty()
                && IntStream.concat(
                        IntStream.of(peer),
                        namesakes.stream().flatMapToInt(known -> Arrays.stream(known.of(peer))))
                    .mapToObj(run.units()::get)
                    .anyMatch(meets);
    int[] allowed = Arrays.stream(set.peers()).filter(isBarred.negate()).toArray();
    Outliers tests =
        new Outliers(
            run.dataset(),
            RadialMeasure.model(settings, run, false),
            RadialMeasure.model(settings, run, true),
            this::efficiency,
            run.workers());
    List<Outlier> outliers = new ArrayList<>();
    if (settings.getDominance() != null && allowed.length > 0) {
      outliers.addAll(tests.dominant(allowed, settings.getDominance() / 100));
    }
    if (settings.getFence() != null) {
      outliers.addAll(beyondFence(tests, without(allowed, outliers), set));
    }
    int[] kept = without(allowed, outliers);
    if (kept.length == 0) {
      throw new Refusal(
          "No unit is left to set the frontier"
              + place(set)
              + ": each is an outlier, or a peer only of itself.");
    }
    return new Decision(kept, outliers, Arrays.stream(set.peers()).filter(isBarred).toArray());
  }

  private List<Outlier> beyondFence(Outliers tests, int[] rows, PeerSet set) {
    if (settings.getFenceRounds() > 0) {
      return tests.beyondFence(rows, settings.getFence(), settings.getFenceRounds(), rows.length);
    }
    List<Outlier> found =
        tests.beyondFence(rows, settings.getFence(), Integer.MAX_VALUE, rows.length / 2);
    if (found.size() > rows.length / 2) {
      throw new Refusal(
          "The fence finds new outliers in every round"
              + place(set)
              + ", until they are more than half of the units."
              + (settings.getReturns() == ReturnsToScale.CRS
                  ? ""
                  : " Unless returns are constant, the largest or the smallest unit may have no"
                      + " super-efficiency, whichever is left.")
              + " To stop after a number of rounds such as 1, "
              + run.setting(Literals.EFFICIENCY__FENCE_ROUNDS)
              + ".");
    }
    return found;
  }

  private double efficiency(double score) {
    return Measures.orientation(settings) == Orientation.OUTPUT ? 1 / score : score;
  }

  private static String place(PeerSet set) {
    return set.name().isEmpty() ? "" : " in '" + set.name() + "'";
  }

  private static int[] without(int[] rows, List<Outlier> outliers) {
    Set<Integer> found = outliers.stream().map(Outlier::row).collect(Collectors.toSet());
    return Arrays.stream(rows).filter(row -> !found.contains(row)).toArray();
  }
}
