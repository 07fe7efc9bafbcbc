package org.deaworkbench.lp.dense;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.deaworkbench.lp.WrittenDecimals;

/**
 * A column of an {@link ExactSimplex}, multiplied by the power of ten that makes it whole. Its
 * bounds and its value are divided by as much.
 */
final class ExactColumn {
  private static final double BITS_PER_DIGIT = 3.32;
  private static final Optional<BigDecimal> ZERO = Optional.of(BigDecimal.ZERO);

  final BigInteger[] entries;
  final double[] roundedEntries;

  /** Its value while it is not basic. */
  BigDecimal value = BigDecimal.ZERO;

  boolean basic;

  private final int places;
  private final double factor;
  private Optional<BigDecimal> low;
  private Optional<BigDecimal> high;

  /** {@code factor} turns a scaled value into one in the data's units. */
  private ExactColumn(DecimalVector entries, double factor) {
    this.entries = entries.whole();
    roundedEntries = Arrays.stream(this.entries).mapToDouble(BigInteger::doubleValue).toArray();
    places = entries.places();
    this.factor = factor;
  }

  static ExactColumn of(DenseProgram lp, int column) {
    double[] scaled = lp.column(column);
    double factor = lp.columnFactors[column];
    return new ExactColumn(
        DecimalVector.of(
            lp.rows, row -> WrittenDecimals.exact(scaled[row] / factor / lp.rowFactors[row])),
        factor);
  }

  /** A row's artificial variable, for the first basis. */
  static ExactColumn ofRow(DenseProgram lp, int own) {
    ExactColumn column =
        new ExactColumn(
            DecimalVector.of(lp.rows, row -> row == own ? BigDecimal.ONE : BigDecimal.ZERO),
            1 / lp.rowFactors[own]);
    column.basic = true;
    return column;
  }

  /** Takes scaled bounds, and goes to one of them. */
  void bound(double lower, double upper, boolean atUpper) {
    low = exact(lower);
    high = exact(upper);
    value = (atUpper ? high : low).or(() -> high).orElse(BigDecimal.ZERO);
  }

  /** The upper bound for a side of 1, and the lower for -1. */
  Optional<BigDecimal> bound(int side) {
    return side > 0 ? high : low;
  }

  void widen(int side, BigDecimal by) {
    if (side > 0) {
      high = high.map(by::add);
    } else {
      low = low.map(by::add);
    }
  }

  boolean canMove(int direction) {
    return bound(direction).filter(bound -> bound.compareTo(value) == 0).isEmpty();
  }

  /** The binary logarithm of the scaled value of 1, roughly. */
  int bits() {
    return (int) (BITS_PER_DIGIT * places) - Math.getExponent(factor);
  }

  /** Its cost, given one that is scaled as its entries are. */
  BigDecimal cost(double scaled) {
    return scaled == 0
        ? BigDecimal.ZERO
        : WrittenDecimals.exact(scaled / factor).scaleByPowerOfTen(places);
  }

  double scaledValue(BigDecimal above, BigInteger below) {
    return above.signum() == 0
        ? 0
        : DecimalVector.quotient(above.scaleByPowerOfTen(places), below) / factor;
  }

  double scaledCost(BigDecimal above, BigInteger below) {
    return DecimalVector.quotient(above.scaleByPowerOfTen(-places), below) * factor;
  }

  private Optional<BigDecimal> exact(double scaled) {
    if (scaled == 0) {
      return ZERO;
    }
    return Double.isFinite(scaled)
        ? Optional.of(WrittenDecimals.exact(scaled * factor).scaleByPowerOfTen(-places))
        : Optional.empty();
  }
}
