package org.deaworkbench.io.summary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;

/** The rows of a result's tables about units, found by their names. */
public final class UnitRows {
  private final List<String> names;
  private final List<String> periods;
  private final Map<String, Integer> byLabel = new HashMap<>();

  /** Every result has a table about units. */
  public UnitRows(Result result) {
    names = texts(result, "unit").orElseThrow();
    // A productivity index has a row for each step, which is named by the period that it ends in.
    periods = texts(result, "period").or(() -> texts(result, "to")).orElse(List.of());
    IntStream.range(0, size()).forEach(row -> byLabel.putIfAbsent(label(row), row));
    // A bare name stands for the unit's last row.
    for (int row = size() - 1; row >= 0; row--) {
      byLabel.putIfAbsent(name(row), row);
    }
  }

  /** The number of rows. */
  public int size() {
    return names.size();
  }

  /** Without the period. */
  public String name(int row) {
    return Objects.requireNonNullElse(names.get(row), "");
  }

  /** Empty if the row has none. */
  public String period(int row) {
    return periods.isEmpty() ? "" : periods.get(row);
  }

  /** The name, with the period if there is one. */
  public String label(int row) {
    return period(row).isEmpty() ? name(row) : name(row) + " (" + period(row) + ")";
  }

  /** The row with this {@link #label}, or else the last with this name. */
  public OptionalInt find(String label) {
    return byLabel.containsKey(label) ? OptionalInt.of(byLabel.get(label)) : OptionalInt.empty();
  }

  /** The unit that a row of any table is about. A table of only some units names them. */
  public OptionalInt of(Table table, int row) {
    if (!table.getUnitIds().isEmpty()) {
      return OptionalInt.of(row);
    }
    return table.getColumns().get(0) instanceof TextColumn column && column.getKey().equals("unit")
        ? find(column.getValues().get(row))
        : OptionalInt.empty();
  }

  /** The first row of a table that is about a unit, in that unit's period or in all. */
  public OptionalInt in(Table table, int unit) {
    if (!table.getUnitIds().isEmpty()) {
      return OptionalInt.of(unit);
    }
    return IntStream.range(0, Results.rows(table))
        .filter(row -> of(table, row).isPresent())
        .filter(
            row ->
                List.of(label(unit), name(unit))
                    .contains(((TextColumn) table.getColumns().get(0)).getValues().get(row)))
        .findFirst();
  }

  private static Optional<List<String>> texts(Result result, String path) {
    return Results.column(result, path)
        .filter(TextColumn.class::isInstance)
        .map(column -> ((TextColumn) column).getValues());
  }
}
