package org.deaworkbench.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.deaworkbench.model.internal.formula.FormulaException;
import org.deaworkbench.model.internal.formula.FormulaParser;
import org.deaworkbench.model.internal.formula.Term;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;

/**
 * A study's computed columns. The units hold their values like any others, as found for the whole
 * study. A run computes them again for the units that its analysis chooses.
 */
public final class Definitions {
  private Definitions() {}

  /** Whether a formula gives the column its values. */
  public static boolean isComputed(Factor column) {
    return column.getFormula() != null;
  }

  /** The computed columns. */
  public static List<Factor> of(Study study) {
    return study.getFactors().stream().filter(Definitions::isComputed).toList();
  }

  /** Computes the values again, after a change. A column whose formula is at fault gets none. */
  public static void refresh(Study study) {
    if (!of(study).isEmpty()) {
      new ComputedColumns(study, unit -> true).store(Optional::of);
    }
  }

  /** These columns of the study, and all that they are computed from, in the study's order. */
  public static List<Factor> withSources(Collection<Factor> columns, Study study) {
    Set<Factor> found = new HashSet<>(columns);
    for (Deque<Factor> open = new ArrayDeque<>(columns); !open.isEmpty(); ) {
      used(open.pop(), study).stream().filter(found::add).forEach(open::add);
    }
    return study.getFactors().stream().filter(found::contains).toList();
  }

  /**
   * The values that a column of a study would have with a formula as users write it.
   *
   * @throws InvalidInputException if the formula is at fault
   */
  public static FormulaValues tried(Factor column, String written) {
    Study study = Studies.of(column).orElseThrow();
    try {
      return FormulaValues.of(
          study.getUnits(), new ComputedColumns(study, unit -> true).of(column, written));
    } catch (FormulaException e) {
      throw new InvalidInputException(e.in(subject(column)), e);
    }
  }

  /**
   * What {@code column} finds for each name in the written formula of a column that is still to be
   * made.
   *
   * @throws InvalidInputException with the place in the formula, if it is at fault or {@code
   *     column} throws one
   */
  public static <T> List<T> lookUp(String name, String written, Function<String, T> column) {
    List<T> found = new ArrayList<>();
    try {
      for (Term.Name used : FormulaParser.parse(written).names()) {
        try {
          found.add(column.apply(ComputedColumns.columnName(used)));
        } catch (InvalidInputException e) {
          throw new InvalidInputException(
              e.advised().between(new FormulaException(used.position(), "").in(subject(name)), ""));
        }
      }
    } catch (FormulaException e) {
      throw new InvalidInputException(e.in(subject(name)), e);
    }
    return found;
  }

  static List<Factor> used(Factor column, Study study) {
    return !isComputed(column)
        ? List.of()
        : Formulas.columnNames(Formulas.shown(column.getFormula(), study)).stream()
            .flatMap(name -> Formulas.named(name, study.getFactors()).stream())
            .toList();
  }

  static String subject(Factor column) {
    return subject(Studies.name(column));
  }

  private static String subject(String name) {
    return "The formula of '" + name + "'";
  }
}
