package org.deaworkbench.lp.integer;

import java.util.Arrays;
import java.util.BitSet;

/** The basic variables, one for each row, with sparse LU factors and the exchanges made since. */
final class LuBasis {
  private static final int NONE = -1;
  private static final int MOST_EXCHANGES = 64;
  private static final double NEGLIGIBLE = 1e-15;
  private static final double SINGULAR = 1e-11;

  /** A pivot may be this share of its column's largest entry, if that keeps the factors sparse. */
  private static final double THRESHOLD = 0.1;

  private final ScaledProgram program;
  private final int[] head;
  private final boolean[] basic;
  private final EtaFile lower = new EtaFile();
  private final EtaFile upper = new EtaFile();
  private final EtaFile exchanges = new EtaFile();
  private final int[] etaOfRow;
  private final int[] rowEntries;
  private final double[] work;
  private final BitSet filled = new BitSet();
  private final BitSet dueEtas = new BitSet();

  LuBasis(ScaledProgram program) {
    this.program = program;
    head = new int[program.height];
    basic = new boolean[program.width];
    etaOfRow = new int[program.height];
    rowEntries = new int[program.height];
    work = new double[program.height];
    takeSlacks();
  }

  void takeSlacks() {
    Arrays.fill(basic, false);
    factorise();
  }

  int variable(int row) {
    return head[row];
  }

  boolean contains(int variable) {
    return basic[variable];
  }

  boolean isFresh() {
    return exchanges.count() == 0;
  }

  /** Whether new factors would be quicker or more accurate than these. */
  boolean isWorn() {
    return exchanges.count() >= MOST_EXCHANGES
        || exchanges.entries() > 4 * (lower.entries() + upper.entries() + head.length);
  }

  /** Multiplies a column by the inverse, in place. */
  void solve(double[] column) {
    lower.solve(column, true);
    upper.solve(column, false);
    exchanges.solve(column, true);
  }

  /** Multiplies a row by the inverse, in place. */
  void solveTransposed(double[] line) {
    exchanges.solveTransposed(line, false);
    upper.solveTransposed(line, true);
    lower.solveTransposed(line, false);
  }

  /** Puts a variable, whose column has been solved, in this row's place. */
  void exchange(int row, int entering, double[] solved) {
    for (int other = 0; other < solved.length; other++) {
      if (other != row && Math.abs(solved[other]) > NEGLIGIBLE) {
        exchanges.add(other, solved[other]);
      }
    }
    exchanges.end(row, solved[row]);
    basic[head[row]] = false;
    basic[entering] = true;
    head[row] = entering;
  }

  /**
   * Makes new factors. Variables may change rows, and slacks replace any that depend on the others.
   */
  void factorise() {
    lower.clear();
    upper.clear();
    exchanges.clear();
    Arrays.fill(etaOfRow, NONE);
    Arrays.fill(rowEntries, 0);
    for (int row = 0; row < head.length; row++) {
      head[row] = basic[program.firstSlack + row] ? program.firstSlack + row : NONE;
    }
    for (int column : eliminateSingletons()) {
      eliminate(column);
    }
    for (int row = 0; row < head.length; row++) {
      if (head[row] == NONE) {
        head[row] = program.firstSlack + row;
        basic[head[row]] = true;
      }
    }
  }

  /**
   * Takes the columns that cause no fill, and returns the rest. They stay in the program's order,
   * which keeps the fill within its blocks.
   */
  private int[] eliminateSingletons() {
    int[] rest = new int[head.length];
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
      free += head[columns.index(entry)] == NONE ? 1 : 0;
    }
    return free;
  }

  private void eliminate(int column) {
    spread(program.columns, column, 1);
    for (int eta = dueEtas.nextSetBit(0); eta >= 0; eta = dueEtas.nextSetBit(eta + 1)) {
      spread(lower.offDiagonal(), eta, -work[lower.pivotRow(eta)]);
    }
    dueEtas.clear();
    int pivotRow = choosePivot();
    if (pivotRow == NONE) {
      basic[column] = false;
    } else {
      store(pivotRow);
      head[pivotRow] = column;
    }
    for (int row = filled.nextSetBit(0); row >= 0; row = filled.nextSetBit(row + 1)) {
      work[row] = 0;
    }
    filled.clear();
  }

  private void spread(SparseVectors lines, int line, double multiple) {
    for (int entry = lines.start(line); entry < lines.start(line + 1); entry++) {
      int row = lines.index(entry);
      work[row] += multiple * lines.value(entry);
      filled.set(row);
      if (etaOfRow[row] != NONE) {
        dueEtas.set(etaOfRow[row]);
      }
    }
  }

  private int choosePivot() {
    double largest = 0;
    for (int row = filled.nextSetBit(0); row >= 0; row = filled.nextSetBit(row + 1)) {
      largest = Math.max(largest, head[row] == NONE ? Math.abs(work[row]) : 0);
    }
    double enough = Math.max(SINGULAR, THRESHOLD * largest);
    int best = NONE;
    for (int row = filled.nextSetBit(0); row >= 0; row = filled.nextSetBit(row + 1)) {
      if (head[row] == NONE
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
      if (head[row] == NONE) {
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
