package org.deaworkbench.io.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.layout.Column;

/**
 * Finds the rows that sum up others. In a small table a unit can be such a sum by chance, and a
 * firm can be called Total, so it takes both the name and the numbers, or else many numbers.
 */
public final class Totals {
  /** What is known of a row. */
  public enum Verdict {
    TOTAL,
    MEAN,
    /** It is the sum of a few rows, which may be chance. */
    SUM_ONLY,
    /** It is called a total, but the numbers don't bear that out. */
    NAME_ONLY
  }

  private static final Set<String> TOTAL_WORDS =
      words(
          "total totals totale totaal totaux subtotal sum summe summa soma suma all overall"
              + " aggregate gesamt insgesamt ensemble toplam jumlah razem og\u00f3\u0142em celkem"
              + " yhteens\u00e4 \u0438\u0442\u043e\u0433\u043e \u0432\u0441\u0435\u0433\u043e"
              + " \u062c\u0645\u0639 \u0627\u0644\u0645\u062c\u0645\u0648\u0639 \u5408\u8ba1"
              + " \u603b\u8ba1 \u5c0f\u8ba1 \u5408\u8a08 \u7e3d\u8a08 \u7dcf\u8a08 \u5c0f\u8a08"
              + " \u8a08 \u5168\u56fd \ud569\uacc4");
  private static final Set<String> MEAN_WORDS =
      words(
          "mean average avg mittelwert durchschnitt moyenne m\u00e9dia promedio ortalama"
              + " \u5e73\u5747");

  /** It may carry the marks of footnotes, as in Total* or Total (a). */
  private static final Pattern ONE_WORD =
      Pattern.compile("(?i)[^\\p{L}\\d]*(grand |sub-?)?\\p{L}*( ?[(\\[]?\\p{L}[)\\]])?\\P{L}*");

  private static final int FEWEST_BEYOND_CHANCE = 5;

  /** Printed figures are rounded. A row that is called a total is allowed more. */
  private static final double TOLERANCE = 1e-3;

  private static final double NAMED_TOLERANCE = 1e-2;

  private final double[][] numbers;
  private final List<Column> labels;
  private final Optional<Column> periods;

  /** The sums of some rows that are not called totals. A missing value counts as 0. */
  private final class Sums {
    private final double[] sums = new double[numbers.length];
    private int count;
    private int first;
    private int last;

    void add(int row) {
      first = count++ == 0 ? row : first;
      last = row;
      for (int column = 0; column < sums.length; column++) {
        sums[column] += Double.isNaN(numbers[column][row]) ? 0 : numbers[column][row];
      }
    }

    /** In how many columns the sum is so many times a row's value. */
    long matches(int row, double times, double tolerance) {
      return IntStream.range(0, sums.length)
          .filter(column -> sums[column] != 0)
          .filter(column -> Math.abs(sums[column] / times / numbers[column][row] - 1) <= tolerance)
          .count();
    }

    /** The total of a whole country, say, above some of its units. */
    boolean isExceededBy(int row) {
      return count > 1
          && IntStream.range(0, sums.length)
              .allMatch(column -> numbers[column][row] > sums[column]);
    }

    boolean bearOut(int row, Verdict name) {
      long matches = matches(row, name == Verdict.MEAN ? count : 1, NAMED_TOLERANCE);
      return count > 1 ? 2 * matches > sums.length : matches(row, 1, 0) == sums.length;
    }
  }

  /**
   * For one table.
   *
   * @param numbers by factor and then by row
   * @param labels the columns in which a total may be called so
   */
  public Totals(double[][] numbers, List<Column> labels, Optional<Column> periods) {
    this.numbers = numbers;
    this.labels = labels;
    this.periods = periods;
  }

  /** The rows among these that are totals, or may be. */
  public SortedMap<Integer, Verdict> among(int[] rows) {
    if (rows.length < 3 || numbers.length == 0) {
      return new TreeMap<>();
    }
    Map<Integer, Verdict> named = named(rows);
    SortedMap<Integer, Verdict> found = judged(rows, named);
    // A unit such as All Saints was missing from the sums that the true totals were held to.
    return named.keySet().retainAll(found.keySet()) ? judged(rows, named) : found;
  }

  private SortedMap<Integer, Verdict> judged(int[] rows, Map<Integer, Verdict> named) {
    SortedMap<Integer, Verdict> found = new TreeMap<>();
    Sums all = new Sums();
    Map<String, Sums> byPeriod = new HashMap<>();
    List<Sums> blocks = new ArrayList<>(List.of(new Sums()));
    Map<Integer, Integer> blockBelow = new HashMap<>();
    for (int row : rows) {
      if (named.isEmpty() || !named.containsKey(row)) {
        all.add(row);
        if (periods.isPresent()) {
          byPeriod.computeIfAbsent(period(row), unused -> new Sums()).add(row);
        }
        blocks.get(blocks.size() - 1).add(row);
      } else {
        if (blocks.get(blocks.size() - 1).count > 0) {
          blocks.add(new Sums());
        }
        blockBelow.put(row, blocks.size() - 1);
      }
    }
    named.forEach(
        (row, name) -> {
          int below = blockBelow.get(row);
          Stream<Sums> groups =
              Stream.of(
                  all,
                  byPeriod.getOrDefault(period(row), all),
                  blocks.get(below),
                  blocks.get(Math.max(0, below - 1)));
          // Ratios and prices don't add up, so one column of the whole table's total is enough.
          if (groups.anyMatch(group -> group.bearOut(row, name))
              || name == Verdict.TOTAL && all.count > 1 && all.matches(row, 1, TOLERANCE) > 0) {
            found.put(row, name);
          } else if (labels.stream().map(label -> label.cell(row)).anyMatch(Totals::isOnlyThatWord)
              || name == Verdict.TOTAL && all.isExceededBy(row)) {
            found.put(row, Verdict.NAME_ONLY);
          }
        });
    Stream.concat(Stream.of(all), byPeriod.values().stream())
        .forEach(group -> checkEnds(group, found));
    return found;
  }

  /** A row that is the sum of the others is half the sum of all. */
  private void checkEnds(Sums group, Map<Integer, Verdict> found) {
    for (int row : new int[] {group.first, group.last}) {
      long matches = group.matches(row, 2, TOLERANCE / 2);
      if (group.count > 2 && 2 * matches > numbers.length) {
        found.put(
            row,
            group.count > FEWEST_BEYOND_CHANCE && matches > 1 ? Verdict.TOTAL : Verdict.SUM_ONLY);
      }
    }
  }

  private Map<Integer, Verdict> named(int[] rows) {
    Map<Integer, Verdict> named = new HashMap<>();
    for (Column label : labels) {
      Map<Integer, Verdict> inColumn = new HashMap<>();
      for (int row : rows) {
        Optional<Verdict> name = calledBy(label.cell(row));
        if (name.isPresent()) {
          inColumn.put(row, name.get());
        }
      }
      // Where most rows have the word, it says what was measured.
      if (2 * inColumn.size() <= rows.length) {
        named.putAll(inColumn);
      }
    }
    int last = rows[rows.length - 1];
    if (!labels.isEmpty()
        && labels.stream().allMatch(label -> label.cell(last).isEmpty())
        && Arrays.stream(rows).filter(row -> labels.get(0).cell(row).isEmpty()).count() == 1) {
      named.put(last, Verdict.TOTAL);
    }
    return named;
  }

  private String period(int row) {
    return periods.map(column -> column.cell(row)).orElse("");
  }

  private static Optional<Verdict> calledBy(String label) {
    Optional<Verdict> found = Optional.empty();
    int start = 0;
    for (int end = 0; end <= label.length(); end++) {
      if (end == label.length() || !Character.isLetter(label.charAt(end))) {
        if (end > start) {
          String word = label.substring(start, end).toLowerCase(Locale.ROOT);
          if (MEAN_WORDS.contains(word)) {
            return Optional.of(Verdict.MEAN);
          }
          found = TOTAL_WORDS.contains(word) ? Optional.of(Verdict.TOTAL) : found;
        }
        start = end + 1;
      }
    }
    return found;
  }

  private static boolean isOnlyThatWord(String label) {
    return ONE_WORD.matcher(label).matches() && calledBy(label).isPresent();
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
