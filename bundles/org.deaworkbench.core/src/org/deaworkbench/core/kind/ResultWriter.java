package org.deaworkbench.core.kind;

import java.util.List;
import org.deaworkbench.model.results.NumberColumn;

/**
 * Describes a result, from which the Results page and every report format are made. Keys are names
 * for programs, as in JSON and CSV. A number that does not exist is NaN.
 *
 * @noimplement Methods may be added.
 */
public interface ResultWriter {
  /** Adds a sentence to the conclusion, which a reader sees first. */
  void conclude(String sentence);

  /** Says what the conclusion rests on. */
  void assume(String sentence);

  /** Says what to be careful about. */
  void warn(String warning);

  /** Notes a setting that produced the result. */
  void setting(String name, String value);

  /** Adds a number about the whole. */
  void figure(String key, String label, double value);

  /** Adds a table with a row for each of {@code rows}. Its first column must name the rows. */
  <T> TableWriter<T> table(String key, String title, String description, List<T> rows);

  /** Adds a table with the units' names. {@code rows} has an item for each unit, in their order. */
  <T> TableWriter<T> unitTable(String key, String title, String description, List<T> rows);

  /** Adds a chart with bars for each row of the table that holds the series. */
  void bars(String title, String axis, NumberColumn... series);
}
