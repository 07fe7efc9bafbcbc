package org.deaworkbench.io.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;

/** Reads delimited or aligned text. */
public final class TextGrid {
  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[^\\r\\n\\w]*(?=[\\r\\n])");

  private TextGrid() {}

  /**
   * Reads the bytes of a file.
   *
   * @param expected words that the file should hold, which settle its code page
   */
  public static Grid read(
      byte[] bytes,
      String place,
      Optional<Charset> encoding,
      Optional<Character> chosen,
      List<String> expected) {
    List<Message> warnings = new ArrayList<>();
    String text = Decoder.decode(bytes, encoding, expected, place, warnings);
    Matcher declaration = SEP_LINE.matcher(text);
    boolean declared = declaration.lookingAt();
    String body = declared ? text.substring(declaration.end()) : text;
    char delimiter =
        chosen.orElseGet(
            () -> declared ? declaration.group(1).charAt(0) : Delimiters.likeliest(body));
    boolean aligned =
        delimiter == ' ' && (chosen.isEmpty() && !declared || !isRegular(body, place));
    List<Line> lines =
        aligned ? AlignedText.read(body, place, warnings) : delimited(body, delimiter, place);
    return new Grid(
        place,
        delimiter == '\t' ? withSingleTabs(lines, place, warnings) : lines,
        Optional.of(delimiter),
        List.of(),
        warnings);
  }

  /** Whether single spaces part the cells as commas would, so that two stand for an empty cell. */
  private static boolean isRegular(String text, String place) {
    List<Line> lines = delimited(text, ' ', place);
    int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    return 2 * lines.stream().filter(line -> line.cells().size() == width).count() > lines.size()
        && lines.stream().anyMatch(line -> line.filled() == width);
  }

  private static List<Line> delimited(String text, char delimiter, String place) {
    return SimpleLines.of(text, delimiter, place).orElseGet(() -> parsed(text, delimiter, place));
  }

  /** Reads delimited text with quotes of any kind. */
  static List<Line> parsed(String text, char delimiter, String place) {
    List<Line> lines = new ArrayList<>();
    try {
      for (CsvRecord record : Delimiters.records(text, delimiter)) {
        Grid.append(
            lines,
            Line.ofText(
                (int) record.getStartingLineNumber(),
                record.getFields().stream().map(Delimiters::unquoted).toList()),
            place);
        requireClosedQuotes(record, delimiter, place);
      }
    } catch (CsvParseException | IllegalArgumentException e) {
      throw new InvalidInputException(
          place + " can't be read as a table: " + ExceptionUtils.getRootCause(e).getMessage(), e);
    }
    return lines;
  }

  /** Where rows have equally many values but not equally many tabs, the tabs only align them. */
  private static List<Line> withSingleTabs(List<Line> lines, String place, List<Message> warnings) {
    int width = lines.isEmpty() ? 0 : lines.get(0).cells().size();
    if (lines.stream().allMatch(line -> line.cells().size() == width)) {
      return lines;
    }
    List<Line> rows = lines.stream().filter(line -> line.filled() > 1).toList();
    Optional<Line> cornered =
        Optional.of(rows).filter(TextGrid::hasEmptyCorner).map(all -> all.get(0));
    List<Line> alike = rows.subList(cornered.isPresent() ? 1 : 0, rows.size());
    if (alike.stream().mapToInt(Line::filled).distinct().count() != 1
        || alike.stream().map(line -> line.cell(0).isEmpty()).distinct().count() > 1
        || rows.stream().mapToInt(TextGrid::lastFilled).distinct().count() == 1
        || rows.stream().mapToInt(line -> line.cells().size()).distinct().count() == 1) {
      return lines;
    }
    warnings.add(
        Message.of(place + ": tabs in a row were read as one, since they only align the columns."));
    return lines.stream()
        .map(
            line ->
                Line.ofText(
                    line.number(),
                    Stream.concat(
                            cornered.filter(line::equals).map(header -> "").stream(),
                            line.cells().stream().filter(cell -> !cell.isEmpty()))
                        .toList()))
        .toList();
  }

  /** Whether the header leaves the names' column unnamed, and names all the others. */
  private static boolean hasEmptyCorner(List<Line> rows) {
    return rows.size() > 1
        && rows.get(0).cell(0).isEmpty()
        && !rows.get(1).cell(0).isEmpty()
        && rows.get(0).filled() + 1 == rows.get(1).filled();
  }

  private static int lastFilled(Line line) {
    int column = line.cells().size() - 1;
    while (line.cell(column).isEmpty()) {
      column--;
    }
    return column;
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
}
