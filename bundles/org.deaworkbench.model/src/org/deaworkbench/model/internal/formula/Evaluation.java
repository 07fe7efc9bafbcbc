package org.deaworkbench.model.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/** Evaluates terms for all rows at once. */
public final class Evaluation {
  private final Rows rows;
  private final Function<Term.Name, Series> names;
  private final BiConsumer<Term, Series> workings;
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * {@code workings} is told of each name, of each part that spans rows, and of that part's
   * arguments.
   */
  public Evaluation(
      Rows rows, Function<Term.Name, Series> names, BiConsumer<Term, Series> workings) {
    this.rows = rows;
    this.names = names;
    this.workings = workings;
  }

  /** Refuses a formula that looks back where there is no earlier period. */
  public static void requirePeriods(Term term, Rows rows) {
    term.find(Operation.PREVIOUS)
        .filter(call -> rows.previous().isEmpty())
        .ifPresent(
            call -> {
              throw new FormulaException(
                  call.position(),
                  "previous needs units that have rows in several periods, and the order of those"
                      + " periods.");
            });
  }

  /**
   * @throws FormulaException if a name is not known
   */
  public Series of(Term term) {
    if (term instanceof Term.Constant constant) {
      double[] values = new double[rows.size()];
      Arrays.fill(values, constant.value());
      return new Series(values, row -> "");
    } else if (term instanceof Term.Name name) {
      return noted(name, names.apply(name));
    }
    Term.Call call = (Term.Call) term;
    List<Series> arguments = new ArrayList<>();
    for (Term argument : call.arguments()) {
      arguments.add(call.operation().spansRows() ? noted(argument, of(argument)) : of(argument));
    }
    return switch (call.operation()) {
      case SUM, MEAN, MEDIAN -> noted(call, summary(call, arguments.get(0)));
      case PREVIOUS -> noted(call, previous(call, arguments.get(0)));
      case PC1 -> noted(call, component(call, arguments));
      default -> Arithmetic.of(call, arguments);
    };
  }

  /** Which units were left out of a sum because they have no value. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Series noted(Term term, Series values) {
    workings.accept(term, values);
    return values;
  }

  private Series summary(Term.Call call, Series argument) {
    double[] values = new double[rows.size()];
    List<int[]> counted = new ArrayList<>();
    for (Rows.Group group : rows.groups()) {
      // Sorted, so that the order of the table changes no digit.
      double[] known =
          Arrays.stream(group.members())
              .mapToDouble(row -> argument.values()[row])
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      double value =
          known.length == 0 ? Double.NaN : Arithmetic.finite(summary(call.operation(), known));
      Arrays.stream(group.rows()).forEach(row -> values[row] = value);
      if (known.length > 0) {
        counted.add(group.members());
      }
    }
    warnOf(call, counted.stream().flatMapToInt(Arrays::stream).filter(argument::isEmpty).toArray());
    return new Series(
        values,
        row ->
            argument.isEmpty(row)
                ? argument.reason().apply(row)
                : TermText.of(call) + " has no value");
  }

  private static double summary(Operation operation, double[] sorted) {
    if (operation == Operation.MEDIAN) {
      return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
    return Arrays.stream(sorted).sum() / (operation == Operation.MEAN ? sorted.length : 1);
  }

  private Series previous(Term.Call call, Series argument) {
    requirePeriods(call, rows);
    int[] earlier = rows.previous().orElseThrow();
    return new Series(
        Arrays.stream(earlier)
            .mapToDouble(row -> row < 0 ? Double.NaN : argument.values()[row])
            .toArray(),
        row ->
            earlier[row] < 0
                ? "it has no row one period earlier"
                : "one period earlier, " + argument.reason().apply(earlier[row]));
  }

  private Series component(Term.Call call, List<Series> arguments) {
    IntPredicate incomplete = row -> arguments.stream().anyMatch(argument -> argument.isEmpty(row));
    warnOf(call, Arrays.stream(rows.members()).filter(incomplete).toArray());
    return new Series(
        PrincipalComponent.of(
                arguments.stream().map(Series::values).toList(),
                Arrays.stream(rows.members()).filter(incomplete.negate()).toArray())
            .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(rows.size()).toArray()),
        row ->
            Arithmetic.inherited(arguments, row)
                .orElseGet(
                    () -> TermText.of(call) + " needs columns that vary, and that go together"));
  }

  private void warnOf(Term.Call call, int[] leftOut) {
    if (leftOut.length > 0) {
      warnings.add(
          TermText.of(call)
              + " leaves out '"
              + rows.label(leftOut[0])
              + "'"
              + (leftOut.length > 1
                  ? " and " + (leftOut.length - 1) + " more, which have"
                  : ", which has")
              + " no value.");
    }
  }
}
