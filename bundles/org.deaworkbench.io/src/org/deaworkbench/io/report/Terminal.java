package org.deaworkbench.io.report;

import org.apache.commons.text.WordUtils;

/** Prepares text for a terminal. */
public final class Terminal {
  private static final int LINE_WIDTH = 100;

  private Terminal() {}

  /** Without control characters, which in a user's text could move the cursor or worse. */
  public static String printable(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}+", " ") : text;
  }

  /** Printable, and folded into lines that are easy to read. */
  public static String paragraph(String text) {
    return WordUtils.wrap(printable(text), LINE_WIDTH, "\n", false);
  }

  /** The cells that the text takes up: none for an accent, and two for an East Asian character. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int character = text.codePointAt(i);
      boolean wide =
          character >= 0x2e80
              && (character <= 0xd7a3
                  || character >= 0xff01 && character <= 0xff60
                  || character >= 0x1f300);
      width +=
          wide
              ? 2
              : character >= 0x300 && Character.getType(character) == Character.NON_SPACING_MARK
                  ? 0
                  : 1;
    }
    return width;
  }
}
