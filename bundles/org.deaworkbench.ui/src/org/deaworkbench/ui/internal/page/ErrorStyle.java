package org.deaworkbench.ui.internal.page;

import org.deaworkbench.ui.internal.Ui;
import org.eclipse.swt.widgets.Label;

/** Colours a label as an error, readable in the light theme and the dark. */
public final class ErrorStyle {
  private static final String KEY = "error";

  private ErrorStyle() {}

  /** Without {@code error}, gives the label the colour of plain text. */
  public static void apply(Label label, boolean error) {
    if (label.getData(KEY) == null) {
      Ui.followTheme(label, () -> apply(label, (Boolean) label.getData(KEY)));
    }
    label.setData(KEY, error);
    int rgb = Ui.isDark(label) ? error ? 0xff9678 : 0xe6e9ed : error ? 0xb43200 : 0x24292f;
    label.setForeground(Ui.color(rgb));
    // The theme engine would otherwise paint over the colour.
    label.setData("style", String.format("color: #%06x", rgb));
  }
}
