package org.deaworkbench.io.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.number.WrittenNumber;

/** Makes one name for each column of a header that may have several rows. */
public final class HeaderRows {
  private static final int MOST_LOWER_ROWS = 3;
  private static final Pattern THOUSANDS = Pattern.compile("1[,. ]?000\\D*[^\\d.,]|'000\\D*");
  private static final Pattern UNITS_LABEL = Pattern.compile("(?i)units?( of \\D+)?:?|[(\\[]\\D*");
  private static final Pattern ROLE = Pattern.compile("(?i)(\\w+ )?(in|out)puts?( variables?)?");
  private static final Pattern SHARE =
      Pattern.compile("(?i).*(%|\\b(share|per ?cent\\w*|pct|rank)\\b).*");

  private final List<Line> rows;
  private final Line main;
  private final int width;

  /**
   * For each column, its cell in each row. A cell above others reaches over its empty neighbours.
   */
  private final List<List<String>> paths = new ArrayList<>();

  private HeaderRows(List<Line> rows, Line main) {
    this.rows = rows;
    this.main = main;
    width = rows.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    for (int column = 0; column < width; column++) {
      List<String> path = new ArrayList<>();
      boolean spanned = column > 0;
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).cell(column);
        spanned &= cell.isEmpty() && hasCellBelow(row, column);
        path.add(spanned ? paths.get(column - 1).get(row) : cell);
      }
      paths.add(path);
    }
  }

  /** The header whose main row is at this position, with the rows around it that belong to it. */
  public static Header around(int position, List<Line> lines) {
    Line main = lines.get(position);
    int end = position + 1;
    while (end <= position + MOST_LOWER_ROWS
        && end + 1 < lines.size()
        && goesOn(main, lines, end)) {
      end++;
    }
    boolean hasUpper =
        position > 0
            && lines.get(position - 1).number() == main.number() - 1
            && lines.get(position - 1).filled() > 1;
    List<Line> rows = lines.subList(hasUpper ? position - 1 : position, end);
    if (rows.size() == 1) {
      return new Header(main.number(), main.cells(), List.of(), List.of(), end);
    }
    HeaderRows header = new HeaderRows(rows, main);
    return new Header(
        main.number(),
        header.names(),
        IntStream.range(0, header.width).mapToObj(header::aliases).toList(),
        lines.subList(position + 1, end),
        end);
  }

  /** Whether a row has words, units or years where the rows below it have numbers. */
  private static boolean goesOn(Line main, List<Line> lines, int position) {
    Line line = lines.get(position);
    List<Line> below = lines.subList(position + 1, lines.size());
    List<String> overNumbers = new ArrayList<>();
    boolean named = false;
    boolean spans = false;
    for (int column = 0; column < line.cells().size(); column++) {
      String cell = line.cell(column);
      if (WrittenNumber.isBlank(cell) || line.merged().get(column)) {
        continue;
      }
      if (new Column(column, "", below).looksNumeric()) {
        overNumbers.add(cell);
        spans |= column > 0 && List.of("", main.cell(column - 1)).contains(main.cell(column));
      } else {
        named |= !UNITS_LABEL.matcher(cell).matches();
      }
    }
    boolean nameless = !named && line.cell(0).isEmpty() && !below.get(0).cell(0).isEmpty();
    if (overNumbers.isEmpty()) {
      // A dash stands for a measure that has no unit.
      return nameless && !Column.isNumber(below.get(0).cell(0));
    }
    if (overNumbers.size() > 1 && overNumbers.stream().allMatch(PeriodColumns::isLabel)) {
      return spans || nameless;
    }
    return areUnits(overNumbers, named);
  }

  /** A named row whose values are all "unknown", or all "1000 EUR", is a unit's. */
  private static boolean areUnits(List<String> cells, boolean named) {
    return cells.stream().distinct().count() > (named ? 1 : 0)
        && cells.stream().allMatch(HeaderRows::isWords)
        && !(named && cells.stream().allMatch(Column::isNumber));
  }

  private static boolean isWords(String cell) {
    return THOUSANDS.matcher(cell).matches()
        || !Column.isNumber(cell) && !cell.matches("[-+<>~.,]*\\d.*");
  }

  private boolean hasCellBelow(int row, int column) {
    return rows.stream().skip(row + 1L).anyMatch(line -> !line.cell(column).isEmpty());
  }

  /**
   * The main row's name where it is below the groups and says enough. Else a group's name goes to
   * its one column that is no share, and the others get the names of all rows together.
   */
  private List<String> names() {
    Map<String, Long> uses =
        main.cells().stream().collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
    Map<String, Integer> amounts = new HashMap<>();
    paths.stream()
        .filter(path -> !isShare(path))
        .forEach(path -> amounts.merge(path.get(0), 1, Integer::sum));
    Map<String, Long> sizes =
        paths.stream().collect(Collectors.groupingBy(path -> path.get(0), Collectors.counting()));
    List<String> names = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      List<String> path = paths.get(column);
      String own = main.cell(column);
      String group = path.get(0);
      String last = path.get(path.size() - 1);
      if (main.number() != rows.get(0).number() && !own.isEmpty() && uses.get(own) == 1) {
        names.add(own);
      } else if (ROLE.matcher(group).matches() && isGrouped() && !last.isEmpty()) {
        names.add(last);
      } else if (!group.isEmpty()
          && !PeriodColumns.isLabel(group)
          && (sizes.get(group) == 1 || !isShare(path) && amounts.get(group) == 1)) {
        names.add(group);
      } else {
        names.add(joined(path));
      }
    }
    return names;
  }

  private List<String> aliases(int column) {
    List<String> path = paths.get(column);
    return Stream.concat(
            Stream.of(joined(path)), path.stream().skip(isShare(path) && isSpanned(column) ? 1 : 0))
        .filter(alias -> !alias.isEmpty())
        .toList();
  }

  private boolean isGrouped() {
    return IntStream.range(0, width)
        .anyMatch(column -> isSpanned(column) && !paths.get(column).get(0).isEmpty());
  }

  private boolean isSpanned(int column) {
    return rows.get(0).cell(column).isEmpty();
  }

  private static boolean isShare(List<String> path) {
    return path.stream().skip(1).anyMatch(SHARE.asMatchPredicate());
  }

  private static String joined(List<String> path) {
    return path.stream()
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }
}
