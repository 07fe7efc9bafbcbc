package org.deaworkbench.analysis.allocation;

/** No plan exists. */
public final class NoPlan extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Obstacle obstacle;

  NoPlan(Obstacle obstacle) {
    super(obstacle.toString());
    this.obstacle = obstacle;
  }

  public Obstacle obstacle() {
    return obstacle;
  }
}
