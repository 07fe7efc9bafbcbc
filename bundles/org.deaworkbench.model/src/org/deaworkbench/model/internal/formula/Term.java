package org.deaworkbench.model.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A formula, or a part of one. */
public sealed interface Term {
  /** A number, and how it was written. */
  record Constant(double value, String written) implements Term {}

  /**
   * A column or a figure, such as {@code cost} or {@code target.cost}.
   *
   * @param position of its first character, from 1
   */
  record Name(List<String> parts, int position) implements Term {}

  /** An operator or a function, applied. */
  record Call(Operation operation, List<Term> arguments, int position) implements Term {}

  /** This term and all inside it, each after its own parts. */
  default List<Term> withParts() {
    List<Term> terms = new ArrayList<>();
    collect(this, terms);
    return terms;
  }

  default List<Name> names() {
    return withParts().stream().filter(Name.class::isInstance).map(Name.class::cast).toList();
  }

  /** The first use of an operation. */
  default Optional<Call> find(Operation operation) {
    return withParts().stream()
        .filter(Call.class::isInstance)
        .map(Call.class::cast)
        .filter(call -> call.operation() == operation)
        .findFirst();
  }

  private static void collect(Term term, List<Term> terms) {
    if (term instanceof Call call) {
      for (Term argument : call.arguments()) {
        collect(argument, terms);
      }
    }
    terms.add(term);
  }
}
