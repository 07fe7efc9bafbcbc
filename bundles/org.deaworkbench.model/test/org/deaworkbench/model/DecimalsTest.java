package org.deaworkbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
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
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "0x10", "1f", "1d", "1,5", "--1"})
  void onlyFiniteDecimalsAreNumbers(String text) {
    assertEquals(OptionalDouble.empty(), Decimals.parse(text));
  }
}
