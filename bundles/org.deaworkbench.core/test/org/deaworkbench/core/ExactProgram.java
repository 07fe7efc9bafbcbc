package org.deaworkbench.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The tests' oracle: a textbook tableau of fractions, with two phases and Bland's rule. It shares
 * no code with the product. All variables are at least 0, and all rows are equalities.
 */
final class ExactProgram {
  private final List<BigFraction[]> columns = new ArrayList<>();
  private final List<BigFraction> costs = new ArrayList<>();
  private final BigFraction[] totals;
  private BigFraction[][] tableau;
  private int[] basis;

  ExactProgram(double[] totals) {
    this.totals = fractions(totals);
  }

  static BigFraction fraction(double number) {
    BigDecimal written = BigDecimal.valueOf(number);
    return new BigFraction(written.unscaledValue())
        .multiply(new BigFraction(10).pow(-written.scale()));
  }

  void add(double cost, double[] column) {
    columns.add(fractions(column));
    costs.add(fraction(cost));
  }

  /** The least cost; NaN if the program is infeasible or unbounded. */
  double minimum() {
    int rows = totals.length;
    int width = columns.size();
    tableau = new BigFraction[rows][width + 1];
    basis = IntStream.range(width, width + rows).toArray();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column <= width; column++) {
        BigFraction entry = column < width ? columns.get(column)[row] : totals[row];
        tableau[row][column] = totals[row].getNumerator().signum() < 0 ? entry.negate() : entry;
      }
    }
    if (minimise(column -> column < width ? BigFraction.ZERO : BigFraction.ONE)
            .orElseThrow()
            .getNumerator()
            .signum()
        > 0) {
      return Double.NaN;
    }
    for (int row = 0; row < rows; row++) {
      int own = row;
      IntStream.range(0, width)
          .filter(
              column -> basis[own] >= width && tableau[own][column].getNumerator().signum() != 0)
          .findFirst()
          .ifPresent(column -> pivot(own, column));
    }
    return minimise(column -> column < width ? costs.get(column) : BigFraction.ZERO)
        .map(
            least ->
                new BigDecimal(least.getNumerator())
                    .divide(new BigDecimal(least.getDenominator()), MathContext.DECIMAL128)
                    .doubleValue())
        .orElse(Double.NaN);
  }

  private Optional<BigFraction> minimise(IntFunction<BigFraction> cost) {
    int width = columns.size();
    while (true) {
      OptionalInt entering =
          IntStream.range(0, width)
              .filter(column -> worth(cost, column).compareTo(cost.apply(column)) > 0)
              .findFirst();
      if (entering.isEmpty()) {
        return Optional.of(worth(cost, width));
      }
      int column = entering.getAsInt();
      Optional<Integer> leaving =
          IntStream.range(0, basis.length)
              .filter(row -> tableau[row][column].getNumerator().signum() > 0)
              .boxed()
              .min(
                  Comparator.<Integer, BigFraction>comparing(
                          row -> tableau[row][width].divide(tableau[row][column]))
                      .thenComparing(row -> basis[row]));
      if (leaving.isEmpty()) {
        return Optional.empty();
      }
      pivot(leaving.get(), column);
    }
  }

  private BigFraction worth(IntFunction<BigFraction> cost, int column) {
    return IntStream.range(0, basis.length)
        .mapToObj(row -> cost.apply(basis[row]).multiply(tableau[row][column]))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  private void pivot(int pivotRow, int column) {
    BigFraction[] line = tableau[pivotRow];
    BigFraction pivot = line[column];
    Arrays.setAll(line, i -> line[i].divide(pivot));
    for (BigFraction[] other : tableau) {
      BigFraction multiple = other[column];
      if (other != line) {
        Arrays.setAll(other, i -> other[i].subtract(multiple.multiply(line[i])));
      }
    }
    basis[pivotRow] = column;
  }

  private static BigFraction[] fractions(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(ExactProgram::fraction).toArray(BigFraction[]::new);
  }
}
