package org.deaworkbench.ui.internal.results;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.deaworkbench.io.chart.Drawing;
import org.deaworkbench.io.chart.Palette;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Paints a drawing at the screen's own resolution, in the theme's colours. */
public final class ChartCanvas {
  private final Canvas canvas;
  private Optional<Function<Palette, Drawing>> source = Optional.empty();
  private Optional<Drawing> drawing = Optional.empty();
  private Optional<Image> image = Optional.empty();

  public ChartCanvas(Composite parent, IntConsumer onSelect) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(100, 60).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> forgetImage());
    canvas.addListener(SWT.Dispose, event -> forgetImage());
    canvas.addListener(
        SWT.MouseDown,
        event -> drawing.ifPresent(shown -> shown.rowAt(event.x, event.y).ifPresent(onSelect)));
  }

  public void show(Function<Palette, Drawing> chart) {
    source = Optional.of(chart);
    drawing = Optional.empty();
    forgetImage();
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    if (source.isEmpty() || area.width < 40 || area.height < 40) {
      return;
    }
    if (drawing.isEmpty()) {
      drawing =
          Optional.of(
              source.get().apply(Ui.isDark(canvas) ? Palette.dark(0x2b2d30) : Palette.LIGHT));
    }
    if (image.isEmpty()) {
      Drawing shown = drawing.get();
      image =
          Optional.of(
              new Image(
                  canvas.getDisplay(),
                  (ImageDataProvider)
                      zoom -> pixels(shown.image(area.width, area.height, zoom / 100.0))));
    }
    gc.drawImage(image.get(), 0, 0);
  }

  private void forgetImage() {
    image.ifPresent(Image::dispose);
    image = Optional.empty();
  }

  private static ImageData pixels(BufferedImage picture) {
    ImageData data =
        new ImageData(
            picture.getWidth(), picture.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
    int[] line = new int[picture.getWidth()];
    for (int y = 0; y < picture.getHeight(); y++) {
      picture.getRaster().getDataElements(0, y, line.length, 1, line);
      data.setPixels(0, y, line.length, line, 0);
    }
    return data;
  }
}
