package org.deaworkbench.io.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The font that comes with PDFBox. It has Latin, Greek and Cyrillic. */
final class BundledFont {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final int FIRST_RIGHT_TO_LEFT = 0x590;
  private static final int LAST_RIGHT_TO_LEFT = 0x8ff;

  private final TrueTypeFont parsed;
  private final CmapLookup glyphs;

  BundledFont() throws IOException {
    try (InputStream file = PDDocument.class.getResourceAsStream(FILE)) {
      parsed = new TTFParser().parse(new RandomAccessReadBuffer(file));
    }
    // Without ligatures, text is set as it is measured, and can be searched.
    parsed.setEnableGsub(false);
    glyphs = parsed.getUnicodeCmapLookup();
  }

  PDType0Font embedIn(PDDocument document) throws IOException {
    return PDType0Font.load(document, parsed, true);
  }

  boolean has(int letter) {
    return glyphs.getGlyphId(letter) > 0
        && (letter < FIRST_RIGHT_TO_LEFT || letter > LAST_RIGHT_TO_LEFT);
  }
}
