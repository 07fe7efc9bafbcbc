package org.deaworkbench.io.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.InvalidInputException;

/** Reads delimited text. */
public final class TextGrid {
  private static final String DELIMITERS = "\t;,|";
  private static final int SAMPLE_ROWS = 200;
  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[^\\r\\n\\w]*(?=[\\r\\n])");

  private TextGrid() {}

  public static Grid read(Path file, Optional<Charset> encoding, Optional<Character> chosen)
      throws IOException {
    String place = file.toString();
    List<String> warnings = new ArrayList<>();
    String text = Decoder.decode(Files.readAllBytes(file), encoding, place, warnings);
    Matcher declaration = SEP_LINE.matcher(text);
    boolean declared = declaration.lookingAt();
    String body = declared ? text.substring(declaration.end()) : text;
    char delimiter =
        chosen.orElseGet(
            () -> declared ? declaration.group(1).charAt(0) : likeliestDelimiter(body));
    List<Line> lines = new ArrayList<>();
    try {
      for (CsvRecord record : records(body, delimiter)) {
        Grid.append(
            lines,
            Line.ofText((int) record.getStartingLineNumber(), unquoted(record.getFields())),
            place);
        requireClosedQuotes(record, delimiter, place);
      }
    } catch (CsvParseException | IllegalArgumentException e) {
      throw new InvalidInputException(
          place + " can't be read as a table: " + ExceptionUtils.getRootCause(e).getMessage(), e);
    }
    return new Grid(place, lines, Optional.of(delimiter), List.of(), warnings);
  }

  /** Splits text that a spreadsheet put on the clipboard. */
  public static List<List<String>> block(String text) {
    List<List<String>> rows = new ArrayList<>();
    CsvReader.builder()
        .fieldSeparator('\t')
        .skipEmptyLines(false)
        .ofCsvRecord(text)
        .forEach(record -> rows.add(Line.ofText(0, record.getFields()).cells()));
    return rows;
  }

  private static CsvReader<CsvRecord> records(String text, char delimiter) {
    return CsvReader.builder().fieldSeparator(delimiter).ofCsvRecord(text);
  }

  /** A space after the delimiter hides a field's quotes from the parser. */
  private static List<String> unquoted(List<String> fields) {
    List<String> plain = new ArrayList<>(fields);
    plain.replaceAll(
        field -> field.startsWith(" ") ? StringUtils.unwrap(field.strip(), '"') : field);
    return plain;
  }

  /** A stray quote makes the following rows part of one field, and those units would vanish. */
  private static void requireClosedQuotes(CsvRecord record, char delimiter, String place) {
    for (String field : record.getFields()) {
      if ((field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
          && field
              .lines()
              .skip(1)
              .anyMatch(
                  line ->
                      StringUtils.countMatches(line, delimiter)
                          >= Math.max(2, record.getFieldCount() - 1))) {
        throw new InvalidInputException(
            place
                + ", row "
                + record.getStartingLineNumber()
                + ": a quote is not closed, so the next rows became part of one cell.");
      }
    }
  }

  /**
   * The delimiter that gives the most rows the same width. A tab beats a semicolon, and that a
   * comma.
   */
  private static char likeliestDelimiter(String text) {
    char best = ',';
    long mostAlike = 0;
    for (char delimiter : DELIMITERS.toCharArray()) {
      Map<Integer, Long> rowsByWidth = new HashMap<>();
      try {
        records(text, delimiter).stream()
            .limit(SAMPLE_ROWS)
            .filter(record -> record.getFieldCount() > 1)
            .forEach(record -> rowsByWidth.merge(record.getFieldCount(), 1L, Long::sum));
      } catch (CsvParseException e) {
        continue;
      }
      long alike = rowsByWidth.values().stream().max(Long::compare).orElse(0L);
      if (alike > mostAlike) {
        mostAlike = alike;
        best = delimiter;
      }
    }
    return best;
  }
}
