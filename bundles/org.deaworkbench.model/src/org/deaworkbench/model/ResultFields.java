package org.deaworkbench.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.deaworkbench.model.internal.formula.Series;
import org.deaworkbench.model.internal.formula.WrittenNames;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.FlagColumn;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Unit;

/** The numbers of a result, lined up with the rows of another. */
final class ResultFields {
  private final Result result;
  private final List<Column> numbers;
  private final Optional<Analysis> radial;

  ResultFields(Analysis analysis, Result result) {
    this.result = result;
    numbers =
        Results.unitColumns(result).stream()
            .filter(column -> column instanceof NumberColumn || column instanceof FlagColumn)
            .filter(column -> !Results.WORKINGS.equals(column.getGroup()))
            .toList();
    radial =
        Optional.of(analysis)
            .filter(
                each ->
                    each instanceof Efficiency scores
                        && scores.getModel() == EfficiencyModel.RADIAL);
  }

  /** The names, as a formula writes them. */
  List<String> names() {
    return numbers.stream()
        .filter(
            column ->
                Stream.of(Results.OBSERVED, Results.GIVEN, Results.COMPUTED)
                    .noneMatch(group -> group.equals(column.getGroup())))
        .sorted(Comparator.comparing(column -> !isPlain(column)))
        .map(
            column ->
                WrittenNames.quoted(
                    isPlain(column)
                        ? List.of(column.getKey())
                        : List.of(column.getGroup(), column.getKey())))
        .toList();
  }

  /** A field's value for each of the units. Yes is 1, and no is 0. */
  Optional<Series> of(List<String> parts, List<Unit> units) {
    String path = String.join(".", parts);
    return Stream.of(Results.FORMULAS + "." + path, path, isRadialScore(path) ? "score" : path)
        .flatMap(wanted -> Formulas.named(wanted, numbers, Results::path).stream())
        .findFirst()
        .map(column -> values(column, units));
  }

  /** The same, but never one of the result's own formulas. */
  Optional<Series> ofAnalysis(List<String> parts, List<Unit> units) {
    String path = String.join(".", parts);
    return Formulas.named(isRadialScore(path) ? "score" : path, numbers, Results::path)
        .filter(column -> !Results.FORMULAS.equals(column.getGroup()))
        .map(column -> values(column, units));
  }

  /** What the result's own formulas took from elsewhere, when it was found. */
  Optional<Series> working(String name, List<Unit> units) {
    return Results.column(result, Results.WORKINGS + "." + name)
        .map(column -> values(column, units));
  }

  private Series values(Column column, List<Unit> units) {
    int[] rows = Results.rowsOf(result, units);
    IntToDoubleFunction value =
        column instanceof NumberColumn own
            ? row -> own.getValues()[row]
            : row -> ((FlagColumn) column).getValues().get(row) ? 1 : 0;
    return new Series(
        Arrays.stream(rows)
            .mapToDouble(
                row ->
                    row < 0 || Double.isInfinite(value.applyAsDouble(row))
                        ? Double.NaN
                        : value.applyAsDouble(row))
            .toArray(),
        row ->
            (rows[row] < 0 ? "it takes no part" : "it has no " + column.getKey())
                + " in '"
                + result.getTitle()
                + "'");
  }

  /** The field's own words for a radial score are theta and phi. */
  private boolean isRadialScore(String name) {
    return radial
        .map(
            analysis ->
                ((Efficiency) analysis).getOrientation() == Orientation.OUTPUT ? "phi" : "theta")
        .filter(name::equals)
        .isPresent();
  }

  private static boolean isPlain(Column column) {
    return column.getGroup() == null || column.getGroup().equals(Results.FORMULAS);
  }
}
