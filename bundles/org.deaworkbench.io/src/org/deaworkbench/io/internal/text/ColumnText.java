package org.deaworkbench.io.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.FlagColumn;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;

/** Does the work of the public {@code Cells}, whose Javadoc says what each method gives. */
public final class ColumnText {
  private static final int SCORE_DECIMALS = 4;
  private static final int MOST_DECIMALS = 12;

  private final Column column;
  private int decimals = -1;

  public ColumnText(Column column) {
    this.column = column;
  }

  public String labelInBand() {
    String band = Objects.requireNonNullElse(column.getBand(), "");
    return column.getLabel().startsWith(band)
        ? column.getLabel().substring(band.length()).strip()
        : column.getLabel();
  }

  public boolean isNumeric() {
    return column instanceof NumberColumn;
  }

  public boolean isVoid() {
    if (column instanceof TextColumn text) {
      return text.getValues().stream().allMatch(String::isEmpty);
    }
    return column instanceof NumberColumn numbers
        && Arrays.stream(numbers.getValues())
            .noneMatch(
                value ->
                    Double.isFinite(value)
                        && (value != 0 || !Results.CHANGE.equals(column.getGroup())));
  }

  public int decimals() {
    if (decimals < 0) {
      decimals = column instanceof NumberColumn numbers ? decimals(numbers) : 0;
    }
    return decimals;
  }

  public String shown(int row) {
    if (column instanceof NumberColumn numbers) {
      return shown(numbers.getStyle(), numbers.getValues()[row]);
    }
    if (column instanceof FlagColumn flags) {
      return flags.getValues().get(row) ? "yes" : "no";
    }
    return text(row, weight -> Decimals.fixed(weight, 3));
  }

  public String footer() {
    if (column instanceof NumberColumn numbers && numbers.getFooter() != null) {
      return shown(numbers.getStyle(), numbers.getFooter());
    }
    return column.eContainer() instanceof Table table && table.getColumns().get(0) == column
        ? Objects.requireNonNullElse(table.getFooter(), "")
        : "";
  }

  public String exact(int row) {
    if (column instanceof NumberColumn numbers) {
      return Double.isFinite(numbers.getValues()[row])
          ? Decimals.exact(numbers.getValues()[row])
          : "";
    }
    return column instanceof FlagColumn flags
        ? flags.getValues().get(row).toString()
        : text(row, Decimals::exact);
  }

  public static List<Column> shownColumns(Table table) {
    return table.getColumns().stream()
        .filter(each -> !each.isHidden() && !new ColumnText(each).isVoid())
        .toList();
  }

  private String shown(NumberStyle style, double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    if (style == NumberStyle.RATE) {
      return Decimals.significant(value, 4);
    }
    boolean change = style == NumberStyle.CHANGE || style == NumberStyle.PERCENT;
    if (change && value == 0) {
      return "0";
    }
    return (!change ? "" : value > 0 ? "+" : "-")
        + Decimals.fixed(change ? Math.abs(value) : value, decimals())
        + (style == NumberStyle.PERCENT ? "%" : "");
  }

  private String text(int row, DoubleFunction<String> weight) {
    if (column instanceof SharesColumn shares) {
      Values values = shares.getValues().get(row);
      return IntStream.range(0, values.keys().size())
          .mapToObj(i -> values.keys().get(i) + " (" + weight.apply(values.at(i)) + ")")
          .collect(Collectors.joining(", "));
    }
    return ((TextColumn) column).getValues().get(row);
  }

  /** Four significant digits for a typical value, and fewer decimals if no value needs them. */
  private static int decimals(NumberColumn column) {
    if (column.getStyle() == NumberStyle.SCORE || column.getStyle() == NumberStyle.COUNT) {
      return column.getStyle() == NumberStyle.SCORE ? SCORE_DECIMALS : 0;
    }
    if (column.getStyle() == NumberStyle.PERCENT) {
      return 1;
    }
    double[] sizes =
        Arrays.stream(column.getValues())
            .filter(value -> Double.isFinite(value) && value != 0)
            .map(Math::abs)
            .sorted()
            .toArray();
    if (sizes.length == 0) {
      return 0;
    }
    int most =
        Math.max(
            0, Math.min(MOST_DECIMALS, 3 - (int) Math.floor(Math.log10(sizes[sizes.length / 2]))));
    int needed = 0;
    for (double size : sizes) {
      while (needed < most
          && Math.abs(Math.IEEEremainder(size * Math.pow(10, needed), 1))
              > 1e-6 * Math.min(1, size)) {
        needed++;
      }
    }
    return needed;
  }
}
