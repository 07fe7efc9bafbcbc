package org.deaworkbench.lp.integer;

import java.util.List;

/**
 * Chooses the column on which to split a node: the one that raises the cost most on both sides. A
 * side that has no pseudo-cost yet is solved, which is strong branching.
 */
final class Brancher {
  /** The two sides of a node, the more promising first. */
  record Split(Node first, Node second) {}

  private record Side(Node node, double rise) {}

  private static final int MOST_STRONG_BRANCHES = 16;

  private final NodeSolver solver;
  private final PseudoCosts pseudoCosts;
  private int strongBranches;

  Brancher(NodeSolver solver, PseudoCosts pseudoCosts) {
    this.solver = solver;
    this.pseudoCosts = pseudoCosts;
  }

  /** {@code bound} is the node's own, as solved, and {@code candidates} has at least one. */
  Split split(Node node, double bound, List<Branch> candidates, double cutoff) {
    strongBranches = 0;
    Side[] best = {};
    double bestScore = -1;
    for (Branch branch : candidates) {
      Side near = side(node, bound, branch, cutoff);
      Side far = side(node, bound, branch.opposite(), cutoff);
      double score = PseudoCosts.score(near.rise(), far.rise());
      boolean decisive = Math.max(near.node().bound(), far.node().bound()) >= cutoff;
      if (score > bestScore || decisive) {
        bestScore = score;
        best = far.rise() < near.rise() ? new Side[] {far, near} : new Side[] {near, far};
      }
      if (decisive) {
        break;
      }
    }
    return new Split(best[0].node(), best[1].node());
  }

  private Side side(Node parent, double bound, Branch branch, double cutoff) {
    Node child = new Node.Child(parent, bound, branch, bound);
    if (pseudoCosts.knows(branch) || strongBranches >= MOST_STRONG_BRANCHES) {
      return new Side(child, pseudoCosts.expectedRise(branch));
    }
    strongBranches++;
    solver.solve(child, cutoff);
    double proven = Math.max(bound, solver.bound());
    pseudoCosts.learn(branch, proven - bound);
    return new Side(new Node.Child(parent, bound, branch, proven), proven - bound);
  }
}
