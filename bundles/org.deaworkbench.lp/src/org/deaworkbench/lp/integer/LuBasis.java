package org.deaworkbench.lp.integer;

import java.util.Arrays;
import java.util.BitSet;
import org.deaworkbench.lp.Tolerances;

/** The basic variables, one for each row, with sparse LU factors and product-form updates. */
final class LuBasis {
  private static final int NONE = -1;
  private static final int MOST_UPDATES = 64;

  /** A pivot may be this share of its column's largest entry, if that keeps the factors sparse. */
  private static final double THRESHOLD = 0.1;

  private final ScaledProgram program;
  private final int[] basicVariables;
  private final boolean[] basic;
  private final EtaFile lower = new EtaFile();
  private final EtaFile upper = new EtaFile();
  private final EtaFile updates = new EtaFile();
  private final int[] etaOfRow;
  private final int[] rowEntries;
  private final double[] work;
  private final BitSet filled = new BitSet();
  private final BitSet dueEtas = new BitSet();

  LuBasis(ScaledProgram program) {
    this.program = program;
    basicVariables = new int[program.rowCount];
    basic = new boolean[program.variableCount];
    etaOfRow = new int[program.rowCount];
    rowEntries = new int[program.rowCount];
    work = new double[program.rowCount];
    takeSlacks();
  }

  void takeSlacks() {
    Arrays.fill(basic, false);
    factorise();
  }

  int variable(int row) {
    return basicVariables[row];
  }

  boolean contains(int variable) {
    return basic[variable];
  }

  boolean isFresh() {
    return updates.count() == 0;
  }

  /** Whether new factors would be quicker or more accurate than these. */
  boolean needsRefactorising() {
    return updates.count() >= MOST_UPDATES
        || updates.entries() > 4 * (lower.entries() + upper.entries() + basicVariables.length);
  }

  /** Multiplies a column by the inverse, in place. */
  void ftran(double[] column) {
    lower.ftran(column, true);
    upper.ftran(column, false);
    updates.ftran(column, true);
  }

  /** Multiplies a row by the inverse, in place. */
  void btran(double[] vector) {
    updates.btran(vector, false);
    upper.btran(vector, true);
    lower.btran(vector, false);
  }

  /** Puts a variable, given the {@link #ftran} of its column, in this row's place. */
  void update(int row, int entering, double[] pivotColumn) {
    for (int other = 0; other < pivotColumn.length; other++) {
      if (other != row && Math.abs(pivotColumn[other]) > Tolerances.DROP) {
        updates.add(other, pivotColumn[other]);
      }
    }
    updates.end(row, pivotColumn[row]);
    basic[basicVariables[row]] = false;
    basic[entering] = true;
    basicVariables[row] = entering;
  }

  /**
   * Makes new factors. Variables may change rows, and slacks replace any that depend on the others.
   */
  void factorise() {
    lower.clear();
    upper.clear();
    updates.clear();
    Arrays.fill(etaOfRow, NONE);
    Arrays.fill(rowEntries, 0);
    for (int row = 0; row < basicVariables.length; row++) {
      basicVariables[row] = basic[program.firstSlack + row] ? program.firstSlack + row : NONE;
    }
    for (int column : eliminateSingletons()) {
      eliminate(column);
    }
    for (int row = 0; row < basicVariables.length; row++) {
      if (basicVariables[row] == NONE) {
        basicVariables[row] = program.firstSlack + row;
        basic[basicVariables[row]] = true;
      }
    }
  }

  /**
   * Takes the columns that cause no fill, and returns the rest. They stay in the program's order,
   * which keeps the fill within its blocks.
   */
  private int[] eliminateSingletons() {
    int[] rest = new int[basicVariables.length];
    int count = 0;
    for (int column = 0; column < program.firstSlack; column++) {
      if (basic[column]) {
        if (countFreeRows(column) == 1) {
          eliminate(column);
        } else {
          rest[count++] = column;
        }
      }
    }
    return Arrays.copyOf(rest, count);
  }

  private int countFreeRows(int column) {
    SparseVectors columns = program.columns;
    int free = 0;
    for (int entry = columns.start(column); entry < columns.start(column + 1); entry++) {
      rowEntries[columns.index(entry)]++;
      free += basicVariables[columns.index(entry)] == NONE ? 1 : 0;
    }
    return free;
  }

  private void eliminate(int column) {
    scatter(program.columns, column, 1);
    for (int eta = dueEtas.nextSetBit(0); eta >= 0; eta = dueEtas.nextSetBit(eta + 1)) {
      scatter(lower.offDiagonal(), eta, -work[lower.pivotRow(eta)]);
    }
    dueEtas.clear();
    int pivotRow = choosePivot();
    if (pivotRow == NONE) {
      basic[column] = false;
    } else {
      store(pivotRow);
      basicVariables[pivotRow] = column;
    }
    for (int row = filled.nextSetBit(0); row >= 0; row = filled.nextSetBit(row + 1)) {
      work[row] = 0;
    }
    filled.clear();
  }

  private void scatter(SparseVectors vectors, int vector, double multiple) {
    for (int entry = vectors.start(vector); entry < vectors.start(vector + 1); entry++) {
      int row = vectors.index(entry);
      work[row] += multiple * vectors.value(entry);
      filled.set(row);
      if (etaOfRow[row] != NONE) {
        dueEtas.set(etaOfRow[row]);
      }
    }
  }

  private int choosePivot() {
    double largest = 0;
    for (int row = filled.nextSetBit(0); row >= 0; row = filled.nextSetBit(row + 1)) {
      largest = Math.max(largest, basicVariables[row] == NONE ? Math.abs(work[row]) : 0);
    }
    double enough = Math.max(Tolerances.PIVOT, THRESHOLD * largest);
    int best = NONE;
    for (int row = filled.nextSetBit(0); row >= 0; row = filled.nextSetBit(row + 1)) {
      if (basicVariables[row] == NONE
          && Math.abs(work[row]) >= enough
          && (best == NONE || rowEntries[row] < rowEntries[best])) {
        best = row;
      }
    }
    return best;
  }

  private void store(int pivotRow) {
    int entriesBefore = lower.entries();
    for (int row = filled.nextSetBit(0); row >= 0; row = filled.nextSetBit(row + 1)) {
      if (row == pivotRow || work[row] == 0) {
        continue;
      }
      if (basicVariables[row] == NONE) {
        lower.add(row, work[row] / work[pivotRow]);
      } else {
        upper.add(row, work[row]);
      }
    }
    upper.end(pivotRow, work[pivotRow]);
    if (lower.entries() > entriesBefore) {
      etaOfRow[pivotRow] = lower.count();
      lower.end(pivotRow, 1);
    }
  }
}
