package org.deaworkbench.core.kind;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.results.TextColumn;

/**
 * Adds columns to a table, each computed from the items behind its rows. A {@code path} with a dot,
 * such as {@code target.staff}, puts the column in a group, which JSON shows as a map.
 *
 * @param <T> the items
 * @noimplement Methods may be added.
 */
public interface TableWriter<T> {
  /** Has short reports, such as the command line's, show the table. */
  TableWriter<T> primary();

  /** Adds a column of numbers. */
  NumberColumn number(
      String path, String label, String description, NumberStyle style, ToDoubleFunction<T> value);

  /** Adds a column of words. An empty text stands for none. */
  TextColumn text(String path, String label, String description, Function<T, String> value);

  /** Adds a column of yes or no. */
  void flag(String path, String label, String description, Predicate<T> value);
}
