package org.deaworkbench.ui.internal.page;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A line for finding text in a table. It takes no room until it is asked for. */
public final class FindBar {
  /** A table that can be searched. */
  public interface Searched {
    /** Selects the next cell or row whose text passes, wrapping round; says whether one does. */
    boolean selectNext(Predicate<String> test);
  }

  private final Composite bar;
  private final Text words;
  private final Label outcome;

  /** {@code onClose} gives the focus back to the table. */
  public FindBar(
      Composite parent, FormToolkit toolkit, int columns, Searched table, Runnable onClose) {
    bar = Ui.wrapping(toolkit.createComposite(parent), columns);
    GridLayoutFactory.fillDefaults().numColumns(5).applyTo(bar);
    toolkit.createLabel(bar, "Find");
    words = toolkit.createText(bar, "", SWT.BORDER);
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(words);
    Runnable close =
        () -> {
          Ui.show(bar, false);
          parent.layout(true, true);
          onClose.run();
        };
    Ui.button(bar, "Next", () -> find(table));
    Ui.button(bar, "Close", close);
    outcome = Ui.wrapping(toolkit.createLabel(bar, ""), 1);
    words.addListener(SWT.DefaultSelection, event -> find(table));
    words.addListener(SWT.Modify, event -> outcome.setText(""));
    words.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            close.run();
          }
        });
    Ui.show(bar, false);
  }

  public void open() {
    Ui.show(bar, true);
    bar.getParent().layout(true, true);
    words.selectAll();
    words.setFocus();
  }

  private void find(Searched table) {
    String sought = words.getText().strip().toLowerCase(Locale.ROOT);
    // Somebody who types 842 means a unit or a value, sooner than the middle of 0.8429.
    Pattern start = Pattern.compile("(?<![\\d.])" + Pattern.quote(sought));
    boolean found =
        sought.isEmpty()
            || table.selectNext(text -> start.matcher(text.toLowerCase(Locale.ROOT)).find())
            || table.selectNext(text -> text.toLowerCase(Locale.ROOT).contains(sought));
    outcome.setText(found ? "" : "Nothing was found.");
    words.setFocus();
  }
}
