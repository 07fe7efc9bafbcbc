package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.deaworkbench.model.internal.formula.Evaluation;
import org.deaworkbench.model.internal.formula.FormulaException;
import org.deaworkbench.model.internal.formula.FormulaParser;
import org.deaworkbench.model.internal.formula.Rows;
import org.deaworkbench.model.internal.formula.Series;
import org.deaworkbench.model.internal.formula.Term;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** The values of a study's computed columns, for one choice of the units that count in sums. */
final class ComputedColumns {
  private final Study study;
  private final Rows rows;
  private final Map<Factor, Series> known = new HashMap<>();
  private final List<Problem> warnings = new ArrayList<>();

  ComputedColumns(Study study, Predicate<Unit> counted) {
    this.study = study;
    rows = new FormulaRows(study, study.getUnits(), counted);
  }

  /** Any column's values. One whose formula is at fault has none. */
  Series of(Factor column) {
    if (!known.containsKey(column)) {
      known.put(
          column,
          Definitions.isComputed(column)
              ? computed(column)
              : new Series(
                  Studies.column(study, column), row -> Studies.name(column) + " is missing"));
    }
    return known.get(column);
  }

  /**
   * The values that a column would have with this formula.
   *
   * @throws FormulaException if the formula is at fault
   */
  Series of(Factor column, String stored) {
    Term term = checked(column, stored);
    Evaluation evaluation = new Evaluation(rows, name -> of(column(name)), (part, values) -> {});
    Series values = evaluation.of(term);
    evaluation
        .warnings()
        .forEach(
            warning ->
                warnings.add(
                    Problem.warning(column, Definitions.subject(column) + ": " + warning)));
    return values;
  }

  /** The faults of the formulas, which are found without evaluating any. */
  List<Problem> faults() {
    List<Problem> faults = new ArrayList<>();
    for (Factor column : Definitions.of(study)) {
      try {
        checked(column, column.getFormula());
      } catch (FormulaException e) {
        faults.add(
            Problem.error(column, Literals.FACTOR__FORMULA, e.in(Definitions.subject(column))));
      }
    }
    return faults;
  }

  /** Of what has been evaluated so far. */
  List<Problem> warnings() {
    return warnings;
  }

  /** Whether the units hold these very values. */
  boolean areStored() {
    return Definitions.of(study).stream()
        .allMatch(column -> Arrays.equals(of(column).values(), Studies.column(study, column)));
  }

  /** Gives the values to each unit's counterpart, where it has one: itself, or a copy. */
  void store(Function<Unit, Optional<Unit>> counterpart) {
    List<Factor> columns =
        Definitions.of(study).stream().filter(column -> column.getId() != null).toList();
    List<String> ids = columns.stream().map(Factor::getId).toList();
    double[][] values =
        columns.stream().map(column -> of(column).values()).toArray(double[][]::new);
    double[] ofRow = new double[values.length];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < ofRow.length; column++) {
        ofRow[column] = values[column][row];
      }
      counterpart
          .apply(study.getUnits().get(row))
          .ifPresent(
              unit -> {
                Values changed = Studies.values(unit).with(ids, ofRow);
                if (!changed.equals(Studies.values(unit))) {
                  unit.setValues(changed);
                }
              });
    }
  }

  private Series computed(Factor column) {
    try {
      return of(column, column.getFormula());
    } catch (FormulaException e) {
      return new Series(
          DoubleStream.generate(() -> Double.NaN).limit(rows.size()).toArray(),
          row -> "the formula of " + Studies.name(column) + " is at fault");
    }
  }

  private Term checked(Factor column, String stored) {
    Term term = FormulaParser.parse(Formulas.shown(stored, study));
    Evaluation.requirePeriods(term, rows);
    Set<Factor> visited = new HashSet<>();
    for (Term.Name name : term.names()) {
      List<Factor> way = new ArrayList<>();
      if (leadsTo(column(name), column, visited, way)) {
        throw new FormulaException(
            name.position(),
            way.stream()
                .map(Studies::name)
                .collect(
                    Collectors.joining(
                        ", which needs ",
                        "it goes in a circle: " + Studies.name(column) + " needs ",
                        ".")));
      }
    }
    return term;
  }

  /** If it does, the columns on the way are added to the list. */
  private boolean leadsTo(Factor from, Factor to, Set<Factor> visited, List<Factor> way) {
    way.add(from);
    if (from == to) {
      return true;
    }
    for (Factor next : visited.add(from) ? Definitions.used(from, study) : List.<Factor>of()) {
      if (leadsTo(next, to, visited, way)) {
        return true;
      }
    }
    way.remove(way.size() - 1);
    return false;
  }

  static String columnName(Term.Name name) {
    List<String> parts = name.parts();
    return parts.size() == 2 && parts.get(0).equals(Formulas.COLUMN)
        ? parts.get(1)
        : String.join(".", parts);
  }

  private Factor column(Term.Name name) {
    return Formulas.named(columnName(name), study.getFactors())
        .orElseThrow(
            () ->
                Formulas.unknown(
                    name,
                    "column of numbers",
                    study.getFactors().stream().map(Studies::name).map(Formulas::quoted).toList()));
  }
}
