package org.deaworkbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Property(seed = "1")
  void exactTextReadsBackAsTheSameNumber(
      @ForAll long bits, @ForAll @IntRange(min = -30, max = 30) int power) {
    double number = bits * Math.pow(10, power) + 0.0;
    assertEquals(OptionalDouble.of(number), Decimals.parse(Decimals.exact(number)));
  }

  @Test
  void exactTextIsTheShortestAndThenTheNearest() {
    Random random = new Random(1);
    for (int i = 0; i < 30_000; i++) {
      double number = Math.pow(10, random.nextDouble(-7, 15));
      assertShortest(number);
      assertShortest(new BigDecimal(number).round(new MathContext(1 + i % 16)).doubleValue());
    }
    for (int power = -23; power < 50; power++) {
      double edge = Math.scalb(1.0, power);
      DoubleStream.of(
              Math.nextDown(edge), edge, Math.nextUp(edge), 1.5 * Math.nextUp(edge) / 2 + edge / 2)
          .forEach(DecimalsTest::assertShortest);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-0.0,0",
    "1e-7,0.0000001",
    "-9e-8,-9.0E-8",
    "999999999999999,999999999999999",
    "1e15,1.0E15",
    "-12.5,-12.5",
    "100,100",
    "NaN,NaN",
    "-Infinity,-Infinity"
  })
  void onlyExtremeSizesHaveAnExponent(double number, String text) {
    assertEquals(text, Decimals.exact(number));
  }

  @Property(seed = "2", tries = 20_000)
  void parsingAgreesWithJava(
      @ForAll @LongRange(min = -99_999_999_999_999_999L, max = 99_999_999_999_999_999L) long digits,
      @ForAll @IntRange(max = 17) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertEquals(OptionalDouble.of(Double.parseDouble(text)), Decimals.parse(text));
  }

  @Property(seed = "3", tries = 20_000)
  void fixedTextRoundsTheWrittenDigitsHalfUp(
      @ForAll int digits,
      @ForAll @IntRange(max = 8) int scale,
      @ForAll @IntRange(max = 17) int decimals) {
    BigDecimal number = BigDecimal.valueOf(5L * digits, scale);
    assertEquals(
        number.setScale(decimals, RoundingMode.HALF_UP).toPlainString(),
        Decimals.fixed(number.doubleValue(), decimals).replace(",", ""));
  }

  private static void assertShortest(double number) {
    BigDecimal shortest = new BigDecimal(number);
    for (int digits = 17; digits > 0; digits--) {
      BigDecimal rounded =
          new BigDecimal(number).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      shortest = rounded.doubleValue() == number ? rounded : shortest;
    }
    if (number < 1e15) {
      assertEquals(shortest.stripTrailingZeros().toPlainString(), Decimals.exact(number));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1234567.891|1,234,568",
        "-123456|-123,456",
        "0.000012345678|0.0000123457",
        "2.5|2.5",
        "-0.0|0",
        "999999.7|1,000,000"
      })
  void readableTextKeepsSixDigits(double number, String text) {
    assertEquals(text, Decimals.readable(number));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "1f",
        "1d",
        "1,5",
        "--1",
        "-",
        ".",
        "1.2.3"
      })
  void onlyFiniteDecimalsAreNumbers(String text) {
    assertEquals(OptionalDouble.empty(), Decimals.parse(text));
  }
}
