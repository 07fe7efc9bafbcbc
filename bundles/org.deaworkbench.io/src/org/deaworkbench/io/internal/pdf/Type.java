package org.deaworkbench.io.internal.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.deaworkbench.io.internal.text.SystemFonts;
import org.deaworkbench.io.internal.text.TerminalText;

/** Measures and sets text: in the bundled font if that has all its letters. */
final class Type {
  /** A size in points, and a weight. */
  record Style(float size, boolean bold) {
    float leading() {
      return 1.4f * size;
    }
  }

  private final BundledFont bundled = new BundledFont();
  private final PDType0Font font;
  private final OtherScripts others;
  private final Map<Integer, Float> widths = new HashMap<>();

  Type(PDDocument document) throws IOException {
    font = bundled.embedIn(document);
    others = new OtherScripts(document);
  }

  float width(String text, Style style) {
    return needsOtherFonts(text)
        ? others.width(text, style)
        : style.size()
            * (float)
                inBundledLetters(text)
                    .codePoints()
                    .mapToDouble(letter -> widths.computeIfAbsent(letter, this::width))
                    .sum();
  }

  /** Breaks between words, and within one that is too long for a line. */
  List<String> wrap(String text, Style style, float room) {
    List<String> lines = new ArrayList<>();
    String rest = TerminalText.printable(text).strip();
    while (rest.length() > 1 && width(rest, style) > room) {
      int end = fittingEnd(rest, style, room);
      int space = rest.lastIndexOf(' ', end);
      end = space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(rest);
    return lines;
  }

  void set(PDPageContentStream page, String text, Style style, float x, float baseline)
      throws IOException {
    if (text.isEmpty()) {
      return;
    }
    boolean other = needsOtherFonts(text);
    // There is no bold face, so the letters get a stroke.
    page.setLineWidth(style.size() / 28);
    page.beginText();
    page.setRenderingMode(style.bold() && !other ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    page.newLineAtOffset(x, baseline);
    if (other) {
      others.show(page, text, style);
    } else {
      page.setFont(font, style.size());
      page.showText(inBundledLetters(text));
    }
    page.endText();
  }

  /** By bisection, since each try in another script has to be laid out. One letter always fits. */
  private int fittingEnd(String text, Style style, float room) {
    int fitting = 1;
    int tooMany = text.codePointCount(0, text.length());
    while (tooMany - fitting > 1) {
      int middle = (fitting + tooMany) / 2;
      if (width(text.substring(0, text.offsetByCodePoints(0, middle)), style) <= room) {
        fitting = middle;
      } else {
        tooMany = middle;
      }
    }
    return text.offsetByCodePoints(0, fitting);
  }

  /** Completes the fonts, after the last text. */
  void finish() throws IOException {
    others.finish();
  }

  private float width(int letter) {
    try {
      return font.getStringWidth(Character.toString(letter)) / 1000;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean needsOtherFonts(String text) {
    return SystemFonts.areAvailable() && !text.codePoints().allMatch(bundled::has);
  }

  private String inBundledLetters(String text) {
    return SystemFonts.areAvailable()
        ? text
        : text.codePoints()
            .map(letter -> bundled.has(letter) ? letter : '?')
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
  }
}
