package org.deaworkbench.model.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.deaworkbench.model.Decimals;

/** The stored form of a result's number column. */
public final class NumberLists {
  private NumberLists() {}

  public static double[] parse(String text) {
    return text.isBlank()
        ? new double[0]
        : Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  public static String format(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Decimals::exact).collect(Collectors.joining(" "));
  }
}
