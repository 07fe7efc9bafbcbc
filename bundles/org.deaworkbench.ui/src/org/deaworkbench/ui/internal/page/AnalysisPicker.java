package org.deaworkbench.ui.internal.page;

import java.util.Arrays;
import java.util.List;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A list of the study's analyses, which shows and changes the selected one. */
final class AnalysisPicker {
  private final Session session;
  private final Combo combo;

  AnalysisPicker(Composite parent, Session session) {
    this.session = session;
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText("The analysis that this page is about");
    GridDataFactory.swtDefaults().hint(330, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event ->
            session.study().getAnalyses().stream()
                .skip(Math.max(0, combo.getSelectionIndex()))
                .findFirst()
                .ifPresent(session::select));
    refresh();
  }

  void refresh() {
    List<Analysis> analyses = session.study().getAnalyses();
    String[] names = analyses.stream().map(Labels::text).toArray(String[]::new);
    if (!Arrays.equals(names, combo.getItems())) {
      combo.setItems(names);
    }
    session.analysis().map(analyses::indexOf).ifPresent(combo::select);
    combo.setVisible(names.length > 0);
  }
}
