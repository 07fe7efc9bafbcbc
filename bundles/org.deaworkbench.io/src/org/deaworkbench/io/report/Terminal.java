package org.deaworkbench.io.report;

import org.deaworkbench.io.internal.text.TerminalText;

/** Prepares text for a terminal. */
public final class Terminal {
  private Terminal() {}

  /** Without control characters, which in a user's text could move the cursor or worse. */
  public static String printable(String text) {
    return TerminalText.printable(text);
  }

  /** Printable, and folded into lines that are easy to read. */
  public static String paragraph(String text) {
    return TerminalText.paragraph(text);
  }

  /** The cells that the text takes up: none for an accent, and two for an East Asian character. */
  public static int width(String text) {
    return TerminalText.width(text);
  }
}
