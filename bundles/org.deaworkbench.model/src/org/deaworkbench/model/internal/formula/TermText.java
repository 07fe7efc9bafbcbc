package org.deaworkbench.model.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Writes terms, with brackets wherever a reader or a spreadsheet might read them in another way.
 */
public final class TermText {
  private TermText() {}

  /** Parsing the text gives the term again. */
  public static String of(Term term) {
    return of(term, part -> Optional.empty());
  }

  /** The same with other text for some parts, which gets no brackets. */
  public static String of(Term term, Function<Term, Optional<String>> replacement) {
    Optional<String> replaced = replacement.apply(term);
    if (replaced.isPresent()) {
      return replaced.get();
    } else if (term instanceof Term.Constant constant) {
      return constant.written();
    } else if (term instanceof Term.Name name) {
      return WrittenNames.quoted(name.parts());
    }
    Term.Call call = (Term.Call) term;
    Operation operation = call.operation();
    List<String> arguments = new ArrayList<>();
    for (Term argument : call.arguments()) {
      String text = of(argument, replacement);
      arguments.add(
          needsBrackets(operation, argument, arguments.isEmpty()) ? "(" + text + ")" : text);
    }
    if (operation.isFunction()) {
      return operation.symbol() + "(" + String.join(", ", arguments) + ")";
    }
    return operation == Operation.NEGATED
        ? "-" + arguments.get(0)
        : String.join(" " + operation.symbol() + " ", arguments);
  }

  private static boolean needsBrackets(Operation outer, Term argument, boolean first) {
    if (outer.isFunction()
        || !(argument instanceof Term.Call call)
        || call.operation().isFunction()) {
      return false;
    }
    int tighter = call.operation().precedence() - outer.precedence();
    return outer == Operation.POWER
        || outer == Operation.NEGATED
        || tighter < 0
        || tighter == 0 && (!first || outer.isComparison());
  }
}
