package org.deaworkbench.io.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.internal.formula.Term;
import org.deaworkbench.model.internal.formula.TermText;
import org.deaworkbench.model.internal.formula.WrittenNames;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;

/**
 * The columns of a result's formulas and of their workings, and which of them a part of a formula
 * is.
 */
public final class FormulaColumns {
  private final List<NumberColumn> formulas;
  private final List<NumberColumn> workings;

  public FormulaColumns(Result result) {
    formulas =
        Results.group(result, Results.FORMULAS).stream()
            .filter(column -> column.getFormula() != null)
            .toList();
    workings = Results.group(result, Results.WORKINGS);
  }

  public List<NumberColumn> formulas() {
    return formulas;
  }

  public List<NumberColumn> workings() {
    return workings;
  }

  /**
   * The column that holds the values of a name, of a part that spans rows, or of that part's
   * argument.
   */
  public Optional<NumberColumn> of(Term term) {
    String text = TermText.of(term);
    return Stream.concat(
            workings.stream().filter(column -> column.getKey().equals(text)),
            formulas.stream().filter(column -> WrittenNames.quoted(column.getKey()).equals(text)))
        .findFirst();
  }

  /** Whether a formula takes this part as given, since one row alone can't work it out. */
  public static boolean isGiven(Term term) {
    return term instanceof Term.Name
        || term instanceof Term.Call call && call.operation().spansRows();
  }
}
