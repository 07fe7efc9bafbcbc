package org.deaworkbench.io.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.io.internal.text.FormulaColumns;
import org.deaworkbench.io.summary.UnitAccount.Line;
import org.deaworkbench.io.summary.UnitAccount.Section;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.internal.formula.FormulaParser;
import org.deaworkbench.model.internal.formula.TermText;
import org.deaworkbench.model.internal.formula.WrittenNames;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.SharesColumn;

/** Gathers each unit's account from a result. */
public final class UnitAccounts {
  /** Enough to follow the arithmetic with a calculator. */
  private static final int DIGITS = 7;

  private final Result result;
  private final UnitProfiles profiles;
  private final FormulaColumns calculation;

  /** The columns of a unit's data. A computed one comes after those that it is computed from. */
  private final List<NumberColumn> data;

  /** Does once what all the accounts need. */
  public UnitAccounts(Result result) {
    this.result = result;
    profiles = new UnitProfiles(result);
    calculation = new FormulaColumns(result);
    data =
        Stream.of(
                Results.group(result, Results.OBSERVED),
                Results.group(result, Results.GIVEN),
                calculation.workings().stream().filter(column -> isColumnOfData(column)).toList(),
                Results.group(result, Results.COMPUTED))
            .flatMap(List::stream)
            .toList();
  }

  /** Whether the result has steps after its scores, without which a unit's profile says all. */
  public boolean haveSteps() {
    return !calculation.formulas().isEmpty() || !Results.group(result, "corrections").isEmpty();
  }

  /** The account of a row of the tables about units. */
  public UnitAccount of(int row) {
    return new UnitAccount(
        profiles.rows().label(row),
        Stream.of(
                new Section("Its data", data(row)),
                new Section("Its peers", peers(row)),
                new Section("Its result", figures(row)),
                new Section("The correction for circumstances", correction(row)),
                new Section("The formulas", formulas(row)))
            .filter(section -> !section.lines().isEmpty())
            .toList());
  }

  /** A name of one part that is no figure of the result. */
  private boolean isColumnOfData(NumberColumn working) {
    String key = working.getKey();
    return working.getFormula() == null
        && WrittenNames.in(key).get(0).size() == 1
        && Results.column(result, key).isEmpty();
  }

  private List<Line> data(int row) {
    Map<String, Line> lines = new LinkedHashMap<>();
    for (NumberColumn column : data) {
      String name =
          Results.WORKINGS.equals(column.getGroup())
              ? WrittenNames.unquoted(column.getKey())
              : column.getKey();
      lines.remove(name);
      lines.put(
          name,
          new Line(
              name,
              Results.COMPUTED.equals(column.getGroup()) ? column.getDescription() : "",
              shown(column, row)));
    }
    return List.copyOf(lines.values());
  }

  private List<Line> peers(int row) {
    Values weights = named("peers", row);
    Values shares = named("shares", row);
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < weights.keys().size(); i++) {
      String peer = weights.keys().get(i);
      lines.add(
          new Line(
              peer,
              "",
              "weight "
                  + shown(weights.at(i))
                  + shares.get(peer).stream()
                      .mapToObj(share -> ", share " + Decimals.fixed(100 * share, 2) + "%")
                      .collect(Collectors.joining())));
    }
    for (NumberColumn target :
        lines.isEmpty() ? List.<NumberColumn>of() : Results.group(result, Results.TARGET)) {
      lines.add(
          new Line("Target " + target.getKey(), mix(weights, target, row), shown(target, row)));
    }
    return lines;
  }

  /** Empty where the target is not simply the peers' sum, as for a unit whose size changes too. */
  private String mix(Values weights, NumberColumn target, int row) {
    double[] values =
        weights.keys().stream()
            .mapToDouble(peer -> profiles.observed(peer, target.getKey()).orElse(Double.NaN))
            .toArray();
    double sum =
        IntStream.range(0, values.length).mapToDouble(i -> weights.at(i) * values[i]).sum();
    return !shown(sum).equals(shown(target, row))
        ? ""
        : IntStream.range(0, values.length)
            .mapToObj(i -> shown(weights.at(i)) + " * " + operand(values[i]))
            .collect(Collectors.joining(" + "));
  }

  private List<Line> figures(int row) {
    Set<String> later =
        Stream.concat(
                calculation.formulas().stream(),
                Stream.concat(
                    Results.column(result, "corrected").stream(),
                    Results.group(result, Results.COMPUTED).stream()))
            .flatMap(column -> Stream.of(column.getLabel(), "Why no " + column.getLabel()))
            .collect(Collectors.toSet());
    return profiles.of(row).facts().stream()
        .filter(fact -> !later.contains(fact.label()))
        .map(fact -> new Line(fact.label(), "", fact.value()))
        .toList();
  }

  private List<Line> correction(int row) {
    List<NumberColumn> parts = Results.group(result, "corrections");
    List<Line> lines = new ArrayList<>();
    for (NumberColumn part : parts) {
      double coefficient =
          Results.figure(result, "coefficients." + part.getKey()).orElse(Double.NaN);
      lines.add(
          new Line(
              part.getKey(),
              "its difference from its peers, "
                  + shown(number("gaps." + part.getKey(), row))
                  + ", times "
                  + shown(-coefficient),
              shown(part, row)));
    }
    if (!parts.isEmpty()) {
      lines.add(
          new Line(
              "corrected",
              parts.stream()
                  .mapToDouble(part -> part.getValues()[row])
                  .mapToObj(part -> (part < 0 ? " - " : " + ") + shown(Math.abs(part)))
                  .collect(Collectors.joining("", shown(number("score", row)), "")),
              shown(number("corrected", row))));
    }
    return lines;
  }

  private List<Line> formulas(int row) {
    List<Line> lines = new ArrayList<>();
    for (NumberColumn formula : calculation.formulas()) {
      String filledIn =
          TermText.of(
              FormulaParser.parse(formula.getFormula()),
              part ->
                  Optional.of(part)
                      .filter(FormulaColumns::isGiven)
                      .flatMap(calculation::of)
                      .map(column -> operand(column.getValues()[row])));
      String value =
          Double.isNaN(formula.getValues()[row])
              ? "no value"
                  + Results.column(result, Results.WHY_EMPTY + "." + formula.getKey())
                      .map(why -> ", because " + new ColumnText(why).shown(row))
                      .orElse("")
              : shown(formula, row);
      lines.add(new Line(formula.getKey(), formula.getFormula(), ""));
      lines.add(new Line("", filledIn.equals(shown(formula, row)) ? "" : filledIn, value));
    }
    return lines;
  }

  private Values named(String path, int row) {
    return Results.column(result, path)
        .filter(SharesColumn.class::isInstance)
        .map(column -> ((SharesColumn) column).getValues().get(row))
        .orElse(Values.NONE);
  }

  private double number(String path, int row) {
    return Results.column(result, path)
        .filter(NumberColumn.class::isInstance)
        .map(column -> ((NumberColumn) column).getValues()[row])
        .orElse(Double.NaN);
  }

  private static String operand(double value) {
    return value < 0 ? "(" + shown(value) + ")" : shown(value);
  }

  private static String shown(NumberColumn column, int row) {
    return shown(column.getValues()[row]);
  }

  /** Without commas, which in a formula separate arguments. */
  private static String shown(double value) {
    return Double.isFinite(value) ? Decimals.significant(value, DIGITS).replace(",", "") : "(none)";
  }
}
