package org.deaworkbench.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.panel.PeerFrontier;
import org.deaworkbench.lp.Tolerances;
import org.hipparchus.distribution.continuous.FDistribution;

/**
 * The regulators' two tests for units that may not set the frontier.
 *
 * @param plain a radial model
 * @param leavingOut the same with super-efficiency
 * @param efficiency turns a score into theta or 1 / phi
 */
public record Outliers(
    Dataset data, Model plain, Model leavingOut, DoubleUnaryOperator efficiency, Workers workers) {
  /**
   * A row that failed a test.
   *
   * @param round of the fence, from 1; 0 for the dominance test
   * @param figure its super-efficiency, which is NaN if there is none, or else T
   */
  public record Outlier(int row, int round, double figure, double limit) {}

  /** The efficient rows without which the others would be much less inefficient (Banker 1996). */
  public List<Outlier> dominant(int[] rows, double level) {
    List<Rating> ratings = frontier(rows, rows.length).rate(plain, rows);
    Map<Integer, List<Integer>> followers = new HashMap<>();
    double[] squares = new double[data.units()];
    for (int i = 0; i < rows.length; i++) {
      if (ratings.get(i) instanceof Rating.Scored scored && scored.score() != 1) {
        squares[rows[i]] = square(scored.score());
        for (int peer : scored.peers().units()) {
          followers.computeIfAbsent(peer, first -> new ArrayList<>()).add(rows[i]);
        }
      }
    }
    double with = Arrays.stream(squares).sum();
    long others = ratings.stream().filter(Rating.Scored.class::isInstance).count() - 1;
    if (with == 0 || others < 1) {
      return List.of();
    }
    double limit = new FDistribution(others, others).inverseCumulativeProbability(level);
    List<Outlier> found = new ArrayList<>();
    for (int peer : rows) {
      // Only a unit that has it as a peer can gain from its absence.
      int[] gaining =
          followers.getOrDefault(peer, List.of()).stream().mapToInt(Integer::intValue).toArray();
      double rest = with - Arrays.stream(gaining).mapToDouble(row -> squares[row]).sum();
      if (squares[peer] == 0 && rest < limit * with) {
        double[] scores =
            frontier(Arrays.stream(rows).filter(row -> row != peer).toArray(), gaining.length)
                .score(plain, gaining);
        double ratio = Math.max(0, rest + Arrays.stream(scores).map(this::square).sum()) / with;
        if (ratio < limit) {
          found.add(new Outlier(peer, 0, ratio, limit));
        }
      }
    }
    return found;
  }

  /**
   * The rows whose super-efficiency is {@code width} interquartile ranges above the upper quartile,
   * or does not exist.
   *
   * @param mostOutliers the search ends once it has found more
   */
  public List<Outlier> beyondFence(int[] rows, double width, int rounds, int mostOutliers) {
    List<Outlier> found = new ArrayList<>();
    Rating[] ratings = new Rating[data.units()];
    BitSet removed = new BitSet();
    int[] remaining = rows;
    int[] stale = rows;
    for (int round = 1;
        round <= rounds && remaining.length > 0 && found.size() <= mostOutliers;
        round++) {
      List<Rating> fresh =
          stale.length == 0 ? List.of() : frontier(remaining, stale.length).rate(leavingOut, stale);
      for (int i = 0; i < stale.length; i++) {
        ratings[stale[i]] = fresh.get(i);
      }
      IntToDoubleFunction figure = row -> efficiency.applyAsDouble(ratings[row].score());
      double limit =
          fence(
              Arrays.stream(remaining).mapToDouble(figure).filter(Double::isFinite).toArray(),
              width);
      int before = found.size();
      for (int row : remaining) {
        if (!(figure.applyAsDouble(row) <= limit + Tolerances.EQUALITY)) {
          found.add(new Outlier(row, round, figure.applyAsDouble(row), limit));
          removed.set(row);
        }
      }
      if (found.size() == before) {
        break;
      }
      remaining = Arrays.stream(remaining).filter(row -> !removed.get(row)).toArray();
      // A score stands while all its peers remain.
      stale =
          Arrays.stream(remaining)
              .filter(
                  row ->
                      ratings[row].score() == 1
                          || Arrays.stream(((Rating.Scored) ratings[row]).peers().units())
                              .anyMatch(removed::get))
              .toArray();
    }
    return found;
  }

  private static double fence(double[] figures, double width) {
    if (figures.length == 0) {
      return Double.NaN;
    }
    Sample sample = new Sample(figures);
    return sample.quantile(0.75) + width * (sample.quantile(0.75) - sample.quantile(0.25));
  }

  private double square(double score) {
    return Math.pow(1 - efficiency.applyAsDouble(score), 2);
  }

  private PeerFrontier frontier(int[] peers, int programs) {
    return new PeerFrontier(data, peers, workers, rows -> plain.envelope(rows, workers, programs));
  }
}
