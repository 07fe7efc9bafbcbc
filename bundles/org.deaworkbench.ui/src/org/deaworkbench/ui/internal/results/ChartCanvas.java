package org.deaworkbench.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.deaworkbench.io.chart.Drawing;
import org.deaworkbench.io.chart.Mark;
import org.deaworkbench.io.chart.Palette;
import org.deaworkbench.ui.internal.Pixels;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Paints a drawing at the screen's own resolution, in the theme's colours. */
public final class ChartCanvas {
  private final Canvas canvas;
  private boolean dark;
  private Optional<Function<Palette, Drawing>> source = Optional.empty();
  private Optional<Drawing> drawing = Optional.empty();
  private Optional<Image> image = Optional.empty();

  /** {@code onSelect} gets the rows of the units in a bar or a point that is clicked. */
  public ChartCanvas(Composite parent, Consumer<List<Integer>> onSelect) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(100, 60).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> forgetImage());
    canvas.addListener(SWT.Dispose, event -> forgetImage());
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.forceFocus();
          markAt(event).map(Mark::units).filter(units -> !units.isEmpty()).ifPresent(onSelect);
        });
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          Optional<Mark> mark = markAt(event);
          canvas.setToolTipText(Ui.literal(mark.map(Mark::text).orElse("")));
          canvas.setCursor(
              canvas
                  .getDisplay()
                  .getSystemCursor(
                      mark.filter(found -> !found.units().isEmpty()).isPresent()
                          ? SWT.CURSOR_HAND
                          : SWT.CURSOR_ARROW));
        });
  }

  boolean hasFocus() {
    return canvas.isFocusControl();
  }

  public void show(Function<Palette, Drawing> chart) {
    source = Optional.of(chart);
    drawing = Optional.empty();
    forgetImage();
    canvas.redraw();
  }

  private Optional<Mark> markAt(Event event) {
    return drawing.flatMap(shown -> shown.markAt(event.x, event.y));
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    if (source.isEmpty() || area.width < 40 || area.height < 40) {
      return;
    }
    if (drawing.isEmpty() || dark != Ui.isDark(canvas)) {
      dark = Ui.isDark(canvas);
      forgetImage();
      drawing = Optional.of(source.get().apply(dark ? Palette.dark(0x2b2d30) : Palette.LIGHT));
    }
    if (image.isEmpty()) {
      Drawing shown = drawing.get();
      image =
          Optional.of(
              new Image(
                  canvas.getDisplay(),
                  (ImageDataProvider)
                      zoom -> Pixels.of(shown.image(area.width, area.height, zoom / 100.0))));
    }
    gc.drawImage(image.get(), 0, 0);
  }

  private void forgetImage() {
    image.ifPresent(Image::dispose);
    image = Optional.empty();
  }
}
