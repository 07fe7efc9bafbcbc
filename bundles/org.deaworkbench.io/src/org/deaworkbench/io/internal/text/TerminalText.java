package org.deaworkbench.io.internal.text;

import org.apache.commons.text.WordUtils;

/** Does the work of the public {@code Terminal}, whose Javadoc says what each method gives. */
public final class TerminalText {
  private static final int LINE_WIDTH = 100;

  private TerminalText() {}

  public static String printable(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return text.replaceAll("\\p{Cc}+", " ");
      }
    }
    return text;
  }

  public static String paragraph(String text) {
    return WordUtils.wrap(printable(text), LINE_WIDTH, "\n", false);
  }

  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int character = text.codePointAt(i);
      i += Character.charCount(character);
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
