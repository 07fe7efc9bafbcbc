package org.deaworkbench.model;

import java.util.Objects;
import org.deaworkbench.model.study.Allocation;

/** Questions about an allocation that its generated class doesn't answer. */
public final class Allocations {
  private Allocations() {}

  /** The percentage of its inefficiency that a unit is trusted to remove. */
  public static double efficiencyGain(Allocation allocation) {
    return Objects.requireNonNullElse(allocation.getEfficiencyGain(), 100.0);
  }
}
