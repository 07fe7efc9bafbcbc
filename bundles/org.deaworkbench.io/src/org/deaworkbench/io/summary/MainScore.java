package org.deaworkbench.io.summary;

import java.util.Optional;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;

/** The one number by which a result rates each unit. */
public final class MainScore {
  private MainScore() {}

  /** Tables put it first: after the names, before its parts and the factors. */
  public static Optional<NumberColumn> of(Result result) {
    if (scenarios(result).isPresent()) {
      return Optional.empty();
    }
    return Results.unitTables(result).stream()
        .flatMap(table -> ColumnText.shownColumns(table).stream())
        .filter(NumberColumn.class::isInstance)
        .map(NumberColumn.class::cast)
        .filter(
            column ->
                column.getGroup() == null
                    ? column.getStyle() == NumberStyle.SCORE || column.getKey().equals("score")
                    : Results.path(column).equals("reevaluated.distance"))
        .findFirst();
  }

  /** A comparison rates scenarios, which are in this table, and not units. */
  static Optional<Table> scenarios(Result result) {
    return result.getTables().stream()
        .filter(table -> table.getKey().equals("scenarios"))
        .findFirst();
  }
}
