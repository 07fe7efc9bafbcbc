package org.deaworkbench.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.io.summary.KeyFigure;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The top of any result: a few key figures, the verdict, the warnings, and what it assumes. */
public final class Summary {
  private static final int FIGURE_GROWTH = 5;

  private final FormToolkit toolkit;
  private final Composite area;
  private final Composite figures;
  private final Font large;
  private final Label verdict;
  private final Label details;
  private final WarningList warnings;
  private final ExpandableComposite assumptions;

  /** {@code buttons} fills a row beside the figures. */
  public Summary(
      Composite parent,
      FormToolkit toolkit,
      Session session,
      Runnable reflow,
      Consumer<Composite> buttons) {
    this.toolkit = toolkit;
    area = Ui.wrapping(toolkit.createComposite(parent), 1);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 3).applyTo(area);
    figures = Ui.wrapping(toolkit.createComposite(area), 1);
    RowLayoutFactory.fillDefaults().spacing(0).applyTo(figures);
    large =
        JFaceResources.managerFor(area)
            .create(
                FontDescriptor.createFrom(area.getFont())
                    .increaseHeight(FIGURE_GROWTH)
                    .setStyle(SWT.BOLD));
    Composite bar = toolkit.createComposite(area);
    buttons.accept(bar);
    GridLayoutFactory.fillDefaults().numColumns(bar.getChildren().length).applyTo(bar);
    Ui.show(bar, bar.getChildren().length > 0);
    verdict = Ui.wrapping(toolkit.createLabel(area, "", SWT.WRAP), 2);
    verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    details = Ui.wrapping(toolkit.createLabel(area, "", SWT.WRAP), 2);
    warnings = new WarningList(area, toolkit, session, reflow);
    assumptions =
        Ui.wrapping(
            toolkit.createExpandableComposite(
                area, ExpandableComposite.TWISTIE | ExpandableComposite.CLIENT_INDENT),
            2);
    assumptions.setText("What this assumes");
    assumptions.setClient(toolkit.createLabel(assumptions, "", SWT.WRAP));
    assumptions.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(event -> reflow.run()));
  }

  /** Takes no room without a result. */
  public void show(Optional<Result> result) {
    Ui.show(area, result.isPresent());
    result.ifPresent(this::fill);
  }

  private void fill(Result result) {
    fill(KeyFigure.of(result));
    say(verdict, result.getConclusion().stream().limit(1));
    say(details, result.getConclusion().stream().skip(1));
    warnings.show(result.getWarnings());
    ((Label) assumptions.getClient())
        .setText(Ui.literal(String.join("\n", result.getAssumptions())));
    Ui.show(assumptions, !result.getAssumptions().isEmpty());
  }

  /** The tiles are used again, or they would flicker while a budget is dragged. */
  private void fill(List<KeyFigure> shown) {
    Arrays.stream(figures.getChildren()).skip(shown.size()).forEach(Control::dispose);
    while (figures.getChildren().length < shown.size()) {
      Composite tile = toolkit.createComposite(figures);
      GridLayoutFactory.fillDefaults().spacing(0, 0).extendedMargins(0, 30, 0, 4).applyTo(tile);
      toolkit.createLabel(tile, "").setFont(large);
      toolkit.createLabel(tile, "");
    }
    for (int i = 0; i < shown.size(); i++) {
      Control[] labels = ((Composite) figures.getChildren()[i]).getChildren();
      ((Label) labels[0]).setText(shown.get(i).value());
      ((Label) labels[1]).setText(Ui.literal(shown.get(i).label()));
    }
  }

  private static void say(Label label, Stream<String> sentences) {
    label.setText(Ui.literal(sentences.collect(Collectors.joining(" "))));
    Ui.show(label, !label.getText().isEmpty());
  }
}
