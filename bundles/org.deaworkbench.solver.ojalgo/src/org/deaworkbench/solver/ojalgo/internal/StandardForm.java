package org.deaworkbench.solver.ojalgo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;

/**
 * A program as ojAlgo's tableau takes it: columns from 0 upwards, and rows that are equalities or
 * upper limits. Fixed columns drop out, and a plain slack column becomes its row's inequality,
 * which spares the tableau an artificial variable.
 */
final class StandardForm {
  /** A row of the tableau: {@code sign} times a row of the program, or a column's upper limit. */
  record Row(double[] coefficients, double limit, int source, double sign) {}

  private static final int NONE = -1;

  private final LinearProgram program;
  private final double[] origin;
  private final int[] rising;
  private final int[] falling;
  private final int[] slackOfRow;
  private final double[] costs;
  private final List<Row> inequalities = new ArrayList<>();
  private final List<Row> equalities = new ArrayList<>();

  StandardForm(LinearProgram program) {
    this.program = program;
    origin = new double[program.columns()];
    rising = new int[program.columns()];
    falling = new int[program.columns()];
    slackOfRow = new int[program.rows()];
    Arrays.fill(slackOfRow, NONE);
    costs = new double[numberColumns()];
    double[][] body = new double[program.rows()][costs.length];
    double[] shift = new double[program.rows()];
    for (int column = 0; column < program.columns(); column++) {
      place(costs, column, program.cost(column));
      for (int entry = 0; entry < program.entries(column); entry++) {
        int row = program.entryRow(column, entry);
        place(body[row], column, program.entryValue(column, entry));
        shift[row] += origin[column] * program.entryValue(column, entry);
      }
      double width = program.upper(column) - program.lower(column);
      if (width > 0 && Double.isFinite(width)) {
        double[] only = new double[costs.length];
        place(only, column, 1);
        inequalities.add(new Row(only, width, NONE, 0));
      }
    }
    for (int row = 0; row < program.rows(); row++) {
      addRow(row, body[row], shift[row]);
    }
  }

  double[] costs() {
    return costs;
  }

  List<Row> inequalities() {
    return inequalities;
  }

  List<Row> equalities() {
    return equalities;
  }

  /** The program's solution from the tableau's values and its duals, the inequalities' first. */
  Solution solution(double[] values, double[] duals) {
    double[] original = origin.clone();
    double[] activity = new double[program.rows()];
    for (int column = 0; column < original.length; column++) {
      original[column] += rising[column] == NONE ? 0 : values[rising[column]];
      original[column] -= falling[column] == NONE ? 0 : values[falling[column]];
      for (int entry = 0; entry < program.entries(column); entry++) {
        activity[program.entryRow(column, entry)] +=
            original[column] * program.entryValue(column, entry);
      }
    }
    for (int row = 0; row < slackOfRow.length; row++) {
      int slack = slackOfRow[row];
      if (slack != NONE) {
        original[slack] += (program.rowLower(row) - activity[row]) / program.entryValue(slack, 0);
      }
    }
    double[] prices = new double[program.rows()];
    for (int i = 0; i < duals.length; i++) {
      Row row =
          i < inequalities.size() ? inequalities.get(i) : equalities.get(i - inequalities.size());
      if (row.source() != NONE) {
        prices[row.source()] += row.sign() * duals[i];
      }
    }
    return Solution.optimal(program, original, prices);
  }

  private int numberColumns() {
    int count = 0;
    for (int column = 0; column < origin.length; column++) {
      double low = program.lower(column);
      double high = program.upper(column);
      boolean absent = low == high || takeAsSlack(column);
      origin[column] = Double.isFinite(low) ? low : Double.isFinite(high) ? high : 0;
      rising[column] = absent || !Double.isFinite(low) && Double.isFinite(high) ? NONE : count++;
      falling[column] = Double.isFinite(low) ? NONE : count++;
    }
    return count;
  }

  private boolean takeAsSlack(int column) {
    if (program.entries(column) != 1
        || program.cost(column) != 0
        || !Double.isFinite(program.lower(column))
        || Double.isFinite(program.upper(column))) {
      return false;
    }
    int row = program.entryRow(column, 0);
    if (slackOfRow[row] != NONE || program.rowLower(row) != program.rowUpper(row)) {
      return false;
    }
    slackOfRow[row] = column;
    return true;
  }

  private void place(double[] line, int column, double value) {
    if (rising[column] != NONE) {
      line[rising[column]] = value;
    }
    if (falling[column] != NONE) {
      line[falling[column]] = -value;
    }
  }

  private void addRow(int row, double[] coefficients, double shift) {
    double low = program.rowLower(row) - shift;
    double high = program.rowUpper(row) - shift;
    if (slackOfRow[row] != NONE) {
      boolean fillsUp = program.entryValue(slackOfRow[row], 0) > 0;
      low = fillsUp ? Double.NEGATIVE_INFINITY : low;
      high = fillsUp ? high : Double.POSITIVE_INFINITY;
    }
    if (low == high) {
      equalities.add(new Row(coefficients, high, row, 1));
      return;
    }
    if (Double.isFinite(high)) {
      inequalities.add(new Row(coefficients, high, row, 1));
    }
    if (Double.isFinite(low)) {
      double[] negated = new double[coefficients.length];
      for (int i = 0; i < negated.length; i++) {
        negated[i] = -coefficients[i];
      }
      inequalities.add(new Row(negated, -low, row, -1));
    }
  }
}
