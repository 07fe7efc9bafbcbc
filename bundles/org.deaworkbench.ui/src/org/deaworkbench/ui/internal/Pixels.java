package org.deaworkbench.ui.internal;

import java.awt.image.BufferedImage;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Hands what Java's own graphics drew to SWT. */
public final class Pixels {
  private Pixels() {}

  /** The picture holds each pixel's red, green and blue in one integer. */
  public static ImageData of(BufferedImage picture) {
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
