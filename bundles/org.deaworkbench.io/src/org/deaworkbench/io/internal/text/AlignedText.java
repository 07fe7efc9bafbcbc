package org.deaworkbench.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.number.WrittenNumber;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/**
 * Reads text whose columns are set apart by spaces. A space may also stand inside a name, and a
 * missing value leaves no mark, so a way of splitting counts only if it fits every row.
 */
final class AlignedText {
  private static final int SAMPLE_ROWS = 100;

  private final String place;
  private final List<AlignedLine> all = new ArrayList<>();

  /** The header, if there is one, and the rows of data; titles and footnotes are not among them. */
  private final List<AlignedLine> table;

  private final int start;
  private final boolean hasHeader;

  private AlignedText(String text, String place) {
    this.place = place;
    int row = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      AlignedLine words = new AlignedLine(++row, lines.next());
      if (!words.isRule()) {
        all.add(words);
      }
      if (all.size() > 2 * SizeLimits.UNITS) {
        throw Grid.tooManyUnits(place);
      }
    }
    int most = all.stream().limit(SAMPLE_ROWS).mapToInt(AlignedLine::numbers).max().orElse(0);
    int firstData = 0;
    while (most > 0 && 2 * all.get(firstData).numbers() <= most) {
      firstData++;
    }
    hasHeader = firstData > 0;
    start = Math.max(0, firstData - 1);
    int end = all.size();
    for (int i = end - 1; i > firstData && 2 * all.get(i).numbers() <= most; i--) {
      end = all.get(i).row() > all.get(i - 1).row() + 1 ? i : end;
    }
    table = all.subList(start, end);
  }

  static List<Line> read(String text, String place, List<Message> warnings) {
    return text.isBlank() ? List.of() : new AlignedText(text, place).lines(warnings);
  }

  private List<Line> lines(List<Message> warnings) {
    if (table.isEmpty()) {
      return List.of();
    }
    List<List<String>> rows =
        atWideGaps().or(this::byPosition).or(this::atEverySpace).orElseGet(() -> loosely(warnings));
    int width = rows.get(0).size();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      AlignedLine words = all.get(i);
      boolean inTable = i >= start && i < start + table.size();
      List<String> cells = inTable ? rows.get(i - start) : words.cells(words::followsClosely);
      // Above the header, a row as wide as the table is a part of the header.
      boolean isNote = !inTable && (i > start || cells.size() != width);
      Grid.append(
          lines, Line.ofText(words.row(), isNote ? words.cells(word -> true) : cells), place);
    }
    return lines;
  }

  private Optional<List<List<String>>> atWideGaps() {
    return evenly(words -> words.cells(words::followsClosely)).filter(this::keepsNumbersApart);
  }

  private Optional<List<List<String>>> atEverySpace() {
    return evenly(words -> words.cells(word -> false));
  }

  private Optional<List<List<String>>> evenly(Function<AlignedLine, List<String>> split) {
    List<List<String>> rows = new ArrayList<>();
    for (AlignedLine words : table) {
      rows.add(split.apply(words));
      if (rows.get(rows.size() - 1).size() != rows.get(0).size()) {
        return Optional.empty();
      }
    }
    return Optional.of(rows).filter(even -> even.get(0).size() > 1);
  }

  /** Only a header can show that 1 234 is one number. */
  private boolean keepsNumbersApart(List<List<String>> rows) {
    return rows.stream()
        .skip(hasHeader ? 1 : 0)
        .flatMap(List::stream)
        .filter(cell -> cell.indexOf(' ') >= 0)
        .noneMatch(
            cell ->
                new AlignedLine(0, cell).numbers() > 1
                    && !(hasHeader && WrittenNumber.read(cell).isNumber()));
  }

  /** Splits where every row has a space. Only this shows which column a missing value is in. */
  private Optional<List<List<String>>> byPosition() {
    int[] starts = columnStarts();
    boolean wordsAreEven = table.stream().mapToInt(AlignedLine::count).distinct().count() == 1;
    if (starts.length < 2 || wordsAreEven && starts.length != table.get(0).count()) {
      return Optional.empty();
    }
    List<List<String>> rows = table.stream().map(words -> cellsAt(starts, words)).toList();
    boolean eachHasData =
        IntStream.range(0, starts.length)
            .allMatch(column -> rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()));
    boolean eachIsNamed = !hasHeader || rows.get(0).lastIndexOf("") <= 0;
    return Optional.of(rows)
        .filter(found -> eachHasData && eachIsNamed && keepsNumbersApart(found));
  }

  private int[] columnStarts() {
    BitSet inked = new BitSet();
    BitSet named = new BitSet();
    for (AlignedLine words : table) {
      for (int word = 0; word < words.count(); word++) {
        inked.set(words.start(word), words.end(word));
      }
      if (words == table.get(0)) {
        named.or(inked);
      }
    }
    // Under a short header, the second words of all the names may line up too.
    return inked.stream()
        .filter(at -> at == 0 || !inked.get(at - 1))
        .filter(
            at -> at < 2 || !inked.get(at - 2) || !named.get(at, inked.nextClearBit(at)).isEmpty())
        .toArray();
  }

  private static List<String> cellsAt(int[] starts, AlignedLine words) {
    List<String> cells = new ArrayList<>(Collections.nCopies(starts.length, ""));
    int first = 0;
    for (int word = 0; word < words.count(); word++) {
      int column = columnOf(starts, words.start(word));
      if (word + 1 == words.count() || columnOf(starts, words.start(word + 1)) != column) {
        cells.set(column, words.span(first, word));
        first = word + 1;
      }
    }
    return cells;
  }

  private static int columnOf(int[] starts, int position) {
    int found = Arrays.binarySearch(starts, position);
    return found < 0 ? -found - 2 : found;
  }

  /** Rows may have more words than the header if those are names: as words, or as R writes them. */
  private List<List<String>> loosely(List<Message> warnings) {
    AlignedLine header = table.get(0);
    int width =
        hasHeader ? header.count() : table.stream().mapToInt(AlignedLine::count).min().orElse(0);
    List<List<String>> rows = new ArrayList<>();
    if (hasHeader && table.stream().skip(1).allMatch(words -> words.count() == width + 1)) {
      table.forEach(words -> rows.add(words.cells(word -> false)));
      rows.get(0).add(0, "");
      warnings.add(
          Message.of(
              place
                  + ": the header has one name fewer than the rows have cells, so the first column"
                  + " was taken to have none."));
      return rows;
    }
    for (AlignedLine words : table) {
      int extra = words.count() - width;
      if (extra < 0 || extra > 0 && IntStream.rangeClosed(0, extra).anyMatch(words::isNumber)) {
        throw new InvalidInputException(
            Message.of(
                    place
                        + ", row "
                        + words.row()
                        + ": "
                        + words.count()
                        + " cells between spaces, but other rows have "
                        + width
                        + ". Line the columns up, or write NA for a missing value and put quotes"
                        + " around names with spaces.")
                .advising("If the cells are parted in another way", ReadingOption.DELIMITER.set()));
      }
      rows.add(words.cells(word -> word <= extra));
    }
    return rows;
  }
}
