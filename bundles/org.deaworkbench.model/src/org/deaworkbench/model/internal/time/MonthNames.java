package org.deaworkbench.model.internal.time;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** The months in the languages that tables most often come in, whole and shortened. */
final class MonthNames {
  private static final Map<String, Set<Integer>> MONTHS = new HashMap<>();

  static {
    for (String language : "en en-GB de fr es it pt nl sv da pl tr ru id".split(" ")) {
      for (Month month : Month.values()) {
        for (TextStyle style :
            List.of(
                TextStyle.FULL,
                TextStyle.SHORT,
                TextStyle.FULL_STANDALONE,
                TextStyle.SHORT_STANDALONE)) {
          String name = month.getDisplayName(style, Locale.forLanguageTag(language));
          MONTHS
              .computeIfAbsent(PeriodName.plain(name).replace(".", ""), key -> new HashSet<>())
              .add(month.getValue());
        }
      }
    }
  }

  private MonthNames() {}

  /** From 1 to 12, if the word names one month only. */
  static OptionalInt number(String word) {
    Set<Integer> months = MONTHS.getOrDefault(word, Set.of());
    return months.size() == 1 ? OptionalInt.of(months.iterator().next()) : OptionalInt.empty();
  }
}
