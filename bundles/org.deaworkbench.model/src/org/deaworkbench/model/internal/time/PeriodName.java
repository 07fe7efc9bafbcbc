package org.deaworkbench.model.internal.time;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A period's name, taken apart.
 *
 * @param words what is no number, in no order
 * @param numbers their digits, in order; a month's name stands as its number
 * @param month the position among the numbers of a month that was named; -1 if none was
 */
record PeriodName(String text, Set<String> words, List<String> numbers, int month) {
  private static final Pattern PART = Pattern.compile("(\\d+)(?:st|nd|rd|th)?|[\\p{L}\\p{M}]+");
  private static final List<List<String>> COUNTING =
      List.of(
          List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"),
          List.of("first", "second", "third", "fourth"),
          List.of("before", "after"),
          List.of("pre", "post"));

  /** With {@code readWords}, months and words that count become numbers. */
  static PeriodName of(String name, boolean readWords) {
    String text = plain(name);
    Set<String> words = new HashSet<>();
    List<String> numbers = new ArrayList<>();
    int month = -1;
    for (MatchResult part : PART.matcher(text).results().toList()) {
      String word = part.group();
      OptionalInt count =
          COUNTING.stream()
              .mapToInt(list -> list.indexOf(word) + 1)
              .filter(place -> place > 0)
              .findFirst();
      if (part.group(1) != null) {
        numbers.add(part.group(1));
      } else if (readWords && MonthNames.number(word).isPresent()) {
        month = numbers.size();
        numbers.add(Integer.toString(MonthNames.number(word).getAsInt()));
      } else if (readWords && count.isPresent()) {
        numbers.add(Integer.toString(count.getAsInt()));
      } else {
        words.add(word);
      }
    }
    return new PeriodName(text, words, numbers, month);
  }

  /** In lower case, with the digits of any script as 0 to 9. */
  static String plain(String name) {
    StringBuilder text = new StringBuilder();
    Normalizer.normalize(name.strip(), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .forEach(
            letter ->
                text.appendCodePoint(
                    Character.isDigit(letter) ? '0' + Character.digit(letter, 10) : letter));
    return text.toString();
  }

  double number(int position) {
    return Double.parseDouble(numbers.get(position));
  }

  boolean isFullYear(int position) {
    return numbers.get(position).matches("(1[3-9]|2[0-5])\\d\\d");
  }

  /** Years of two digits run from 1950 to 2049. */
  double year(int position) {
    double written = number(position);
    return written >= 100 ? written : written + (written < 50 ? 2000 : 1900);
  }

  PeriodName without(int position) {
    List<String> kept = new ArrayList<>(numbers);
    kept.remove(position);
    return new PeriodName(text, words, kept, month > position ? month - 1 : month);
  }

  /** With its one number cut into the pattern's groups, if that matches it. */
  Optional<PeriodName> split(Pattern pattern) {
    Matcher parts = pattern.matcher(numbers.get(0));
    return parts.matches()
        ? Optional.of(
            new PeriodName(
                text,
                words,
                IntStream.rangeClosed(1, parts.groupCount()).mapToObj(parts::group).toList(),
                month))
        : Optional.empty();
  }
}
