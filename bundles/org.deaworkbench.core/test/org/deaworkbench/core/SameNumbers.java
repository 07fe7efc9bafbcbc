package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Assume;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.TextColumn;
import org.deaworkbench.model.study.Allocation;

/** Compares two results unit by unit, whatever the order of their rows. */
final class SameNumbers {
  private SameNumbers() {}

  /** Compares the number columns whose path matches, relative to the larger of 1 and their size. */
  static void check(Result expected, Result actual, String paths, double tolerance) {
    check(expected, actual, paths, tolerance, path -> 1);
  }

  /** As {@link #check}, where {@code actual} is of the rescaled study. */
  static void checkRescaled(Result expected, Result actual, String paths, double tolerance) {
    check(
        expected,
        actual,
        paths,
        tolerance,
        path ->
            path.matches(".*\\.f\\d")
                ? RandomStudy.multiple(path.charAt(path.length() - 1) - '0')
                : 1);
  }

  /** Both have a plan, which is then checked, or neither has. */
  static void bothOrNeither(
      Allocation first,
      RunOptions firstOptions,
      Allocation second,
      RunOptions secondOptions,
      BiConsumer<Result, Result> check) {
    Optional<Result> expected = RandomStudy.attempt(first, firstOptions);
    Optional<Result> actual = RandomStudy.attempt(second, secondOptions);
    assertEquals(expected.isPresent(), actual.isPresent());
    Assume.that(expected.isPresent());
    check.accept(expected.get(), actual.get());
  }

  /** Equal to seven digits, or to seven decimals below 1. */
  static void close(double expected, double actual) {
    assertEquals(expected, actual, 1e-7 * Math.max(1, Math.abs(expected)));
  }

  static double[] column(Result result, String path) {
    return Results.numbers(result, path).orElseThrow(() -> new AssertionError("No column " + path));
  }

  static List<String> texts(Result result, String path) {
    return ((TextColumn) Results.column(result, path).orElseThrow()).getValues();
  }

  static double figure(Result result, String key) {
    return Results.figure(result, key).orElseThrow();
  }

  private static void check(
      Result expected,
      Result actual,
      String paths,
      double tolerance,
      ToDoubleFunction<String> multiple) {
    List<String> compared =
        Results.unitColumns(expected).stream()
            .filter(NumberColumn.class::isInstance)
            .map(Results::path)
            .filter(path -> path.matches(paths))
            .toList();
    assertFalse(compared.isEmpty());
    List<String> names = texts(expected, "unit");
    for (String path : compared) {
      double[] wanted = column(expected, path);
      double[] got = column(actual, path);
      for (int row = 0; row < wanted.length; row++) {
        double value =
            got[texts(actual, "unit").indexOf(names.get(row))] / multiple.applyAsDouble(path);
        assertEquals(
            wanted[row],
            value,
            Double.isNaN(wanted[row]) ? 0 : tolerance * Math.max(1, Math.abs(wanted[row])),
            names.get(row) + " " + path);
      }
    }
  }
}
