package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class DarkThemeTest extends WorkbenchCase {
  @AfterEach
  void backToLight() {
    theme("Light");
  }

  @Test
  void valuesLinksAndDisabledButtonsCanBeToldApart() throws IOException {
    theme("Dark");
    openGas();
    Text name = Robot.field(current(), Text.class, study(), Literals.STUDY__NAME);
    Robot.waitFor("white values", () -> name.getForeground().getRGB().getHSB()[2] > 0.95);
    Color link = Robot.find(current(), Hyperlink.class, any -> true).getForeground();
    assertTrue(link.getBlue() > link.getRed() + 80, link.toString());
    Button button = Robot.button(show("Analyses"), "Remove");
    int enabled = contrast(button);
    button.setEnabled(false);
    Robot.waitFor("a dimmed button", () -> contrast(button) < 0.7 * enabled);
  }

  @Test
  void theThemeChangesAfterASelectedResultWasReplaced() throws IOException {
    openGas();
    run();
    Robot.select(resultTable(), 4);
    Robot.view(current(), "Budgets");
    Robot.select(resultTable(), 1);
    Robot.view(current(), "Plan");
    Robot.select(resultTable(), 4);
    Robot.find(current(), Text.class, any -> true).setText("G0");
    run();
    theme("Dark");
    assertTrue(Ui.isDark(resultTable()));
    Label count =
        Robot.find(current(), Label.class, label -> label.getText().startsWith("9 of 20 rows"));
    Robot.waitFor("light text", () -> count.getForeground().getRGB().getHSB()[2] > 0.8);
    assertEquals("G05", resultTable().getSelection()[0].getText(0));
  }

  /** Between the lightest and the darkest pixel across the middle of the button on the screen. */
  private static int contrast(Button button) {
    Robot.settle();
    Point size = button.getSize();
    Point corner = button.toDisplay(0, 0);
    Image image = new Image(button.getDisplay(), size.x, size.y);
    GC screen = new GC(button.getDisplay());
    screen.copyArea(image, corner.x, corner.y);
    screen.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    IntSummaryStatistics greens =
        IntStream.range(10, size.x - 10)
            .map(x -> pixels.palette.getRGB(pixels.getPixel(x, size.y / 2)).green)
            .summaryStatistics();
    return greens.getMax() - greens.getMin();
  }
}
