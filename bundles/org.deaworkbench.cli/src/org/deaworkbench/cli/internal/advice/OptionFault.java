package org.deaworkbench.cli.internal.advice;

import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;

/** A refusal, with the changes of options that may cure it. */
public final class OptionFault extends InvalidInputException {
  private static final long serialVersionUID = 1L;
  private final transient List<List<OptionEdit>> cures;

  /** Each edit is a cure of its own. */
  public OptionFault(String message, OptionEdit... edits) {
    this(message, Stream.of(edits).map(List::of).toList());
  }

  public OptionFault(String message, List<List<OptionEdit>> cures) {
    this(Message.of(message), cures);
  }

  /** Each cure lists the ways to write it, the best first. */
  public OptionFault(Message message, List<List<OptionEdit>> cures) {
    super(message);
    this.cures = cures;
  }

  List<List<OptionEdit>> cures() {
    return cures;
  }
}
