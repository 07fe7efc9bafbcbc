package org.deaworkbench.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.deaworkbench.io.chart.Exhibit;
import org.deaworkbench.io.chart.FrontierChart;
import org.deaworkbench.io.chart.UnitChart;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.SessionHost;
import org.deaworkbench.ui.internal.export.ChartExport;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** One of a result's charts, with the ways to take it elsewhere. */
final class ChartPane {
  private static final String UNIT = "The unit against its target";

  final Composite area;
  private final Label caption;
  private final Composite axes;
  private final Combo across;
  private final Combo up;
  private final ChartCanvas canvas;
  private List<Supplier<Exhibit>> exhibits = List.of();
  private UnitRows units;
  private int chosen;
  private OptionalInt row = OptionalInt.empty();

  /** {@code onSelect} gets the row of a unit that is clicked. */
  ChartPane(Composite parent, FormToolkit toolkit, SessionHost host, IntConsumer onSelect) {
    area = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 4).applyTo(area);
    caption = Ui.wrapping(toolkit.createLabel(area, "", SWT.WRAP), 1);
    Ui.button(area, "Copy", this::copy).setToolTipText("Copy the chart as a picture");
    Ui.button(
            area,
            "Save...",
            () ->
                ChartExport.ask(
                    area.getShell(), host.suggestFile(exhibit().title()), exhibit(), row))
        .setToolTipText("Save the chart as PNG or SVG");
    axes = Ui.wrapping(toolkit.createComposite(area), 3);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(axes);
    across = axis(toolkit, "Across");
    up = axis(toolkit, "Up");
    // Each click on a bar of several units goes on to the next of them.
    canvas =
        new ChartCanvas(
            area,
            rows -> onSelect.accept(rows.get((rows.indexOf(row.orElse(-1)) + 1) % rows.size())));
  }

  /** Returns the titles of the charts. */
  List<String> offer(Result result) {
    units = new UnitRows(result);
    exhibits = new ArrayList<>();
    Exhibit.of(result).forEach(exhibit -> exhibits.add(() -> exhibit));
    if (UnitChart.appliesTo(result)) {
      List<String> factors = FrontierChart.factors(result).stream().map(Column::getKey).toList();
      Ui.offer(across, factors, FrontierChart.firstWithSign(result, -1));
      Ui.offer(up, factors, FrontierChart.firstWithSign(result, 1));
      exhibits.add(
          () ->
              new Exhibit(
                  UNIT,
                  (palette, selected) -> UnitChart.draw(result, selected.orElse(0), palette)));
      exhibits.add(
          () -> FrontierChart.of(result, across.getSelectionIndex(), up.getSelectionIndex()));
    }
    return exhibits.stream().map(exhibit -> exhibit.get().title()).toList();
  }

  void show(int position, OptionalInt selected) {
    chosen = position;
    row = selected;
    if (!exhibits.isEmpty()) {
      Exhibit exhibit = exhibit();
      canvas.show(palette -> exhibit.painter().draw(palette, selected));
      caption.setText(Ui.literal(exhibit.title()));
      Ui.show(axes, exhibit.title().equals(FrontierChart.TITLE));
      area.layout(true, true);
    }
  }

  boolean hasFocus() {
    return canvas.hasFocus();
  }

  void copy() {
    ChartExport.copy(exhibit(), row);
  }

  private Exhibit exhibit() {
    Exhibit exhibit = exhibits.get(chosen).get();
    return exhibit.title().equals(UNIT)
        ? new Exhibit(units.label(row.orElse(0)) + " against its target", exhibit.painter())
        : exhibit;
  }

  private Combo axis(FormToolkit toolkit, String name) {
    toolkit.createLabel(axes, name);
    Combo factor = Ui.wrapping(new Combo(axes, SWT.READ_ONLY), 1);
    factor.addListener(SWT.Selection, event -> show(chosen, row));
    return factor;
  }
}
