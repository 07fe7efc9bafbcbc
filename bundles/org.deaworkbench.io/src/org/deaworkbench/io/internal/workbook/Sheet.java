package org.deaworkbench.io.internal.workbook;

import java.io.IOException;
import java.util.List;
import org.deaworkbench.io.internal.grid.Grid;

/** One sheet of an open workbook. */
public final class Sheet {
  private static final int SAMPLE_ROWS = 1000;

  /** Gives a sheet's cells. It may stop once it has so many rows. */
  interface Source {
    SheetCells read(int enoughRows) throws IOException;
  }

  private final String name;
  private final boolean visible;
  private final Source source;

  Sheet(String name, boolean visible, Source source) {
    this.name = name;
    this.visible = visible;
    this.source = source;
  }

  public String name() {
    return name;
  }

  /** Whether it is visible, and has more on it than a column of notes. */
  public boolean showsTable() throws IOException {
    return visible && source.read(SAMPLE_ROWS).hasTable();
  }

  public Grid read(String place, List<String> sheets) throws IOException {
    return source.read(Integer.MAX_VALUE).grid(place, sheets);
  }
}
