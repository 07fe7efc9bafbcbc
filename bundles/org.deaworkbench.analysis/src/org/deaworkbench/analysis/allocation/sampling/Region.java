package org.deaworkbench.analysis.allocation.sampling;

/** The least and the greatest change of each factor, among which one unit's move is sought. */
record Region(double[] lower, double[] upper) {
  boolean contains(double[] change) {
    for (int factor = 0; factor < change.length; factor++) {
      if (change[factor] < lower[factor] || change[factor] > upper[factor]) {
        return false;
      }
    }
    return true;
  }

  double clip(int factor, double change) {
    return Math.max(lower[factor], Math.min(upper[factor], change)) + 0.0;
  }

  Region atMost(int factor, double change) {
    Region part = new Region(lower, upper.clone());
    part.upper[factor] = change;
    return part;
  }

  Region atLeast(int factor, double change) {
    Region part = new Region(lower.clone(), upper);
    part.lower[factor] = change;
    return part;
  }
}
