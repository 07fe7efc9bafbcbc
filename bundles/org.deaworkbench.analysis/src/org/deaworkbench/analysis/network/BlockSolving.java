package org.deaworkbench.analysis.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.SimilarityOrder;
import org.deaworkbench.lp.dense.CertifiedSolver;

/** Solves the programs of like units in a row, each from the peers of those before it. */
final class BlockSolving {
  private static final int CHUNK = 128;

  final CertifiedSolver solver;
  final Strategy strategy;
  private final Map<PeerBlock, Set<Integer>> recentPeers = new IdentityHashMap<>();

  private BlockSolving(CertifiedSolver solver, Strategy strategy) {
    this.solver = solver;
    this.strategy = strategy;
  }

  /** Runs the work for each unit of the columns, in chunks that no number of threads changes. */
  static <T> List<T> eachUnit(
      List<PeerBlock.Column> columns, Workers workers, BiFunction<BlockSolving, Integer, T> work) {
    int[] order = SimilarityOrder.of(PeerBlock.dataset(columns));
    List<T> results = new ArrayList<>(Collections.nCopies(order.length, null));
    workers.inParts(
        "Scoring units",
        order.length,
        Math.min(CHUNK, 1 + order.length / 8),
        (worker, from, to) -> {
          BlockSolving solving =
              new BlockSolving(worker.certifiedSolver(workers.strategy()), workers.strategy());
          for (int position = from; position < to; position++) {
            worker.stopIfCancelled();
            results.set(order[position], work.apply(solving, order[position]));
          }
        });
    return results;
  }

  /** The block's latest peers, the oldest first. */
  Set<Integer> recentPeers(PeerBlock block) {
    return recentPeers.computeIfAbsent(block, unused -> new LinkedHashSet<>());
  }

  void noteUsed(PeerBlock block, int peer) {
    Set<Integer> recent = recentPeers(block);
    recent.remove(peer);
    recent.add(peer);
    if (recent.size() > 2 * block.size()) {
      recent.remove(recent.iterator().next());
    }
  }
}
