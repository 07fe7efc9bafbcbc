package org.deaworkbench.io.internal.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.Decimals;

/**
 * Reads columns of cells as numbers. A cell such as 1,234 takes its meaning from the others: first
 * from its own column, then from the rest. Where they don't settle it, the user must.
 */
public final class NumberReader {
  /**
   * A cell that gave no number.
   *
   * @param blank whether it says that there is no value, as opposed to being unreadable
   */
  public record Fault(int row, int column, String reason, boolean blank) {
    /** Whether it only lacks a decimal mark, which one answer settles for the whole column. */
    public boolean isAmbiguity() {
      return reason.endsWith(UNCLEAR);
    }
  }

  private static final String UNCLEAR = " with a decimal comma. The mark is not clear";

  private final List<Line> lines;
  private final IntPredicate wanted;
  private final List<Fault> faults = new ArrayList<>();

  /** All lines are evidence of the decimal mark, but only the wanted ones must be alike. */
  public NumberReader(List<Line> lines, IntPredicate wanted) {
    this.lines = lines;
    this.wanted = wanted;
  }

  /** Whether a cell could be read in two ways. */
  public boolean metAmbiguity() {
    return faults.stream().anyMatch(Fault::isAmbiguity);
  }

  /** By row and then by column. */
  public List<Fault> faults() {
    return faults.stream()
        .sorted(Comparator.comparingInt(Fault::row).thenComparingInt(Fault::column))
        .toList();
  }

  /**
   * The numbers of each column, with NaN at each fault.
   *
   * @param chosen the user's word, which overrules all evidence
   * @param pointIsUsual whether 1.234 may be taken as a fraction when nothing says otherwise
   */
  public double[][] read(int[] columns, Optional<Separator> chosen, boolean pointIsUsual) {
    WrittenColumn[] written = new WrittenColumn[columns.length];
    Arrays.setAll(written, unused -> new WrittenColumn(lines.size()));
    for (int row = 0; row < lines.size(); row++) {
      Line line = lines.get(row);
      for (int i = 0; i < columns.length; i++) {
        written[i].read(row, line, columns[i]);
      }
    }
    List<Optional<Separator>> evidence =
        Arrays.stream(written).map(WrittenColumn::majority).toList();
    Set<Separator> seen = evidence.stream().flatMap(Optional::stream).collect(Collectors.toSet());
    Optional<Separator> shared = seen.size() == 1 ? seen.stream().findFirst() : Optional.empty();
    double[][] numbers = new double[columns.length][];
    for (int i = 0; i < columns.length; i++) {
      Optional<Separator> own = evidence.get(i);
      numbers[i] =
          holdsDurations(columns[i])
              ? hours(columns[i])
              : convert(
                  columns[i],
                  written[i],
                  chosen.or(() -> own).or(() -> shared),
                  pointIsUsual && seen.isEmpty());
    }
    return numbers;
  }

  /** Among plain numbers, 8:30 is more likely a slip than a duration. */
  private boolean holdsDurations(int column) {
    boolean any = false;
    for (int row = 0; row < lines.size(); row++) {
      String cell = lines.get(row).cell(column);
      if (!Double.isNaN(Durations.hours(cell))) {
        any = true;
      } else if (wanted.test(row) && !cell.equals("0") && WrittenNumber.read(cell).isNumber()) {
        return false;
      }
    }
    return any;
  }

  private double[] hours(int column) {
    double[] hours = new double[lines.size()];
    for (int row = 0; row < hours.length; row++) {
      String cell = lines.get(row).merged().get(column) ? "" : lines.get(row).cell(column);
      hours[row] = cell.equals("0") ? 0 : Durations.hours(cell);
      if (Double.isNaN(hours[row])) {
        faults.add(new Fault(row, column, whyNoNumber(cell), WrittenNumber.isBlank(cell)));
      }
    }
    return hours;
  }

  private double[] convert(
      int column, WrittenColumn cells, Optional<Separator> mark, boolean pointIsUsual) {
    String symbol = cells.symbol(wanted);
    double[] numbers = cells.with(mark.orElse(Separator.POINT));
    for (int row = 0; row < numbers.length; row++) {
      if (!Double.isNaN(numbers[row]) && cells.isClear(row, mark.isPresent(), symbol)) {
        continue;
      }
      WrittenNumber cell = cells.get(row);
      String text = lines.get(row).cell(column);
      String reason = "";
      boolean merged = lines.get(row).merged().get(column);
      if (merged) {
        reason = "no value of its own (it is merged with the cell above)";
      } else if (!cell.isNumber()) {
        reason = whyNoNumber(text);
      } else if (Double.isNaN(numbers[row])) {
        reason =
            quoted(text)
                + " does not have the decimal "
                + mark.orElseThrow().name().toLowerCase(Locale.ROOT)
                + " that the others are read with";
      } else if (cell.isAmbiguous() && mark.isEmpty() && !(pointIsUsual && text.contains("."))) {
        reason =
            quoted(text)
                + " is "
                + Decimals.exact(cell.withPoint())
                + " with a decimal point, but "
                + Decimals.exact(cell.withComma())
                + UNCLEAR;
      } else if (!fits(cell, symbol, lines.get(row).stored().get(column))) {
        reason =
            quoted(text)
                + " stands among values in "
                + symbol
                + ". Write the whole column in one way";
      }
      if (!reason.isEmpty()) {
        numbers[row] = Double.NaN;
        faults.add(new Fault(row, column, reason, merged || WrittenNumber.isBlank(text)));
      }
    }
    return numbers;
  }

  private static String whyNoNumber(String text) {
    if (text.equals(Line.NOT_CALCULATED)) {
      return "no value, as its formula was never calculated. Recalculate the workbook in a"
          + " spreadsheet program, and save it";
    }
    return WrittenNumber.isBlank(text)
        ? "no value" + (text.isEmpty() ? "" : " (" + text + ")")
        : quoted(text) + " is not a number";
  }

  /** A bare number among amounts of money is fine; among percentages it could be 100 times off. */
  private static boolean fits(WrittenNumber cell, String symbol, boolean stored) {
    return cell.symbol().equals(symbol)
        || cell.symbol().isEmpty() && (stored || !symbol.equals("%") || cell.withPoint() == 0);
  }

  private static String quoted(String text) {
    return "'" + StringUtils.abbreviate(text, 40) + "'";
  }
}
