package org.deaworkbench.model.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders periods by what their names say. Where two readings of the names give different orders,
 * there is no order: a guess could turn a fall into a rise.
 */
public final class TimeOrder {
  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?";
  private static final String MONTH_AND_YEAR = "\\d{4}\\.(0?[1-9]|1[0-2])|\\d\\d?\\.(19|20)\\d\\d";
  private static final String ISO_MOMENT = "\\d{4}-\\d\\d-\\d\\d([ T]\\d\\d:\\d\\d(:\\d\\d)?)?";
  private static final String YEAR_FIRST = "(19|20)\\d\\d(0[1-9]|1[0-2])(\\d\\d)?";
  private static final List<Pattern> PACKED_DATES =
      Stream.of(
              "(\\d\\d?)(\\d\\d)((?:19|20)\\d\\d)",
              "(0?[1-9]|1[0-2])((?:19|20)\\d\\d)",
              "(\\d\\d)(\\d\\d)(\\d\\d)",
              "(\\d\\d)(\\d\\d)(?<=0\\d{3}|1[0-2]\\d\\d)")
          .map(Pattern::compile)
          .toList();
  private static final Set<String> PARTS_OF_A_YEAR = Set.of("q", "qtr", "quarter");
  private static final int HALF_A_CENTURY = 50;

  private final List<String> periods;

  private TimeOrder(List<String> periods) {
    this.periods = periods;
  }

  /** The different {@code periods}, given as they first appear, from the earliest to the latest. */
  public static Optional<List<String>> of(List<String> periods) {
    return periods.size() < 2 ? Optional.of(periods) : new TimeOrder(periods).find();
  }

  private Optional<List<String>> find() {
    if (periods.stream().allMatch(period -> period.matches(ISO_MOMENT))
        && periods.stream().anyMatch(period -> period.contains(":"))) {
      return Optional.of(periods.stream().sorted().toList());
    }

    List<PeriodName> names = names(false);
    if (all(names, name -> name.text().matches(NUMBER))
        && !all(
            names, name -> name.text().matches("\\d+") || name.text().matches(MONTH_AND_YEAR))) {
      return sorted(names, name -> new double[] {Double.parseDouble(name.text())});
    }
    Optional<List<String>> byYear =
        all(names, name -> firstYear(name).length > 0)
            ? sorted(names, TimeOrder::firstYear)
            : Optional.empty();
    if (byYear.isPresent()) {
      return byYear;
    }
    List<PeriodName> read =
        areAlike(names) && names.get(0).numbers().size() < 2 ? names : names(true);
    // A fiscal year may start in any month.
    boolean fiscalMonths = read.get(0).month() >= 0 && read.get(0).words().contains("fy");
    return areAlike(read) && !fiscalMonths ? byNumbers(withoutSpans(read)) : Optional.empty();
  }

  private Optional<List<String>> byNumbers(List<PeriodName> names) {
    int count = names.get(0).numbers().size();
    if (count == 1) {
      return byOneNumber(names);
    }
    int[] varying =
        IntStream.range(0, count)
            .filter(i -> names.stream().map(name -> name.number(i)).distinct().count() > 1)
            .toArray();
    List<DateLayout> layouts = layouts(names);
    if (!layouts.isEmpty()) {
      return byDate(names, layouts);
    }
    return varying.length == 1 ? byCount(names, varying[0]) : Optional.empty();
  }

  private Optional<List<String>> byOneNumber(List<PeriodName> names) {
    if (names.get(0).month() >= 0 || !Collections.disjoint(names.get(0).words(), PARTS_OF_A_YEAR)) {
      // Without a year, January after December can only be told from the table's own order.
      List<String> reversed = new ArrayList<>(periods);
      Collections.reverse(reversed);
      return periods.size() == 2 && Math.abs(names.get(0).number(0) - names.get(1).number(0)) > 1
          ? Optional.empty()
          : byCount(names, 0).filter(order -> order.equals(periods) || order.equals(reversed));
    }
    // "t-2" may be before "t-1" or after it.
    if (names.stream().anyMatch(name -> name.text().matches("([tny]|year) ?[-−] ?\\d+"))) {
      return Optional.empty();
    }
    for (Pattern packed :
        all(names, name -> name.numbers().get(0).matches(YEAR_FIRST))
            ? List.<Pattern>of()
            : PACKED_DATES) {
      List<PeriodName> dates = names.stream().flatMap(name -> name.split(packed).stream()).toList();
      if (dates.size() == names.size() && !layouts(dates).isEmpty()) {
        return byDate(dates, layouts(dates));
      }
    }
    return byCount(names, 0);
  }

  private Optional<List<String>> byDate(List<PeriodName> names, List<DateLayout> layouts) {
    // Periods are named by their first or last day, which tells 01/02 from 02/01.
    List<DateLayout> likely =
        layouts.stream().filter(layout -> all(names, layout::isAtAMonthsEdge)).toList();
    List<Optional<List<String>>> orders =
        (likely.isEmpty() ? layouts : likely)
            .stream().map(layout -> sorted(names, layout::key)).distinct().toList();
    return orders.size() == 1 ? orders.get(0) : Optional.empty();
  }

  /** By one number, unless it is a year that has lost its century, as in 98, 99, 00. */
  private Optional<List<String>> byCount(List<PeriodName> names, int position) {
    double[] values = names.stream().mapToDouble(name -> name.number(position)).sorted().toArray();
    double last = values[values.length - 1];
    boolean wraps =
        last < 100
            && IntStream.range(1, values.length)
                .anyMatch(i -> values[i] - values[i - 1] > HALF_A_CENTURY)
            && (values[0] == 0 && last == 99
                || names.stream()
                    .anyMatch(
                        name ->
                            name.numbers().get(position).matches("0\\d")
                                || name.words().contains("fy")));
    return sorted(
        names, name -> new double[] {wraps ? name.year(position) : name.number(position)});
  }

  /** A fiscal year such as 2019/20 counts as its first year. */
  private static List<PeriodName> withoutSpans(List<PeriodName> names) {
    for (int i : IntStream.range(1, names.get(0).numbers().size()).toArray()) {
      if (all(
          names,
          name ->
              name.numbers().get(i - 1).length() >= 2
                  && name.numbers().get(i).length() >= 2
                  && (name.number(i - 1) + 1) % 100 == name.number(i) % 100
                  && (name.isFullYear(i - 1)
                      || name.words().contains("fy")
                      || name.numbers().size() == 2))) {
        return names.stream().map(name -> name.without(i)).toList();
      }
    }
    return names;
  }

  private static List<DateLayout> layouts(List<PeriodName> names) {
    return Arrays.stream(DateLayout.values()).filter(layout -> all(names, layout::fits)).toList();
  }

  private static double[] firstYear(PeriodName name) {
    return IntStream.range(0, name.numbers().size())
        .filter(name::isFullYear)
        .limit(1)
        .mapToDouble(name::number)
        .toArray();
  }

  private static boolean areAlike(List<PeriodName> names) {
    PeriodName first = names.get(0);
    return !first.numbers().isEmpty()
        && all(
            names,
            name ->
                name.words().equals(first.words())
                    && name.numbers().size() == first.numbers().size());
  }

  private static boolean all(List<PeriodName> names, Predicate<PeriodName> test) {
    return names.stream().allMatch(test);
  }

  private List<PeriodName> names(boolean readWords) {
    return periods.stream().map(period -> PeriodName.of(period, readWords)).toList();
  }

  /** Empty if two periods come to the same time. */
  private Optional<List<String>> sorted(
      List<PeriodName> names, Function<PeriodName, double[]> key) {
    Map<double[], String> order = new TreeMap<>(Arrays::compare);
    for (int i = 0; i < names.size(); i++) {
      order.put(key.apply(names.get(i)), periods.get(i));
    }
    return order.size() == periods.size()
        ? Optional.of(List.copyOf(order.values()))
        : Optional.empty();
  }
}
