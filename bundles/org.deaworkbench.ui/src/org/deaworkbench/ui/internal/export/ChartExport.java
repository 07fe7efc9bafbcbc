package org.deaworkbench.ui.internal.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import javax.imageio.ImageIO;
import org.deaworkbench.io.chart.Drawing;
import org.deaworkbench.io.chart.Exhibit;
import org.deaworkbench.io.chart.Palette;
import org.deaworkbench.model.AtomicFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.ui.internal.Pixels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.export.ExportDialog.Kind;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.widgets.Shell;

/** Takes a chart elsewhere. It is drawn for paper, whatever the theme and the window's size. */
public final class ChartExport {
  private static final Kind SVG = new Kind("Drawing that scales", ".svg");
  private static final int WIDTH = 800;
  private static final int HEIGHT = 450;
  private static final int ZOOM = 2;

  private ChartExport() {}

  public static void copy(Exhibit exhibit, OptionalInt selected) {
    Ui.copy(
        Pixels.of(draw(exhibit, selected).image(WIDTH, HEIGHT, ZOOM)), ImageTransfer.getInstance());
  }

  /** The suggestion has no ending. */
  public static void ask(Shell shell, Path suggestion, Exhibit exhibit, OptionalInt selected) {
    new ExportDialog(shell, "Save the chart", List.of(new Kind("Picture", ".png"), SVG), suggestion)
        .ask()
        .ifPresent(file -> save(draw(exhibit, selected), file));
  }

  private static Drawing draw(Exhibit exhibit, OptionalInt selected) {
    return exhibit.painter().draw(Palette.LIGHT, selected).titled(exhibit.title());
  }

  private static void save(Drawing drawing, Path file) {
    try {
      AtomicFiles.write(
          file,
          out -> {
            if (SVG.ends(file.toString())) {
              out.write(drawing.svg(WIDTH, HEIGHT, "chart").getBytes(StandardCharsets.UTF_8));
            } else {
              ImageIO.write(drawing.image(WIDTH, HEIGHT, ZOOM), "png", out);
            }
          });
    } catch (InvalidInputException e) {
      Ui.showError("The chart was not saved", e.getMessage());
    }
  }
}
