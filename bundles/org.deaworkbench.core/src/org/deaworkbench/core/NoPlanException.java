package org.deaworkbench.core;

import java.util.List;
import java.util.stream.Collectors;
import org.deaworkbench.model.Problem;

/** An allocation's budgets, bounds or protection can't all be kept. */
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> causes;

  /** With a problem on each budget, bound or setting at fault. */
  public NoPlanException(List<Problem> causes) {
    super(
        causes.stream()
            .map(Problem::message)
            .collect(Collectors.joining("\n", "No plan exists.\n", "")));
    this.causes = List.copyOf(causes);
  }

  /** What is at fault, with the nearest total that would work where there is one. */
  public List<Problem> causes() {
    return causes;
  }
}
