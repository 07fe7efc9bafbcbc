package org.deaworkbench.solver.glpk.internal;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * The pivots that one attempt may take. GLPK's simplex has no callback, so it runs in slices with a
 * look at the limits between them. It has no guard against cycling either, so the slices run out.
 * They are counted in pivots, not in time, so that a busy machine takes the same path.
 */
record Pivots(int perSlice, int slices) {
  private static final long PER_ROW = 50;
  private static final long FEWEST_ROWS = 100;
  private static final long FEWEST_PER_SLICE = 50;

  /** Pivots times variables; a few tenths of a second. */
  private static final long WORK_PER_SLICE = 20_000_000;

  static Pivots of(int rows, int columns) {
    long total = PER_ROW * Math.max(FEWEST_ROWS, rows);
    long affordable = Math.max(FEWEST_PER_SLICE, WORK_PER_SLICE / (1L + rows + columns));
    long perSlice = Math.min(total, affordable);
    return new Pivots((int) perSlice, (int) ((total + perSlice - 1) / perSlice));
  }

  static boolean isUnfinished(int code) {
    return code == GlpkApi.OUT_OF_PIVOTS || code == GlpkApi.OUT_OF_TIME;
  }

  /** Runs slices until one finishes, none is left or {@code stop} holds; returns the last code. */
  int spend(IntSupplier slice, BooleanSupplier stop) {
    int code = slice.getAsInt();
    for (int spent = 1; spent < slices && isUnfinished(code) && !stop.getAsBoolean(); spent++) {
      code = slice.getAsInt();
    }
    return code;
  }
}
