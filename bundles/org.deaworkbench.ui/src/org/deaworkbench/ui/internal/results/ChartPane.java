package org.deaworkbench.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.deaworkbench.io.chart.FrontierChart;
import org.deaworkbench.io.chart.ResultCharts;
import org.deaworkbench.io.chart.UnitChart;
import org.deaworkbench.io.report.Cells;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Chart;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A choice among a result's charts, and the chosen one. */
final class ChartPane {
  private static final String UNIT = "The selected unit against its target";
  private static final String FRONTIER = "The frontier in two factors";

  private final Combo choice;
  private final Combo across;
  private final Combo up;
  private final Label caption;
  private final ChartCanvas canvas;
  private Result result;
  private OptionalInt row = OptionalInt.empty();

  /** {@code onSelect} gets the row of a unit that is clicked. */
  ChartPane(Composite parent, FormToolkit toolkit, IntConsumer onSelect) {
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 4).applyTo(parent);
    choice = Ui.wrapping(new Combo(parent, SWT.READ_ONLY), 3);
    caption = Ui.wrapping(toolkit.createLabel(parent, "", SWT.WRAP), 3);
    up = Ui.wrapping(new Combo(parent, SWT.READ_ONLY), 1);
    across = Ui.wrapping(new Combo(parent, SWT.READ_ONLY), 2);
    up.setToolTipText("The factor going up");
    across.setToolTipText("The factor going across");
    canvas =
        new ChartCanvas(
            parent,
            clicked -> {
              if (isAboutUnits()) {
                onSelect.accept(clicked);
              }
            });
    Stream.of(choice, across, up)
        .forEach(combo -> combo.addListener(SWT.Selection, event -> draw()));
  }

  void show(Result shown) {
    result = shown;
    List<String> titles =
        new ArrayList<>(result.getCharts().stream().map(Chart::getTitle).toList());
    if (UnitChart.appliesTo(result)) {
      titles.addAll(List.of(UNIT, FRONTIER));
    }
    Ui.offer(choice, titles, 0);
    List<String> factors = FrontierChart.factors(result).stream().map(Column::getLabel).toList();
    Ui.offer(across, factors, FrontierChart.firstWithSign(result, -1));
    Ui.offer(up, factors, FrontierChart.firstWithSign(result, 1));
  }

  boolean isEmpty() {
    return choice.getItemCount() == 0;
  }

  void select(OptionalInt unitRow) {
    row = unitRow;
    if (!isEmpty()) {
      draw();
    }
  }

  private boolean isAboutUnits() {
    int index = choice.getSelectionIndex();
    return index >= result.getCharts().size()
        || Results.unitTables(result)
            .contains(result.getCharts().get(index).getAlong().eContainer());
  }

  private void draw() {
    int index = choice.getSelectionIndex();
    int extra = index - result.getCharts().size();
    Result shown = result;
    OptionalInt selected = isAboutUnits() ? row : OptionalInt.empty();
    if (extra < 0) {
      canvas.show(palette -> ResultCharts.draw(shown.getCharts().get(index), palette, selected));
    } else if (extra == 0) {
      canvas.show(palette -> UnitChart.draw(shown, selected.orElse(0), palette));
      caption.setText(Ui.literal(text("unit") + ". Its peers: " + text("peers")));
    } else {
      canvas.show(
          palette ->
              FrontierChart.draw(
                  shown, across.getSelectionIndex(), up.getSelectionIndex(), palette, selected));
    }
    Ui.show(caption, extra == 0);
    Ui.show(across, extra == 1);
    Ui.show(up, extra == 1);
    choice.getParent().layout(true, true);
  }

  private String text(String path) {
    return new Cells(Results.column(result, path).orElseThrow()).shown(row.orElse(0));
  }
}
