package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
    Rating[] byRow = new Rating[rows.length];
    Map<Integer, List<Rating>> several = new HashMap<>();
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
        int position = found.size() == rows.length ? i : Arrays.binarySearch(rows, set.rated()[i]);
        Rating rating = found.get(i);
        if (byRow[position] == null) {
          byRow[position] = rating;
        } else {
          several
              .computeIfAbsent(position, first -> new ArrayList<>(List.of(byRow[first])))
              .add(rating);
        }
        if (window.isPresent()) {
          window.get()[position] = rating.score();
        }
      }
    }
    several.forEach((position, found) -> byRow[position] = mean(found, scale));
    ratings = List.of(byRow);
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
