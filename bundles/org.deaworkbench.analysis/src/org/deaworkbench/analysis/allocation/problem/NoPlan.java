package org.deaworkbench.analysis.allocation.problem;

/** No plan exists. */
public final class NoPlan extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Obstacle obstacle;

  public NoPlan(Obstacle obstacle) {
    super(obstacle.toString());
    this.obstacle = obstacle;
  }

  public Obstacle obstacle() {
    return obstacle;
  }
}
