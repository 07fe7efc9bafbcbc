package org.deaworkbench.io.internal.rows;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.layout.Column;
import org.deaworkbench.io.internal.layout.PeriodColumns;

/** Finds the column that says which unit each row is. Among equals, the first is taken. */
public final class NameFinder {
  /** What R and pandas write above their row numbers. */
  private static final Pattern INDEX =
      Pattern.compile("|x|\\.\\.\\.1|unnamed: 0|index|row ?(names?|numbers?|id)?|obs");

  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(.*[ .])?(id|code|key|name|dmus?|unit|firm|no|nr|num|number|#)\\.?|(id|dmu|code)["
              + " .].*|.*(code|dmu|(firm|unit)id)");

  private final List<Column> spare;
  private final Predicate<Column> leading;
  private final Optional<Column> periods;
  private final int[] rows;

  /**
   * For one table.
   *
   * @param spare the columns that have no other use
   * @param leading whether a column stands before the factors, as names usually do
   * @param periods the column of periods, if they are in use
   */
  public NameFinder(
      List<Column> spare, Predicate<Column> leading, Optional<Column> periods, int[] rows) {
    this.spare = spare;
    this.leading = leading;
    this.periods = periods;
    this.rows = rows;
  }

  /**
   * The column of names. It may fail to tell the rows apart, where the table is a panel or a name
   * was typed twice: numbering the rows would hide that.
   */
  public Optional<Column> find() {
    List<Column> candidates = spare.stream().filter(this::couldName).toList();
    // A row index does until a column that tells the rows apart has names.
    Optional<Column> index =
        candidates.stream().filter(this::isIndex).filter(this::identifies).findFirst();
    Stream<Column> others = candidates.stream().filter(column -> !isIndex(column));
    if (index.isPresent()) {
      return others
          .filter(column -> !column.looksNumeric() && identifies(column))
          .findFirst()
          .or(() -> index);
    }
    return others
        .filter(
            column ->
                identifies(column)
                    || periods.isEmpty() && PanelShape.of(column, spare, rows).isPresent())
        .findFirst()
        .or(() -> candidates.stream().filter(this::nearlyIdentifies).findFirst());
  }

  /** The table as a panel, whichever column names its rows. */
  public Optional<PanelShape> panel() {
    return spare.stream().noneMatch(PeriodColumns::areIn)
        ? Optional.empty()
        : spare.stream()
            .filter(this::couldName)
            .flatMap(column -> PanelShape.of(column, spare, rows).stream())
            .findFirst();
  }

  /** Whether a column of numbers gives no sign of being codes rather than amounts. */
  public boolean mayBeMeasure(Column column) {
    return column.looksNumeric() && !isIdentifier(column) && !(isWhole(column) && ascends(column));
  }

  /** Codes tend to come first, to ascend, or to be equally long. Weak signs give way to text. */
  private boolean couldName(Column column) {
    if (!column.looksNumeric() || isIdentifier(column)) {
      return true;
    }
    if (!isWhole(column)) {
      return false;
    }
    boolean leads = leading.test(column);
    return ascends(column) || leads && isEven(column) || (leads || isEven(column)) && hasNoText();
  }

  private boolean hasNoText() {
    return spare.stream().noneMatch(column -> !column.looksNumeric() && identifies(column));
  }

  private boolean isIndex(Column column) {
    return INDEX.matcher(Column.loose(column.name())).matches()
        && column.looksNumeric()
        && isWhole(column);
  }

  private static boolean isIdentifier(Column column) {
    return IDENTIFIER
        .matcher(Column.loose(column.name().replaceAll("(?<=[a-z])(?=[A-Z])", " ")))
        .matches();
  }

  private Stream<String> sample(Column column) {
    return Arrays.stream(rows).limit(1000).mapToObj(column::cell).filter(Column::isNumber);
  }

  private boolean isWhole(Column column) {
    return sample(column).allMatch(cell -> cell.matches("\\p{Nd}{1,18}(\\.0)?"));
  }

  private boolean isEven(Column column) {
    return sample(column).mapToInt(String::length).distinct().count() == 1;
  }

  private boolean ascends(Column column) {
    long[] codes =
        sample(column).mapToLong(cell -> Long.parseLong(cell.replace(".0", ""))).toArray();
    return IntStream.range(1, codes.length).allMatch(i -> codes[i - 1] <= codes[i]);
  }

  /** With periods, a name must also recur, or no unit would be in two of them. */
  private boolean identifies(Column column) {
    String[] filled = periods.isPresent() ? column.filledDown() : new String[0];
    Set<String> names = new HashSet<>();
    Set<String> keys = new HashSet<>(2 * rows.length);
    for (int row : rows) {
      String name = periods.isPresent() ? filled[row] : column.cell(row);
      if (name.isEmpty()
          || !keys.add(periods.isPresent() ? name + '\n' + periods.get().cell(row) : name)) {
        return false;
      }
      if (periods.isPresent()) {
        names.add(name);
      }
    }
    return periods.isEmpty() || names.size() < rows.length || distinct(periods.get()) == 1;
  }

  private boolean nearlyIdentifies(Column column) {
    if (isIdentifier(column)) {
      return true;
    }
    long names = distinct(column) * periods.map(this::distinct).orElse(1L);
    boolean mayBeNames = !column.looksNumeric() || leading.test(column) && !mayBeMeasure(column);
    return mayBeNames
        && !PeriodColumns.areIn(column)
        && (leading.test(column) ? 2 : 1.25) * names >= rows.length;
  }

  private long distinct(Column column) {
    return Arrays.stream(rows).mapToObj(column::cell).distinct().count();
  }
}
