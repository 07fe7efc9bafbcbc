package org.deaworkbench.ui.internal.whatif;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A slider whose track marks the stretch that has a plan, which the system's own can't. */
final class Track {
  /** What the user does with it. Places are shares of the way, from 0 to 1. */
  interface Gestures {
    void drag(double place);

    void drop();

    void step(int steps);
  }

  private static final int HEIGHT = 28;
  private static final int KNOB = 9;
  private static final int BAND = 8;
  private static final int PAGE = 10;

  private final Canvas canvas;
  private double knob;
  private double noChange;
  private boolean marked;
  private List<Double> workable = List.of();
  private boolean dragging;

  Track(Composite parent, FormToolkit toolkit, Budget budget, Gestures gestures) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    toolkit.adapt(canvas, false, false);
    canvas.setData(budget);
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = Labels.text(budget)));
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).hint(100, HEIGHT).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    Listener drag =
        event -> {
          if (event.type == SWT.MouseDown && event.button == 1) {
            canvas.forceFocus();
            dragging = true;
          }
          if (dragging) {
            gestures.drag((double) (event.x - KNOB - 2) / length());
          }
        };
    canvas.addListener(SWT.MouseDown, drag);
    canvas.addListener(SWT.MouseMove, drag);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          dragging = false;
          gestures.drop();
        });
    Map<Integer, Integer> keys =
        Map.of(SWT.ARROW_LEFT, -1, SWT.ARROW_RIGHT, 1, SWT.PAGE_DOWN, -PAGE, SWT.PAGE_UP, PAGE);
    canvas.addListener(
        SWT.KeyDown,
        event -> Optional.ofNullable(keys.get(event.keyCode)).ifPresent(gestures::step));
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
  }

  boolean isDragged() {
    return dragging;
  }

  void place(double total, double unchanged) {
    knob = total;
    noChange = unchanged;
    canvas.redraw();
  }

  /** The two ends of the stretch, or none if no total has a plan; empty while that is not known. */
  void mark(Optional<List<Double>> ends) {
    marked = ends.isPresent();
    workable = ends.orElse(List.of());
    canvas.redraw();
  }

  private void paint(GC gc) {
    boolean dark = Ui.isDark(canvas);
    int middle = HEIGHT / 2;
    gc.setBackground(canvas.getParent().getBackground());
    gc.fillRectangle(canvas.getClientArea());
    gc.setAntialias(SWT.ON);
    gc.setBackground(Ui.color(marked ? dark ? 0x7a4434 : 0xf0c4b4 : dark ? 0x4a4f55 : 0xd5dae0));
    gc.fillRoundRectangle(x(0), middle - BAND / 4, length(), BAND / 2, BAND / 2, BAND / 2);
    if (!workable.isEmpty()) {
      // Thicker too, for those who can't tell the colours apart.
      gc.setBackground(Ui.color(0x009e73));
      gc.fillRectangle(
          x(workable.get(0)) - 1,
          middle - BAND / 2 - 1,
          x(workable.get(1)) - x(workable.get(0)) + 2,
          BAND + 2);
    }
    gc.setForeground(Ui.color(dark ? 0xe6e9ed : 0x24292f));
    gc.drawLine(x(noChange), 2, x(noChange), HEIGHT - 3);
    gc.setBackground(Ui.color(canvas.isFocusControl() ? 0x56b4e9 : 0xffffff));
    gc.fillOval(x(knob) - KNOB, middle - KNOB, 2 * KNOB, 2 * KNOB);
    gc.setLineWidth(2);
    gc.setForeground(Ui.color(0x0072b2));
    gc.drawOval(x(knob) - KNOB, middle - KNOB, 2 * KNOB, 2 * KNOB);
  }

  private int x(double place) {
    return KNOB + 2 + (int) Math.round(Math.max(0, Math.min(1, place)) * length());
  }

  private int length() {
    return Math.max(1, canvas.getSize().x - 2 * KNOB - 4);
  }
}
