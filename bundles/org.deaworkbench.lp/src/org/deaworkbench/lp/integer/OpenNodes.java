package org.deaworkbench.lp.integer;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * The nodes still to be searched. A dive goes on while it has promise, and the next starts from the
 * best.
 */
final class OpenNodes {
  /** Beyond this the search goes depth first, which needs no more memory. */
  private static final int MOST_WAITING = 250_000;

  private final Queue<Node> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.depth()));
  private final Deque<Node> dive = new ArrayDeque<>();

  private final int longestDive;
  private int diveLength;

  OpenNodes(int integers) {
    // Wide ranges allow a dive that moves two columns by 1 at a time, almost without end.
    longestDive = 16 + 4 * integers;
  }

  /** Adds a node that is taken next, unless the dive is too long or too near the cutoff. */
  void diveInto(Node node, double cutoff) {
    boolean promising =
        waiting.isEmpty() || node.bound() <= (waiting.element().bound() + cutoff) / 2;
    if (promising && ++diveLength <= longestDive) {
      dive.push(node);
    } else {
      add(node);
    }
  }

  void add(Node node) {
    if (waiting.size() < MOST_WAITING) {
      waiting.add(node);
    } else {
      dive.push(node);
    }
  }

  boolean isEmpty() {
    return dive.isEmpty() && waiting.isEmpty();
  }

  Node take() {
    if (!dive.isEmpty()) {
      return dive.pop();
    }
    diveLength = 0;
    return waiting.remove();
  }

  double leastBound() {
    return Stream.concat(dive.stream(), Stream.ofNullable(waiting.peek()))
        .mapToDouble(Node::bound)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
