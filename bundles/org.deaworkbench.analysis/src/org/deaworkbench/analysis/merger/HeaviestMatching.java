package org.deaworkbench.analysis.merger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.TieBreaks;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * A matching of the greatest weight, by JGraphT's Blossom V. On all pairs at once that is ten times
 * slower, so an edge joins only when the duals show that it could help. Each vertex has a twin,
 * which it is matched with to stay single, and the twins have the same edges among themselves.
 */
final class HeaviestMatching {
  private static final int JOINING_PER_VERTEX = 4;

  /** Weights are whole, so a slack below 0 is at least a fraction far above this. */
  private static final double VIOLATED = -0.001;

  private final int size;
  private final long[][] weights;
  private final Graph<Integer, DefaultWeightedEdge> graph =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);

  /** {@code weights} has each vertex's with those before it. Only one above 0 is an edge. */
  HeaviestMatching(long[][] weights) {
    this.weights = weights;
    size = weights.length;
    IntStream.range(0, 2 * size).forEach(graph::addVertex);
    IntStream.range(0, size)
        .forEach(vertex -> graph.setEdgeWeight(graph.addEdge(vertex, vertex + size), 0));
  }

  /** The matched pairs. */
  List<int[]> solve(Worker worker) {
    while (true) {
      worker.stopIfCancelled();
      KolmogorovWeightedPerfectMatching<Integer, DefaultWeightedEdge> matching =
          new KolmogorovWeightedPerfectMatching<>(graph);
      List<int[]> pairs =
          matching.getMatching().getEdges().stream()
              .map(edge -> new int[] {graph.getEdgeSource(edge), graph.getEdgeTarget(edge)})
              .filter(pair -> pair[0] < size && pair[1] < size)
              .toList();
      if (!addViolated(new Duals(matching.getDualSolution().getDualVariables(), 2 * size))) {
        return pairs;
      }
    }
  }

  private boolean addViolated(Duals duals) {
    List<int[]> joining = new ArrayList<>();
    double[] slacks = new double[size];
    for (int vertex : IntStream.range(0, size).toArray()) {
      Arrays.setAll(
          slacks,
          other ->
              weight(vertex, other) <= 0
                  ? 0
                  : -weight(vertex, other)
                      - Math.max(
                          duals.across(vertex, other), duals.across(vertex + size, other + size)));
      IntStream.range(0, size)
          .filter(other -> slacks[other] < VIOLATED && !graph.containsEdge(vertex, other))
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  other -> slacks[other] * TieBreaks.weight((long) vertex * size + other)))
          .limit(JOINING_PER_VERTEX)
          .forEach(other -> joining.add(new int[] {vertex, other}));
    }
    for (int[] pair : joining) {
      if (!graph.containsEdge(pair[0], pair[1])) {
        graph.setEdgeWeight(graph.addEdge(pair[0], pair[1]), -weight(pair[0], pair[1]));
        graph.setEdgeWeight(
            graph.addEdge(pair[0] + size, pair[1] + size), -weight(pair[0], pair[1]));
      }
    }
    return !joining.isEmpty();
  }

  private long weight(int a, int b) {
    return a == b ? 0 : weights[Math.max(a, b)][Math.min(a, b)];
  }

  /** The duals of vertices and of blossoms, which are sets that lie inside each other or apart. */
  private static final class Duals {
    private final double[] totals;

    /** For each vertex, the sets that it is in, from the largest. */
    private final List<List<Map.Entry<Set<Integer>, Double>>> sets = new ArrayList<>();

    Duals(Map<Set<Integer>, Double> bySet, int vertices) {
      totals = new double[vertices];
      IntStream.range(0, vertices).forEach(vertex -> sets.add(new ArrayList<>()));
      bySet.entrySet().stream()
          .sorted(Comparator.comparingInt(set -> -set.getKey().size()))
          .forEach(
              set ->
                  set.getKey()
                      .forEach(
                          vertex -> {
                            totals[vertex] += set.getValue();
                            sets.get(vertex).add(set);
                          }));
    }

    /** The sum over the sets that hold exactly one of the two. */
    @Hot
    double across(int a, int b) {
      double sum = totals[a] + totals[b];
      for (int i = 0;
          i < Math.min(sets.get(a).size(), sets.get(b).size())
              && sets.get(a).get(i) == sets.get(b).get(i);
          i++) {
        sum -= 2 * sets.get(a).get(i).getValue();
      }
      return sum;
    }
  }
}
