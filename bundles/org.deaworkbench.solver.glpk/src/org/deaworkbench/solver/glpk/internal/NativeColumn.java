package org.deaworkbench.solver.glpk.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.SolverException;

/** The pair of native arrays through which a column's coefficients reach GLPK. */
final class NativeColumn implements AutoCloseable {
  private final GlpkLibrary library;
  // These are called for every coefficient, so they avoid the boxing of plain reflection.
  private final MethodHandle setRow;
  private final MethodHandle setValue;
  private final Object rows;
  private final Object values;
  private final int[] writtenRows;

  NativeColumn(GlpkLibrary library, int capacity) {
    this.library = library;
    setRow = setter("intArray_setitem", int.class);
    setValue = setter("doubleArray_setitem", double.class);
    rows = GlpkLibrary.invoke(library.method("GLPK", "new_intArray"), null, capacity + 1);
    values = GlpkLibrary.invoke(library.method("GLPK", "new_doubleArray"), null, capacity + 1);
    writtenRows = new int[capacity];
  }

  int capacity() {
    return writtenRows.length;
  }

  void copy(LinearProgram program, int column, Object problem) {
    int entries = program.entries(column);
    try {
      for (int entry = 0; entry < entries; entry++) {
        int row = program.entryRow(column, entry) + 1;
        if (writtenRows[entry] != row) {
          setRow.invokeExact(rows, entry + 1, row);
          writtenRows[entry] = row;
        }
        setValue.invokeExact(values, entry + 1, program.entryValue(column, entry));
      }
    } catch (Error e) {
      throw e;
    } catch (Throwable e) {
      throw new SolverException("a coefficient could not be passed on", e);
    }
    library.api().setMatCol(problem, column + 1, entries, rows, values);
  }

  private MethodHandle setter(String name, Class<?> item) {
    try {
      return MethodHandles.publicLookup()
          .unreflect(library.method("GLPK", name))
          .asType(MethodType.methodType(void.class, Object.class, int.class, item));
    } catch (IllegalAccessException e) {
      throw new SolverException("GLPK for Java refuses " + name, e);
    }
  }

  @Override
  public void close() {
    GlpkLibrary.invoke(library.method("GLPK", "delete_intArray"), null, rows);
    GlpkLibrary.invoke(library.method("GLPK", "delete_doubleArray"), null, values);
  }
}
