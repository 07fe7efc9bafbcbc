package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.panel.PeerFrontier;
import org.deaworkbench.core.internal.peers.PeerSet;
import org.deaworkbench.core.internal.peers.PeerSets;

/** A model's ratings of the rows against their sets of peers. */
final class PeerRatings {
  private final List<Rating> ratings;
  private final Map<String, double[]> byWindow = new LinkedHashMap<>();

  PeerRatings(Dataset values, PeerSets peers, Model model, ScoreScale scale, Workers workers) {
    int[] rows = peers.rated();
    List<List<Rating>> byRow =
        Stream.<List<Rating>>generate(() -> new ArrayList<>(1)).limit(rows.length).toList();
    for (PeerSet set : peers.sets()) {
      List<Rating> found =
          new PeerFrontier(
                  values,
                  set.peers(),
                  workers,
                  data -> model.envelope(data, workers, set.rated().length))
              .rate(model, set.rated());
      Optional<double[]> window =
          set.window()
              .map(
                  first ->
                      byWindow.computeIfAbsent(
                          first,
                          key ->
                              DoubleStream.generate(() -> Double.NaN)
                                  .limit(rows.length)
                                  .toArray()));
      for (int i = 0; i < found.size(); i++) {
        int position = Arrays.binarySearch(rows, set.rated()[i]);
        Rating rating = found.get(i);
        byRow.get(position).add(rating);
        window.ifPresent(scores -> scores[position] = rating.score());
      }
    }
    ratings =
        byRow.stream().map(found -> found.size() == 1 ? found.get(0) : mean(found, scale)).toList();
  }

  /** One for each rated row, in their order. */
  List<Rating> ratings() {
    return ratings;
  }

  /** The scores in each window, by its first period; NaN for a row that is not in it. */
  Map<String, double[]> byWindow() {
    return byWindow;
  }

  /** The mean score and details, with the target of the window in which the row does worst. */
  private static Rating mean(List<Rating> windows, ScoreScale scale) {
    Optional<Rating> unscored =
        windows.stream().filter(Rating.Unscored.class::isInstance).findFirst();
    if (unscored.isPresent()) {
      return new Rating.Unscored(
          ((Rating.Unscored) unscored.get()).reason() + ", in one of its windows");
    }
    List<Rating.Scored> scored = windows.stream().map(Rating.Scored.class::cast).toList();
    Rating.Scored worst =
        Collections.max(
            scored,
            Comparator.comparingDouble(rating -> scale.shortfall().applyAsDouble(rating.score())));
    return worst.withScore(
        scored.stream().mapToDouble(Rating::score).average().orElseThrow(),
        IntStream.range(0, worst.details().length)
            .mapToDouble(
                i ->
                    scored.stream()
                        .mapToDouble(rating -> rating.details()[i])
                        .average()
                        .orElseThrow())
            .toArray());
  }
}
