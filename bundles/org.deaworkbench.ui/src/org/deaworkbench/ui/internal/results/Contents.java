package org.deaworkbench.ui.internal.results;

import java.util.List;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A result's tables, or its charts, listed by title. */
final class Contents {
  private final String name;
  private final Label heading;
  private final org.eclipse.swt.widgets.List list;
  private int chosen;

  Contents(Composite parent, FormToolkit toolkit, String name, Runnable onChoice) {
    this.name = name;
    heading = toolkit.createLabel(parent, name);
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    list =
        new org.eclipse.swt.widgets.List(
            parent, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    toolkit.adapt(list, false, false);
    GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(list);
    list.addListener(
        SWT.Selection,
        event -> {
          if (list.getSelectionIndex() >= 0) {
            chosen = list.getSelectionIndex();
            onChoice.run();
          }
        });
  }

  /** Keeps the choice if the new titles have it too. */
  void offer(List<String> titles) {
    chosen = chosen < list.getItemCount() ? Math.max(0, titles.indexOf(list.getItem(chosen))) : 0;
    list.setItems(titles.toArray(String[]::new));
    heading.setText(name + " (" + titles.size() + ")");
    // The room is shared by the lengths of the lists.
    ((GridData) list.getLayoutData()).heightHint = titles.size() * list.getItemHeight();
    Ui.show(heading, !titles.isEmpty());
    Ui.show(list, !titles.isEmpty());
  }

  int chosen() {
    return chosen;
  }

  boolean isEmpty() {
    return list.getItemCount() == 0;
  }

  /** The choice is marked only while it is in sight. */
  void mark(boolean inSight) {
    if (inSight) {
      list.select(chosen);
    } else {
      list.deselectAll();
    }
  }
}
