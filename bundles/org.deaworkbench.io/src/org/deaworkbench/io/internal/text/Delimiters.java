package org.deaworkbench.io.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Finds what parts the cells of a text file. */
final class Delimiters {
  private static final String USUAL = "\t;,|";
  private static final int SAMPLE_ROWS = 200;
  private static final Pattern COMMA_OUTSIDE_A_NUMBER = Pattern.compile("(?<!\\d),|,(?!\\d)");
  private static final Pattern WIDE_GAP = Pattern.compile("\\d {2,}[-+]?\\d");

  private Delimiters() {}

  static boolean isUsual(char delimiter) {
    return USUAL.indexOf(delimiter) >= 0;
  }

  /** A space after the delimiter hides a field's quotes from the parser. */
  static String unquoted(String field) {
    return !field.isEmpty() && field.charAt(0) == ' '
        ? StringUtils.unwrap(field.strip(), '"')
        : field;
  }

  static CsvReader<CsvRecord> records(String text, char delimiter) {
    return CsvReader.builder().fieldSeparator(delimiter).ofCsvRecord(text);
  }

  /**
   * The delimiter that gives the most rows the same width. A tab beats a semicolon, and that a
   * comma. It is a space where none of them parts the numbers and spaces do.
   */
  static char likeliest(String text) {
    char best = ',';
    long mostAlike = 0;
    for (char delimiter : USUAL.toCharArray()) {
      long alike = text.indexOf(delimiter) < 0 ? 0 : rowsAlike(text, delimiter);
      if (alike > mostAlike) {
        mostAlike = alike;
        best = delimiter;
      }
    }
    List<String> sample = text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_ROWS).toList();
    return isAligned(sample, best, mostAlike) ? ' ' : best;
  }

  private static boolean isAligned(List<String> sample, char rival, long rowsAlike) {
    boolean rivalFails =
        2 * rowsAlike < sample.size()
            || rival == ',' && sample.stream().noneMatch(COMMA_OUTSIDE_A_NUMBER.asPredicate())
            || rival == '\t' && 2 * count(sample, WIDE_GAP.asPredicate()) >= sample.size();
    return rivalFails
        && count(sample, line -> new AlignedLine(0, line).numbers() > 1)
            >= Math.max(1, rowsAlike - 1);
  }

  private static long count(List<String> lines, Predicate<String> test) {
    return lines.stream().filter(test).count();
  }

  private static long rowsAlike(String text, char delimiter) {
    Map<Integer, Long> rowsByWidth = new HashMap<>();
    try {
      // Given the string itself, the parser would first copy all of it.
      CsvReader.builder().fieldSeparator(delimiter).ofCsvRecord(new StringReader(text)).stream()
          .limit(SAMPLE_ROWS)
          .filter(record -> record.getFieldCount() > 1)
          .forEach(record -> rowsByWidth.merge(record.getFieldCount(), 1L, Long::sum));
    } catch (CsvParseException e) {
      return 0;
    }
    return rowsByWidth.values().stream().max(Long::compare).orElse(0L);
  }
}
