package org.deaworkbench.analysis.allocation.sampling;

import java.util.List;
import org.deaworkbench.analysis.allocation.problem.Move;

/** One unit's trials with shares that add up to 1, the largest share first. */
record Mix(List<Part> parts) {
  /** A trial, and its share of the unit's move. */
  record Part(Trial trial, double share) {}

  boolean isPure() {
    return parts.size() == 1;
  }

  Trial main() {
    return parts.get(0).trial();
  }

  double merit(Merit merit) {
    return parts.stream().mapToDouble(part -> part.share() * merit.of(part.trial())).sum();
  }

  /** It is attainable, as its parts are. What the parts agree on is kept to the last digit. */
  Move move() {
    double[] change = main().change().clone();
    double[] support = main().move().support().clone();
    for (Part part : parts) {
      for (int factor = 0; factor < change.length; factor++) {
        change[factor] += part.share() * (part.trial().change()[factor] - main().change()[factor]);
        support[factor] +=
            part.share()
                * (part.trial().move().support()[factor] - main().move().support()[factor]);
      }
    }
    return new Move(change, support);
  }

  /** How far the parts lie apart in a factor. */
  double spread(int factor) {
    var changes =
        parts.stream().mapToDouble(part -> part.trial().change()[factor]).summaryStatistics();
    return changes.getMax() - changes.getMin();
  }
}
