package org.deaworkbench.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Allocation;

/** An allocation's budgets, bounds or protection can't all be kept. */
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> causes;
  private final transient Optional<Allocation> workable;

  /** With a problem on each budget, bound or setting at fault. */
  public NoPlanException(List<Problem> causes) {
    this(causes, Optional.empty());
  }

  /** Also with a changed copy of the allocation that has a plan. */
  public NoPlanException(List<Problem> causes, Optional<Allocation> workable) {
    super(
        causes.stream()
            .map(Problem::message)
            .collect(Collectors.joining("\n", "No plan exists.\n", "")));
    this.causes = List.copyOf(causes);
    this.workable = workable;
  }

  /** What is at fault, with the nearest total that would work where there is one. */
  public List<Problem> causes() {
    return causes;
  }

  /**
   * A copy of the allocation, changed as little as was found to give a plan, and tried. It is in no
   * study, but refers to the study's parts. Its budgets and bounds are in the order of the
   * original's, and any new bounds come last.
   */
  public Optional<Allocation> workable() {
    return workable;
  }
}
