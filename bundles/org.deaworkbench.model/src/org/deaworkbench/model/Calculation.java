package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.internal.formula.Evaluation;
import org.deaworkbench.model.internal.formula.FormulaException;
import org.deaworkbench.model.internal.formula.FormulaParser;
import org.deaworkbench.model.internal.formula.Rows;
import org.deaworkbench.model.internal.formula.Series;
import org.deaworkbench.model.internal.formula.Term;
import org.deaworkbench.model.internal.formula.TermText;
import org.deaworkbench.model.internal.formula.WrittenNames;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** An analysis's formulas, evaluated one after another for the rows of its result. */
public final class Calculation {
  /**
   * One column of the calculation.
   *
   * @param key a formula's name, or else the text of a name or a part in one
   * @param formula its text in terms of the earlier steps; empty for a column or a figure
   * @param named whether it is one of the analysis's formulas
   * @param values what it gives
   */
  public record Step(String key, Optional<String> formula, boolean named, FormulaValues values) {}

  private final Analysis analysis;
  private final Study study;
  private final Function<Analysis, Optional<Result>> others;
  private final ResultFields own;
  private final List<Unit> units;
  private final Rows rows;
  private final Map<String, Series> done = new LinkedHashMap<>();
  private final Map<String, Step> workings = new LinkedHashMap<>();
  private final List<Step> formulas = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * Starts with no formula evaluated.
   *
   * @param analysis in the study that was run, which has the units of the result
   * @param others gives the result of another analysis of that study, if it is known
   */
  public Calculation(
      Analysis analysis, Result result, Function<Analysis, Optional<Result>> others) {
    this.analysis = analysis;
    this.others = others;
    study = Studies.of(analysis).orElseThrow();
    own = new ResultFields(analysis, result);
    units = Results.units(result, study);
    rows = new FormulaRows(study, units, unit -> true);
  }

  /**
   * Evaluates the next formula.
   *
   * @throws InvalidInputException if it is at fault, or names what does not exist
   */
  public FormulaValues add(String name, String text) {
    try {
      Term term = FormulaParser.parse(Formulas.shown(text, study));
      Evaluation evaluation = new Evaluation(rows, this::valuesOf, this::note);
      Series series = evaluation.of(term);
      evaluation
          .warnings()
          .forEach(warning -> warnings.add(FormulaRules.subject(name) + ": " + warning));
      done.put(name, series);
      FormulaValues values = FormulaValues.of(units, series);
      formulas.add(new Step(name, Optional.of(TermText.of(term)), true, values));
      return values;
    } catch (FormulaException e) {
      throw new InvalidInputException(e.in(FormulaRules.subject(name)), e);
    }
  }

  /** The units of the result's rows. */
  public List<Unit> units() {
    return units;
  }

  /** The formulas so far. */
  public List<Step> formulas() {
    return List.copyOf(formulas);
  }

  /** What they use: columns, figures, and the parts that run over several rows. */
  public List<Step> workings() {
    return List.copyOf(workings.values());
  }

  /** For each row, the period that {@code previous} looks back to; empty where it finds none. */
  public List<String> previousPeriods() {
    return rows.previous().stream()
        .flatMapToInt(Arrays::stream)
        .mapToObj(row -> row < 0 ? "" : Studies.period(units.get(row)))
        .toList();
  }

  /** Which units were left out of a sum. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** What the next formula can use, as it must write it. */
  public List<String> names() {
    Set<String> later =
        analysis.getFormulas().stream()
            .map(Formula::getName)
            .filter(Objects::nonNull)
            .map(Formulas::quoted)
            .collect(Collectors.toSet());
    Stream<String> ofOthers =
        study.getAnalyses().stream()
            .filter(other -> other != analysis)
            .flatMap(
                other ->
                    others.apply(other).stream()
                        .flatMap(result -> new ResultFields(other, result).names().stream())
                        .map(field -> Formulas.quoted(Studies.name(other)) + "." + field));
    return Stream.of(
            done.keySet().stream().map(Formulas::quoted),
            study.getFactors().stream().map(Studies::name).map(Formulas::quoted),
            own.names().stream().filter(name -> !later.contains(name)),
            ofOthers)
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  private void note(Term term, Series values) {
    if (!(term instanceof Term.Name name
        && name.parts().size() == 1
        && done.containsKey(name.parts().get(0)))) {
      String text = TermText.of(term);
      workings.putIfAbsent(
          text,
          new Step(
              text,
              Optional.of(text).filter(any -> !(term instanceof Term.Name)),
              false,
              FormulaValues.of(units, values)));
    }
  }

  private Series valuesOf(Term.Name name) {
    List<String> parts = name.parts();
    String first = parts.get(0);
    List<String> rest = parts.subList(1, parts.size());
    Optional<Analysis> other = Formulas.analysisNamed(first, study);
    Optional<Series> found;
    if (rest.isEmpty()) {
      found = Optional.ofNullable(done.get(first)).or(() -> columnOrField(name));
    } else if (first.equals(Formulas.COLUMN)) {
      found = column(String.join(".", rest));
    } else if (first.equals(Formulas.RESULT) || other.equals(Optional.of(analysis))) {
      found = own.ofAnalysis(rest, units);
    } else if (other.isPresent()) {
      return ofOther(other.get(), name);
    } else {
      found = own.ofAnalysis(parts, units).or(() -> column(String.join(".", parts)));
    }
    return found.orElseThrow(
        () -> Formulas.unknown(name, "column, figure or earlier formula", names()));
  }

  private Series ofOther(Analysis other, Term.Name name) {
    Optional<ResultFields> fields =
        others.apply(other).map(result -> new ResultFields(other, result));
    if (fields.isEmpty()) {
      return own.working(TermText.of(name), units)
          .orElseThrow(
              () ->
                  new FormulaException(
                      name.position(), "'" + Studies.name(other) + "' has not been run yet."));
    }
    return fields
        .get()
        .of(name.parts().subList(1, name.parts().size()), units)
        .orElseThrow(() -> Formulas.unknown(name, "figure", fields.get().names()));
  }

  private Optional<Series> columnOrField(Term.Name name) {
    String word = name.parts().get(0);
    Optional<Series> column = column(word);
    Optional<Series> field = own.ofAnalysis(name.parts(), units);
    if (column.isPresent()
        && field.isPresent()
        && !Arrays.equals(column.get().values(), field.get().values())) {
      throw new FormulaException(
          name.position(),
          "'"
              + word
              + "' is both a column and a figure of the result. Write "
              + WrittenNames.quoted(List.of(Formulas.COLUMN, word))
              + " or "
              + WrittenNames.quoted(List.of(Formulas.RESULT, word))
              + ".");
    }
    return column.or(() -> field);
  }

  private Optional<Series> column(String name) {
    return Formulas.named(name, study.getFactors())
        .map(
            factor ->
                new Series(
                    units.stream()
                        .mapToDouble(unit -> Studies.value(unit, factor).orElse(Double.NaN))
                        .toArray(),
                    row -> "it has no " + Studies.name(factor)));
  }
}
