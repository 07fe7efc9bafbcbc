package org.deaworkbench.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.model.advice.Remedy;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.WorkbenchWording;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** A result's warnings, a line for each until they are unfolded, with their remedies as buttons. */
final class WarningList {
  private static final int MOST_FOLDED = 3;

  private final Composite area;
  private final FormToolkit toolkit;
  private final Session session;
  private final Runnable reflow;
  private List<String> shown = List.of();
  private boolean unfolded;

  WarningList(Composite parent, FormToolkit toolkit, Session session, Runnable reflow) {
    this.toolkit = toolkit;
    this.session = session;
    this.reflow = reflow;
    area = Ui.wrapping(toolkit.createComposite(parent), 2);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 2).applyTo(area);
    Ui.show(area, false);
  }

  void show(List<String> warnings) {
    if (!warnings.equals(shown)) {
      shown = List.copyOf(warnings);
      fill();
    }
  }

  private void fill() {
    Arrays.stream(area.getChildren()).forEach(Control::dispose);
    for (String warning :
        shown.subList(0, unfolded ? shown.size() : Math.min(MOST_FOLDED, shown.size()))) {
      Label icon = toolkit.createLabel(area, "");
      icon.setImage(Ui.image("problems"));
      GridDataFactory.swtDefaults()
          .align(SWT.BEGINNING, unfolded ? SWT.BEGINNING : SWT.CENTER)
          .applyTo(icon);
      Label text =
          Ui.wrapping(
              toolkit.createLabel(
                  area, Ui.literal("Warning: " + warning), unfolded ? SWT.WRAP : SWT.NONE),
              1);
      text.setToolTipText(Ui.literal(warning));
      if (!addRemedy(warning)) {
        ((GridData) text.getLayoutData()).horizontalSpan = 2;
      }
    }
    Hyperlink fold =
        toolkit.createHyperlink(
            area,
            unfolded
                ? "Fold the warnings"
                : shown.size() > 1
                    ? "Read all " + shown.size() + " warnings in full"
                    : "Read it in full",
            SWT.NONE);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(fold);
    fold.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(
            event ->
                Ui.later(
                    area,
                    () -> {
                      unfolded = !unfolded;
                      fill();
                      reflow.run();
                    })));
    Ui.show(area, !shown.isEmpty());
  }

  /** A result keeps only words, so a remedy is known by the words that the workbench has for it. */
  private boolean addRemedy(String warning) {
    Optional<Remedy.InStudy> remedy =
        session.analysis().stream()
            .flatMap(WarningList::remedies)
            .filter(each -> warning.contains(each.in(WorkbenchWording.INSTANCE)))
            .findFirst();
    if (remedy.isPresent()) {
      String words = remedy.get().in(WorkbenchWording.INSTANCE);
      Ui.button(
          area,
          Ui.literal(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1)),
          () -> Ui.later(area, () -> apply(remedy.get())));
      return true;
    }
    if (warning.contains(WorkbenchWording.INSTANCE.checkData())) {
      Ui.button(area, "Look at the suspects", () -> session.host().showPage("Check"));
      return true;
    }
    return false;
  }

  private void apply(Remedy.InStudy remedy) {
    session
        .analysis()
        .filter(analysis -> remedy.setting().getEContainingClass().isInstance(analysis))
        .ifPresent(
            analysis -> {
              new Edits(session)
                  .set(
                      analysis,
                      remedy.setting(),
                      remedy.isSwitch() ? Optional.of(true) : remedy.choice());
              session.host().run();
            });
  }

  private static Stream<Remedy.InStudy> remedies(Analysis analysis) {
    return analysis.eClass().getEAllAttributes().stream()
        .filter(setting -> !setting.isMany())
        .flatMap(
            setting ->
                setting.getEType() instanceof EEnum type
                    ? type.getELiterals().stream()
                        .map(
                            literal ->
                                new Remedy.InStudy(setting, Optional.of(literal.getInstance())))
                    : Stream.of(new Remedy.InStudy(setting, Optional.empty()))
                        .filter(Remedy.InStudy::isSwitch));
  }
}
