package org.deaworkbench.lp.dense;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.IntFunction;

/** Decimals as whole numbers, each with the same number of places behind its point. */
record DecimalVector(BigInteger[] whole, int places) {
  /** A quotient with so many bits rounds to the nearest double, but for near ties. */
  private static final int QUOTIENT_BITS = 62;

  static DecimalVector of(int count, IntFunction<BigDecimal> number) {
    BigDecimal[] numbers = new BigDecimal[count];
    int places = 0;
    for (int i = 0; i < count; i++) {
      numbers[i] = number.apply(i);
      places = Math.max(places, numbers[i].scale());
    }
    BigInteger[] whole = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      whole[i] =
          numbers[i].signum() == 0 ? BigInteger.ZERO : numbers[i].setScale(places).unscaledValue();
    }
    return new DecimalVector(whole, places);
  }

  /** A quotient as a double. */
  static double quotient(BigDecimal above, BigInteger below) {
    if (above.signum() == 0) {
      return 0;
    }
    BigInteger power = BigDecimal.ONE.setScale(Math.abs(above.scale())).unscaledValue();
    BigInteger top = above.unscaledValue();
    top = above.scale() < 0 ? top.multiply(power) : top;
    BigInteger bottom = above.scale() > 0 ? below.multiply(power) : below;
    int shift = QUOTIENT_BITS + bottom.bitLength() - top.bitLength();
    BigInteger quotient =
        shift >= 0 ? top.shiftLeft(shift).divide(bottom) : top.divide(bottom.shiftLeft(-shift));
    return Math.scalb(quotient.doubleValue(), -shift);
  }
}
