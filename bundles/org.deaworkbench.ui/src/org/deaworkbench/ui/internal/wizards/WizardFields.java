package org.deaworkbench.ui.internal.wizards;

import java.util.List;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Adds labelled fields to a grid. Each reports its changes in the same way. */
record WizardFields(Composite parent, Runnable onChange) {
  Combo choice(String label, List<String> items) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = Ui.wrapping(new Combo(parent, SWT.READ_ONLY), 1);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> onChange.run());
    return combo;
  }

  Text text(String label, String hint) {
    new Label(parent, SWT.NONE).setText(label);
    Text text = Ui.wrapping(new Text(parent, SWT.BORDER), 1);
    text.setMessage(hint);
    text.addListener(SWT.Modify, event -> onChange.run());
    return text;
  }

  Button box(String label, int span) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(label);
    GridDataFactory.swtDefaults().span(span, 1).applyTo(box);
    box.addListener(SWT.Selection, event -> onChange.run());
    return box;
  }

  /** For messages, which are often too long for the page's title. */
  Text messages(int span) {
    Text text = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .span(span, 1)
        .hint(100, 3 * text.getLineHeight() + 4)
        .applyTo(text);
    return text;
  }
}
