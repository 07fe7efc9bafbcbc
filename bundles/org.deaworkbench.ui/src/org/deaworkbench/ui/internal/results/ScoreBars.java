package org.deaworkbench.ui.internal.results;

import java.util.function.ToDoubleBiFunction;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Draws a bar under each score from 0 to 1, and sets the headings off from the rows. */
final class ScoreBars {
  private static final int HEIGHT = 3;

  private ScoreBars() {}

  /** {@code score} gets a row's position and a column. */
  static void addTo(Table table, ToDoubleBiFunction<Integer, Integer> score) {
    Ui.followTheme(
        table,
        () -> {
          table.setHeaderBackground(Ui.color(Ui.isDark(table) ? 0x383b3f : 0xdce9f2));
          table.setHeaderForeground(Ui.color(Ui.isDark(table) ? 0xffffff : 0x24292f));
        });
    table.addListener(
        SWT.PaintItem,
        event -> {
          double share = score.applyAsDouble(table.indexOf((TableItem) event.item), event.index);
          if (share > 0 && share <= 1) {
            Rectangle cell = ((TableItem) event.item).getBounds(event.index);
            Color usual = event.gc.getBackground();
            event.gc.setBackground(Ui.color(0x3d93cc));
            event.gc.fillRectangle(
                cell.x + 2,
                event.y + event.height - HEIGHT,
                (int) ((cell.width - 4) * share),
                HEIGHT);
            event.gc.setBackground(usual);
          }
        });
  }
}
