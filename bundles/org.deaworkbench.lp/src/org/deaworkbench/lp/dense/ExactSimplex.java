package org.deaworkbench.lp.dense;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.lp.WrittenDecimals;
import org.deaworkbench.solver.Status;

/**
 * The primal simplex method without rounding, from the basis that a quicker engine ended at. Phase
 * one minimises the sum of the infeasibilities.
 */
final class ExactSimplex implements Engine {
  /** After this many degenerate pivots in a row, Bland's rule keeps it from cycling. */
  private static final int MOST_DEGENERATE_PIVOTS = 8;

  /** A step of {@code distance / rate}, after which the column at a position is at a bound. */
  private record Ratio(int position, BigDecimal bound, BigDecimal distance, BigInteger rate) {
    int compareTo(Ratio other) {
      return distance
          .multiply(new BigDecimal(other.rate))
          .compareTo(other.distance.multiply(new BigDecimal(rate)));
    }
  }

  /** The scaled violation that is put down to rounding in the program's coefficients. */
  double feasibilityTolerance;

  private final DenseProgram lp;
  private final Runnable stopIfCancelled;

  /** An artificial variable for each row, and then the program's columns. */
  private final List<ExactColumn> columns = new ArrayList<>();

  private ExactBasis basis;
  private DecimalVector costs;
  private BigDecimal[] totals;

  /** The basic values and the duals, times the determinant. */
  private BigDecimal[] basicValues;

  private BigInteger[] duals;
  private ExactPricing pricing;

  ExactSimplex(DenseProgram lp, Runnable stopIfCancelled) {
    this.lp = lp;
    this.stopIfCancelled = stopIfCancelled;
  }

  @Override
  public void restart() {
    columns.clear();
    IntStream.range(0, lp.rows).forEach(row -> columns.add(ExactColumn.ofRow(lp, row)));
    basis = new ExactBasis(lp.rows);
    totals = new BigDecimal[lp.rows];
    Arrays.setAll(totals, row -> WrittenDecimals.exact(lp.rightSide[row] / lp.rowFactors[row]));
    read();
    Arrays.stream(lp.suggested, 0, lp.suggestions).forEach(column -> crash(lp.rows + column));
  }

  @Override
  public Optional<Status> solve() {
    read();
    int degenerate = 0;
    while (true) {
      stopIfCancelled.run();
      computeBasicValues();
      int[] violations = IntStream.range(0, lp.rows).map(this::violation).toArray();
      boolean feasible = Arrays.stream(violations).allMatch(side -> side == 0);
      duals = basis.btran(feasible ? basicCosts() : phaseOneCosts(violations));
      pricing =
          new ExactPricing(
              columns, feasible ? costs.whole() : new BigInteger[0], duals, basis.determinant);
      int entering = pricing.choose(degenerate > MOST_DEGENERATE_PIVOTS);
      if (entering >= 0) {
        Optional<BigDecimal> distance =
            ratioTestAndPivot(entering, -pricing.reducedCost(entering).signum(), violations);
        if (distance.isEmpty()) {
          return Optional.of(Status.UNBOUNDED);
        }
        degenerate = distance.get().signum() == 0 ? degenerate + 1 : 0;
      } else if (feasible) {
        write();
        return Optional.of(Status.OPTIMAL);
      } else if (!IntStream.range(0, lp.rows).allMatch(i -> relaxBound(i, violations[i]))) {
        return Optional.of(Status.INFEASIBLE);
      }
    }
  }

  /** The column's scaled reduced cost, at the last optimum. */
  double reducedCost(int column) {
    BigDecimal cost = new BigDecimal(pricing.reducedCost(lp.rows + column), costs.places());
    return columns.get(lp.rows + column).scaledCost(cost, basis.determinant) * lp.costFactor;
  }

  boolean isTied(int column) {
    return pricing.reducedCost(lp.rows + column).signum() == 0;
  }

  private void read() {
    columns.subList(0, lp.rows).forEach(column -> column.bound(0, 0, false));
    for (int column = 0; column < lp.columns; column++) {
      if (lp.rows + column == columns.size()) {
        columns.add(ExactColumn.of(lp, column));
      }
      columns
          .get(lp.rows + column)
          .bound(lp.lower[column], lp.upper[column], lp.values[column] >= lp.upper[column]);
    }
    costs =
        DecimalVector.of(
            columns.size(),
            i ->
                i < lp.rows
                    ? BigDecimal.ZERO
                    : columns.get(i).cost(lp.costs[i - lp.rows] / lp.costFactor));
  }

  private void crash(int index) {
    if (!columns.get(index).basic
        && !lp.isFixed(index - lp.rows)
        && Arrays.stream(basis.columns).anyMatch(basic -> basic < lp.rows)) {
      BigInteger[] pivotColumn = basis.ftran(columns.get(index).entries);
      IntStream.range(0, lp.rows)
          .filter(
              position -> basis.columns[position] < lp.rows && pivotColumn[position].signum() != 0)
          .findFirst()
          .ifPresent(position -> pivot(position, index, pivotColumn));
    }
  }

  private void pivot(int position, int index, BigInteger[] pivotColumn) {
    at(position).basic = false;
    basis.replace(position, index, pivotColumn);
    at(position).basic = true;
  }

  private ExactColumn at(int position) {
    return columns.get(basis.columns[position]);
  }

  private void computeBasicValues() {
    BigDecimal[] rest = totals.clone();
    for (ExactColumn column : columns) {
      for (int row = 0; !column.basic && column.value.signum() != 0 && row < lp.rows; row++) {
        rest[row] = rest[row].subtract(column.value.multiply(new BigDecimal(column.entries[row])));
      }
    }
    DecimalVector whole = DecimalVector.of(lp.rows, row -> rest[row]);
    basicValues =
        Arrays.stream(basis.ftran(whole.whole()))
            .map(value -> new BigDecimal(value, whole.places()))
            .toArray(BigDecimal[]::new);
  }

  /** How far the basic value is above a bound, times the determinant. */
  private BigDecimal above(int position, BigDecimal bound) {
    return basicValues[position].subtract(bound.multiply(new BigDecimal(basis.determinant)));
  }

  /** 1 above the upper bound, -1 below the lower, and otherwise 0. */
  private int violation(int position) {
    return IntStream.of(1, -1)
        .filter(
            side ->
                at(position)
                    .bound(side)
                    .filter(bound -> above(position, bound).signum() == side)
                    .isPresent())
        .sum();
  }

  private BigInteger[] basicCosts() {
    return Arrays.stream(basis.columns)
        .mapToObj(index -> costs.whole()[index])
        .toArray(BigInteger[]::new);
  }

  /** Each violation counts about as much as its scaled size. */
  private BigInteger[] phaseOneCosts(int[] violations) {
    int least = columns.stream().mapToInt(ExactColumn::bits).min().orElseThrow();
    return IntStream.range(0, lp.rows)
        .mapToObj(i -> BigInteger.valueOf(violations[i]).shiftLeft(at(i).bits() - least))
        .toArray(BigInteger[]::new);
  }

  /**
   * Moves a column as far as it can go. Returns the distance to the bound; empty if that has no
   * end.
   */
  private Optional<BigDecimal> ratioTestAndPivot(int entering, int direction, int[] violations) {
    ExactColumn column = columns.get(entering);
    BigInteger[] pivotColumn = basis.ftran(column.entries);
    Optional<Ratio> ownBound =
        column
            .bound(direction)
            .map(end -> new Ratio(-1, end, end.subtract(column.value).abs(), BigInteger.ONE));
    Optional<Ratio> first =
        Stream.concat(
                ownBound.stream(),
                IntStream.range(0, lp.rows)
                    .boxed()
                    .sorted(Comparator.comparingInt(position -> basis.columns[position]))
                    .flatMap(i -> ratio(i, pivotColumn[i], direction, violations[i]).stream()))
            .min(Ratio::compareTo);
    first.ifPresent(
        blocking -> {
          (blocking.position() < 0 ? column : at(blocking.position())).value = blocking.bound();
          if (blocking.position() >= 0) {
            pivot(blocking.position(), entering, pivotColumn);
          }
        });
    return first.map(Ratio::distance);
  }

  /** A value within its bounds stops at the one ahead, and one outside where it gets in. */
  private Optional<Ratio> ratio(int position, BigInteger entry, int direction, int violation) {
    int heading = -direction * entry.signum();
    return heading == 0 || heading == violation
        ? Optional.empty()
        : at(position)
            .bound(violation == 0 ? heading : violation)
            .map(bound -> new Ratio(position, bound, above(position, bound).abs(), entry.abs()));
  }

  /** Widens a bound that is missed by no more than rounding. */
  private boolean relaxBound(int position, int side) {
    if (side == 0) {
      return true;
    }
    ExactColumn column = at(position);
    BigDecimal excess =
        above(position, column.bound(side).orElseThrow())
            .divide(new BigDecimal(basis.determinant), new MathContext(2, RoundingMode.UP));
    column.widen(side, excess);
    return Math.abs(column.scaledValue(excess, BigInteger.ONE)) < feasibilityTolerance;
  }

  private void write() {
    for (int position = 0; position < lp.rows; position++) {
      int column = basis.columns[position] - lp.rows;
      if (column >= 0) {
        lp.values[column] = at(position).scaledValue(basicValues[position], basis.determinant);
      }
      BigDecimal dual = new BigDecimal(duals[position], costs.places());
      lp.duals[position] =
          DecimalVector.quotient(dual, basis.determinant) * lp.costFactor / lp.rowFactors[position];
    }
    for (int column = 0; column < lp.columns; column++) {
      ExactColumn exact = columns.get(lp.rows + column);
      double value =
          exact.basic ? lp.values[column] : exact.scaledValue(exact.value, BigInteger.ONE);
      lp.values[column] = Math.max(lp.lower[column], Math.min(lp.upper[column], value));
    }
  }
}
