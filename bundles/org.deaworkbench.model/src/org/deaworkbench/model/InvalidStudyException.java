package org.deaworkbench.model;

import java.util.List;

/** An analysis can't run until the study's errors are mended. */
public final class InvalidStudyException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  /** With the errors, of which the message lists the first. */
  public InvalidStudyException(List<Problem> problems) {
    super(listing(problems.stream().map(Problem::message).toList()));
    this.problems = List.copyOf(problems);
  }

  /** All of the errors. */
  public List<Problem> problems() {
    return problems;
  }
}
