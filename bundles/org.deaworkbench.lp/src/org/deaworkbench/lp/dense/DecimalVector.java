package org.deaworkbench.lp.dense;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Decimals as whole numbers, each with the same number of places behind its point. */
record DecimalVector(BigInteger[] whole, int places) {
  static DecimalVector of(int count, IntFunction<BigDecimal> number) {
    BigDecimal[] numbers = new BigDecimal[count];
    Arrays.setAll(numbers, number);
    int places = Arrays.stream(numbers).mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger[] whole = new BigInteger[count];
    Arrays.setAll(whole, i -> numbers[i].setScale(places).unscaledValue());
    return new DecimalVector(whole, places);
  }

  /** A double counts as the decimal that prints it, since that is what the user wrote. */
  static BigDecimal written(double number) {
    return BigDecimal.valueOf(number);
  }

  /** The nearest double to a quotient. */
  static double quotient(BigDecimal above, BigInteger below) {
    return above.signum() == 0
        ? 0
        : above.divide(new BigDecimal(below), MathContext.DECIMAL128).doubleValue();
  }
}
