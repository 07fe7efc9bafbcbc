package org.deaworkbench.io.internal.text;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** This machine's fonts, which charts need, and a PDF for scripts that its own font lacks. */
public final class SystemFonts {
  public static final String NONE_FOUND =
      "The charts are left out, since Java finds no font on this machine. Install one, such as with"
          + " the packages fontconfig and fonts-dejavu-core.";

  private static final boolean AVAILABLE = probe();

  private SystemFonts() {}

  public static boolean areAvailable() {
    return AVAILABLE;
  }

  /** Java falls back on the other fonts for letters that this one lacks. */
  public static Font sansSerif(boolean bold) {
    return new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1);
  }

  private static boolean probe() {
    try {
      return sansSerif(false)
              .deriveFont(12f)
              .getStringBounds("a", new FontRenderContext(null, true, true))
              .getWidth()
          > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      // Each version of Java fails in its own way.
      return false;
    }
  }
}
