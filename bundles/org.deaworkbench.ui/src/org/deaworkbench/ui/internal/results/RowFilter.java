package org.deaworkbench.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deaworkbench.io.report.Cells;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;

/**
 * Reads what is typed to narrow a table. Commas separate conditions, which must all hold. Each is a
 * comparison such as {@code score < 0.8}, or text that a word in the row starts with.
 */
final class RowFilter {
  private static final Pattern COMPARISON = Pattern.compile("(.+?)\\s*(<=|>=|<|>|=)\\s*(.*)");

  /** A comma inside a number, as in 1,500, separates nothing. */
  private static final String SEPARATOR = "(?<!\\d),|,(?!\\d{3})";

  private RowFilter() {}

  /**
   * Which rows pass.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static IntPredicate parse(String typed, List<Column> columns) {
    return Arrays.stream(typed.split(SEPARATOR))
        .map(String::strip)
        .filter(condition -> !condition.isEmpty())
        .map(condition -> condition(condition, columns))
        .reduce(row -> true, IntPredicate::and);
  }

  private static IntPredicate condition(String text, List<Column> columns) {
    Matcher comparison = COMPARISON.matcher(text);
    if (!comparison.matches()) {
      Pattern start =
          Pattern.compile(
              "(?<![\\p{L}\\p{N}])" + Pattern.quote(text),
              Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
      List<Cells> words =
          columns.stream().map(Cells::new).filter(cells -> !cells.isNumeric()).toList();
      return row -> words.stream().anyMatch(cells -> start.matcher(cells.shown(row)).find());
    }
    Column column = named(comparison.group(1), columns);
    String sign = comparison.group(2);
    String operand = comparison.group(3);
    Cells cells = new Cells(column);
    if (column instanceof NumberColumn numbers) {
      double bound =
          Decimals.parse(operand.replaceAll(",(?=\\d{3})|%$", ""))
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "After " + sign + " comes a number, such as 0.8."));
      // A score that is shown as 1.0000 is not below 1.
      double rounding =
          Math.min(Math.pow(10, -cells.decimals()) / 2, 5e-4 * Math.abs(bound) + 1e-9);
      return row -> {
        double difference = numbers.getValues()[row] - bound;
        return sign.contains(Math.abs(difference) <= rounding ? "=" : difference < 0 ? "<" : ">")
            && !Double.isNaN(difference);
      };
    } else if (!sign.equals("=")) {
      throw new IllegalArgumentException(
          "'" + column.getLabel() + "' holds words, which only = compares.");
    }
    return row -> cells.shown(row).equalsIgnoreCase(operand);
  }

  private static Column named(String name, List<Column> columns) {
    return Stream.concat(
            columns.stream().filter(column -> column.getLabel().equalsIgnoreCase(name)),
            columns.stream()
                .filter(column -> column.getLabel().regionMatches(true, 0, name, 0, name.length())))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("This table has no column '" + name + "'."));
  }
}
