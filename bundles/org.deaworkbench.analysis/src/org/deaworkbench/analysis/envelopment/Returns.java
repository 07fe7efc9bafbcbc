package org.deaworkbench.analysis.envelopment;

/** Returns to scale, as the range of the sum of the peers' weights. */
public enum Returns {
  CONSTANT(0, Double.POSITIVE_INFINITY),
  VARIABLE(1, 1),
  NON_INCREASING(0, 1),
  NON_DECREASING(1, Double.POSITIVE_INFINITY);

  private final double least;
  private final double most;

  Returns(double least, double most) {
    this.least = least;
    this.most = most;
  }

  public double least() {
    return least;
  }

  public double most() {
    return most;
  }
}
