package org.deaworkbench.core.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.core.kind.TableWriter;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.results.ResultsFactory;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;
import org.deaworkbench.model.study.Unit;

/** Adds columns to a result's table, each computed from the objects behind its rows. */
public final class TableBuilder<T> implements TableWriter<T> {
  private static final ResultsFactory FACTORY = ResultsFactory.eINSTANCE;

  private final Dataset data;
  private final Table table;
  private final List<T> rows;
  private boolean appending;
  private int rank;

  public TableBuilder(Dataset data, Table table, List<T> rows) {
    this.data = data;
    this.table = table;
    this.rows = rows;
  }

  /** Says which unit each row is about, and adds the column of their names. */
  public TableBuilder<T> about(List<Unit> units) {
    return about(
        units.stream().map(unit -> Objects.requireNonNullElse(unit.getId(), "")).toList(),
        units.stream().map(Unit::getName).toList());
  }

  TableBuilder<T> about(List<String> ids, List<String> names) {
    return about(ids, names, "Unit");
  }

  /** For rows that take the place of units, such as mergers. */
  public TableBuilder<T> about(List<String> ids, List<String> names, String label) {
    table.getUnitIds().addAll(ids);
    texts("unit", label, "", names);
    return this;
  }

  @Override
  public TableBuilder<T> primary() {
    table.setPrimary(true);
    return this;
  }

  /** Has short reports show the table, unless the condition fails. */
  public TableBuilder<T> primaryIf(boolean condition) {
    table.setPrimary(condition);
    return this;
  }

  /** Adds columns that programs get after all the others, whose places in CSV must stay. */
  public void appended(Runnable columns) {
    appended(0, columns);
  }

  /** The same after the columns that an earlier release appended, which have a lower rank. */
  public void appended(int laterRank, Runnable columns) {
    boolean wasAppending = appending;
    int earlierRank = rank;
    appending = true;
    rank = laterRank;
    columns.run();
    appending = wasAppending;
    rank = earlierRank;
  }

  /** Has reports show the table on their first page. */
  public TableBuilder<T> opening() {
    table.setOpening(true);
    return primary();
  }

  /** Leaves a primary table to the appendix of a brief report. */
  public TableBuilder<T> inAppendix() {
    table.setInAppendix(true);
    return this;
  }

  /** Gives the table a last row, in which its number columns can sum up the others. */
  public TableBuilder<T> footer(String name) {
    table.setFooter(name);
    return this;
  }

  /** Gives a column its value in the last row, if that exists. */
  public static void sumUp(NumberColumn column, double value) {
    if (Double.isFinite(value)) {
      column.setFooter(value);
    }
  }

  @Override
  public NumberColumn number(
      String path, String label, String description, NumberStyle style, ToDoubleFunction<T> value) {
    double[] values = new double[rows.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = value.applyAsDouble(rows.get(row)) + 0.0;
    }
    return numbers(path, label, description, style, values);
  }

  private NumberColumn numbers(
      String path, String label, String description, NumberStyle style, double[] values) {
    NumberColumn column = add(FACTORY.createNumberColumn(), path, label, description);
    column.setStyle(style);
    column.setValues(values);
    return column;
  }

  public NumberColumn score(
      String path, String label, String description, ToDoubleFunction<T> value) {
    return number(path, label, description, NumberStyle.SCORE, value);
  }

  @Override
  public TextColumn text(String path, String label, String description, Function<T, String> value) {
    return texts(path, label, description, rows.stream().map(value).toList());
  }

  public TextColumn texts(String path, String label, String description, List<String> values) {
    TextColumn column = add(FACTORY.createTextColumn(), path, label, description);
    column.getValues().addAll(values);
    return column;
  }

  @Override
  public void flag(String path, String label, String description, Predicate<T> value) {
    add(FACTORY.createFlagColumn(), path, label, description)
        .getValues()
        .addAll(rows.stream().map(value::test).toList());
  }

  /** Adds a column for each factor. */
  public List<NumberColumn> byFactor(
      String group, NumberStyle style, Function<T, double[]> values) {
    double[][] numbers = new double[data.factors()][rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      double[] ofRow = values.apply(rows.get(row));
      for (int factor = 0; factor < numbers.length; factor++) {
        numbers[factor][row] = ofRow[factor] + 0.0;
      }
    }
    List<NumberColumn> columns = new ArrayList<>();
    for (int factor = 0; factor < numbers.length; factor++) {
      columns.add(factorColumn(group, factor, style, numbers[factor]));
    }
    return columns;
  }

  public NumberColumn ofFactor(
      String group, int factor, NumberStyle style, Function<T, double[]> values) {
    double[] numbers = new double[rows.size()];
    Arrays.setAll(numbers, row -> values.apply(rows.get(row))[factor] + 0.0);
    return factorColumn(group, factor, style, numbers);
  }

  private NumberColumn factorColumn(String group, int factor, NumberStyle style, double[] values) {
    String role = data.role(factor).name().toLowerCase(Locale.ROOT).replace('_', ' ');
    NumberColumn column =
        numbers(
            group + "." + data.factorName(factor), data.factorName(factor), role, style, values);
    column.setSign(data.sign(factor));
    return column;
  }

  /**
   * Adds each row's peers by name, the heaviest first, and returns them for other tables to share.
   */
  public List<Values> peers(Function<T, Peers> peers) {
    return peers(rows.stream().map(row -> shares(peers.apply(row))).toList());
  }

  List<Values> peers(List<Values> named) {
    shares("peers", "Peers", "The units that the target is mixed from, with their weights.", named);
    return named;
  }

  /** Adds units by name, with other weights than their lambdas. */
  public void shares(String path, String label, String description, Function<T, Peers> units) {
    shares(path, label, description, rows.stream().map(row -> shares(units.apply(row))).toList());
  }

  private void shares(String path, String label, String description, List<Values> named) {
    add(FACTORY.createSharesColumn(), path, label, description).getValues().addAll(named);
  }

  private Values shares(Peers peers) {
    String[] names = new String[peers.units().length];
    double[] weights = new double[names.length];
    for (int i = 0; i < names.length; i++) {
      double weight = peers.weights()[i];
      int at = i;
      // As floats, so that no solver's last digit decides between equal weights.
      for (; at > 0 && (float) weights[at - 1] < (float) weight; at--) {
        names[at] = names[at - 1];
        weights[at] = weights[at - 1];
      }
      names[at] = data.unitName(peers.units()[i]);
      weights[at] = weight;
    }
    return Values.of(List.of(names), weights);
  }

  private <C extends Column> C add(C column, String path, String label, String description) {
    int dot = path.indexOf('.');
    if (dot >= 0) {
      column.setGroup(path.substring(0, dot));
    }
    column.setKey(path.substring(dot + 1));
    column.setLabel(label);
    column.setAppended(appending);
    column.setRank(rank);
    column.setDescription(description);
    table.getColumns().add(column);
    return column;
  }
}
