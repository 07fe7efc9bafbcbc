package org.deaworkbench.solver.glpk.internal;

import java.lang.reflect.Method;
import org.deaworkbench.solver.LinearProgram;

/** The pair of native arrays through which a column's coefficients reach GLPK. */
final class NativeColumn implements AutoCloseable {
  private final GlpkLibrary library;
  private final Method setRow;
  private final Method setValue;
  private final Object rows;
  private final Object values;
  private final int[] writtenRows;

  NativeColumn(GlpkLibrary library, int capacity) {
    this.library = library;
    setRow = library.method("GLPK", "intArray_setitem");
    setValue = library.method("GLPK", "doubleArray_setitem");
    rows = GlpkLibrary.invoke(library.method("GLPK", "new_intArray"), null, capacity + 1);
    values = GlpkLibrary.invoke(library.method("GLPK", "new_doubleArray"), null, capacity + 1);
    writtenRows = new int[capacity];
  }

  int capacity() {
    return writtenRows.length;
  }

  void copy(LinearProgram program, int column, Object problem) {
    int entries = program.entries(column);
    for (int entry = 0; entry < entries; entry++) {
      int row = program.entryRow(column, entry) + 1;
      if (writtenRows[entry] != row) {
        GlpkLibrary.invoke(setRow, null, rows, entry + 1, row);
        writtenRows[entry] = row;
      }
      GlpkLibrary.invoke(setValue, null, values, entry + 1, program.entryValue(column, entry));
    }
    library.api().setMatCol(problem, column + 1, entries, rows, values);
  }

  @Override
  public void close() {
    GlpkLibrary.invoke(library.method("GLPK", "delete_intArray"), null, rows);
    GlpkLibrary.invoke(library.method("GLPK", "delete_doubleArray"), null, values);
  }
}
