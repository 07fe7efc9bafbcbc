package org.deaworkbench.io.internal.pdf;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.deaworkbench.io.internal.text.TerminalText;

/**
 * Measures and sets text. The font that comes with PDFBox has Latin, Greek and Cyrillic. Text in
 * any other script is drawn in outlines, from this machine's fonts.
 */
final class Type {
  /** A size in points, and a weight. */
  record Style(float size, boolean bold) {
    float leading() {
      return 1.4f * size;
    }
  }

  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final int FIRST_RIGHT_TO_LEFT = 0x590;
  private static final int LAST_RIGHT_TO_LEFT = 0x8ff;

  private final PDType0Font font;
  private final CmapLookup glyphs;
  private final Map<Integer, Float> widths = new HashMap<>();

  Type(PDDocument document) throws IOException {
    try (InputStream file = PDDocument.class.getResourceAsStream(FONT)) {
      TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(file));
      // Without ligatures, text is set as it is measured, and can be searched.
      parsed.setEnableGsub(false);
      glyphs = parsed.getUnicodeCmapLookup();
      font = PDType0Font.load(document, parsed, true);
    }
  }

  float width(String text, Style style) {
    return isInFont(text)
        ? style.size()
            * (float)
                text.codePoints()
                    .mapToDouble(letter -> widths.computeIfAbsent(letter, this::width))
                    .sum()
        : layout(text, style).getAdvance();
  }

  /** Breaks between words, and within one that is too long for a line. */
  List<String> wrap(String text, Style style, float room) {
    List<String> lines = new ArrayList<>();
    String rest = TerminalText.printable(text).strip();
    while (rest.length() > 1 && width(rest, style) > room) {
      int end = rest.offsetByCodePoints(0, 1);
      while (end < rest.length()
          && width(rest.substring(0, rest.offsetByCodePoints(end, 1)), style) <= room) {
        end = rest.offsetByCodePoints(end, 1);
      }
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
    if (!isInFont(text)) {
      outline(page, layout(text, style), x, baseline);
    } else if (!text.isEmpty()) {
      // There is no bold face, so the letters get a stroke.
      page.setLineWidth(style.size() / 28);
      page.beginText();
      page.setFont(font, style.size());
      page.setRenderingMode(style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
      page.newLineAtOffset(x, baseline);
      page.showText(text);
      page.endText();
    }
  }

  private float width(int letter) {
    try {
      return font.getStringWidth(Character.toString(letter)) / 1000;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean isInFont(String text) {
    return text.codePoints()
        .allMatch(
            letter ->
                glyphs.getGlyphId(letter) > 0
                    && (letter < FIRST_RIGHT_TO_LEFT || letter > LAST_RIGHT_TO_LEFT));
  }

  private static TextLayout layout(String text, Style style) {
    return new TextLayout(
        text,
        new Font(Font.SANS_SERIF, style.bold() ? Font.BOLD : Font.PLAIN, 1)
            .deriveFont(style.size()),
        new FontRenderContext(null, true, true));
  }

  private static void outline(PDPageContentStream page, TextLayout text, float x, float baseline)
      throws IOException {
    PathIterator path =
        text.getOutline(new AffineTransform(1, 0, 0, -1, x, baseline)).getPathIterator(null, 0.02);
    boolean any = !path.isDone();
    for (float[] point = new float[6]; !path.isDone(); path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
        default -> page.closePath();
      }
    }
    if (any) {
      page.fill();
    }
  }
}
