package org.deaworkbench.ui.internal.page;

import java.util.Optional;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Advice;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Offers to apply a refusal's advice. It takes room only while the selected analysis has some. */
public final class AdviceBar {
  private final Session session;
  private final Composite bar;
  private final Label changes;

  /** {@code afterwards} is run once the advice is applied; {@code reflow} lays the page out. */
  public AdviceBar(
      Composite parent,
      FormToolkit toolkit,
      int columns,
      Session session,
      Runnable afterwards,
      Runnable reflow) {
    this.session = session;
    bar = Ui.wrapping(toolkit.createComposite(parent), columns);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).applyTo(bar);
    Ui.button(
        bar,
        "Apply the advice",
        () -> {
          // Typing that is committed now may make the advice out of date.
          if (session.host().commitTyping() && advice().isPresent()) {
            advice().get().apply();
            afterwards.run();
          }
        });
    changes = Ui.wrapping(toolkit.createLabel(bar, "", SWT.WRAP), 1);
    refresh();
    session.listen(
        bar,
        change -> {
          if (change != Session.Change.TYPING && refresh()) {
            reflow.run();
          }
        });
  }

  private boolean refresh() {
    String before = changes.getText();
    changes.setText(advice().map(advice -> Ui.literal(advice.summary() + ".")).orElse(""));
    Ui.show(bar, !changes.getText().isEmpty());
    return !before.equals(changes.getText());
  }

  private Optional<Advice> advice() {
    return session.analysis().flatMap(session.runs()::advice);
  }
}
