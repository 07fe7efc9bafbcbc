package org.deaworkbench.ui.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Rows of controls that wrap. Each has a fixed share of the width, as the cells of a table need.
 */
final class RowsLayout extends Layout {
  /**
   * One row.
   *
   * @param shares of the width, for each cell
   * @param gap above the row
   * @param ruled whether a line is drawn in that gap
   */
  record Row(List<Control> cells, double[] shares, int indent, int gap, boolean ruled) {}

  private static final int MARGIN = 20;
  private static final int GUTTER = 12;
  private static final int WIDEST = 900;

  private final List<Row> rows = new ArrayList<>();

  void add(Row row) {
    rows.add(row);
  }

  void paintRules(GC gc) {
    for (Row row : rows) {
      if (row.ruled()) {
        Rectangle first = row.cells().get(0).getBounds();
        Rectangle last = row.cells().get(row.cells().size() - 1).getBounds();
        gc.drawLine(first.x, first.y - row.gap() / 2, last.x + last.width, first.y - row.gap() / 2);
      }
    }
  }

  @Override
  protected Point computeSize(Composite composite, int width, int height, boolean flush) {
    int across = width == SWT.DEFAULT ? WIDEST : width;
    return new Point(across, arrange(across, (cell, bounds) -> {}));
  }

  @Override
  protected void layout(Composite composite, boolean flush) {
    arrange(composite.getClientArea().width, Control::setBounds);
  }

  private int arrange(int width, BiConsumer<Control, Rectangle> place) {
    int top = 0;
    for (Row row : rows) {
      top += row.gap();
      int left = MARGIN + row.indent();
      int room = Math.min(WIDEST, width) - left - MARGIN - GUTTER * (row.cells().size() - 1);
      int height = 0;
      for (int i = 0; i < row.cells().size(); i++) {
        int cellWidth = Math.max(GUTTER, (int) (room * row.shares()[i]));
        int cellHeight = row.cells().get(i).computeSize(cellWidth, SWT.DEFAULT).y;
        place.accept(row.cells().get(i), new Rectangle(left, top, cellWidth, cellHeight));
        left += cellWidth + GUTTER;
        height = Math.max(height, cellHeight);
      }
      top += height;
    }
    return top + MARGIN;
  }
}
