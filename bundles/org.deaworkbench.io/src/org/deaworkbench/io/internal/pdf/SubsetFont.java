package org.deaworkbench.io.internal.pdf;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/**
 * A Type 3 font of up to 255 shapes, each with the text that it stands for. PDFBox embeds only
 * TrueType and can't join letters, while Java gives the outlines of any font, already joined.
 */
final class SubsetFont extends PDType3Font {
  /** The units of a shape in one em. */
  static final int EM = 1000;

  private static final int MOST_SHAPES = 255;
  private static final int MOST_IN_A_BLOCK = 100;

  private final PDDocument document;
  private final List<String> texts = new ArrayList<>();
  private final COSArray widths = new COSArray();
  private final COSArray names = new COSArray(List.of(COSInteger.ONE));
  private final COSDictionary shapes = new COSDictionary();

  SubsetFont(PDDocument document) throws IOException {
    super(dictionary());
    this.document = document;
  }

  boolean isFull() {
    return texts.size() == MOST_SHAPES;
  }

  /** Returns the character that shows the shape, whose y axis points down. */
  char add(Shape shape, int width, String text) throws IOException {
    texts.add(text);
    widths.add(COSInteger.get(width));
    COSName name = COSName.getPDFName("g" + texts.size());
    names.add(name);
    Rectangle box = shape.getBounds();
    shapes.setItem(
        name,
        stream(
            width
                + " 0 "
                + box.x
                + " "
                + (-box.y - box.height)
                + " "
                + (box.x + box.width)
                + " "
                + -box.y
                + " d1\n"
                + path(shape)));
    return (char) texts.size();
  }

  /** Writes the font's tables, once it has all its shapes. */
  void finish() throws IOException {
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    COSDictionary font = getCOSObject();
    font.setItem(COSName.ENCODING, encoding);
    font.setItem(COSName.CHAR_PROCS, shapes);
    font.setInt(COSName.FIRST_CHAR, 1);
    font.setInt(COSName.LAST_CHAR, texts.size());
    font.setItem(COSName.WIDTHS, widths);
    font.setItem(COSName.TO_UNICODE, stream(unicodeMap()));
  }

  @Override
  protected byte[] encode(int character) {
    return new byte[] {(byte) character};
  }

  private static COSDictionary dictionary() {
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setItem(COSName.ENCODING, COSName.WIN_ANSI_ENCODING);
    font.setItem(COSName.FONT_BBOX, new PDRectangle(0, -EM / 4f, EM, 1.25f * EM));
    font.setItem(COSName.FONT_MATRIX, Matrix.getScaleInstance(1f / EM, 1f / EM).toCOSArray());
    return font;
  }

  private String unicodeMap() {
    StringBuilder map =
        new StringBuilder(
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                + "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                + "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
                + "1 begincodespacerange <00> <FF> endcodespacerange\n");
    HexFormat hex = HexFormat.of();
    for (int first = 0; first < texts.size(); first += MOST_IN_A_BLOCK) {
      int end = Math.min(texts.size(), first + MOST_IN_A_BLOCK);
      map.append(end - first).append(" beginbfchar\n");
      for (int i = first; i < end; i++) {
        map.append('<')
            .append(hex.toHexDigits((byte) (i + 1)))
            .append("> <")
            .append(hex.formatHex(texts.get(i).getBytes(StandardCharsets.UTF_16BE)))
            .append(">\n");
      }
      map.append("endbfchar\n");
    }
    return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n").toString();
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    float[] points = new float[6];
    float[] last = new float[2];
    for (PathIterator step = shape.getPathIterator(null); !step.isDone(); step.next()) {
      int kind = step.currentSegment(points);
      if (kind == PathIterator.SEG_QUADTO) {
        // PDF has only cubic curves.
        for (int axis = 0; axis < 2; axis++) {
          points[4 + axis] = points[2 + axis];
          points[2 + axis] = (2 * points[axis] + points[4 + axis]) / 3;
          points[axis] = (2 * points[axis] + last[axis]) / 3;
        }
      }
      int count = kind == PathIterator.SEG_CLOSE ? 0 : kind <= PathIterator.SEG_LINETO ? 2 : 6;
      for (int i = 0; i < count; i++) {
        last[i % 2] = points[i];
        path.append(Math.round(i % 2 == 0 ? points[i] : -points[i])).append(' ');
      }
      path.append("mlcch".charAt(kind)).append('\n');
    }
    return path.length() == 0 ? "" : path.append('f').toString();
  }

  private COSStream stream(String content) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(content.getBytes(StandardCharsets.US_ASCII));
    }
    return stream;
  }
}
