package org.deaworkbench.io.internal.pdf;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.deaworkbench.io.internal.text.SystemFonts;

/** Sets text in this machine's fonts, and embeds each shape once. */
final class OtherScripts {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final int MOST_LINES_KEPT = 50_000;

  /** The glyphs that stand for some letters together, as a syllable or a ligature does. */
  private record Cluster(String text, List<Integer> glyphs, int width, boolean bold) {}

  private record Embedded(SubsetFont font, char code, int width) {}

  private record Line(String text, boolean bold) {}

  private final PDDocument document;
  private final List<SubsetFont> fonts = new ArrayList<>();
  private final Map<Cluster, Embedded> embedded = new HashMap<>();
  private final Map<Line, List<Embedded>> lines = new HashMap<>();

  OtherScripts(PDDocument document) {
    this.document = document;
  }

  float width(String text, Type.Style style) {
    return style.size()
        * shapes(text, style).stream().mapToInt(Embedded::width).sum()
        / SubsetFont.EM;
  }

  /** Within a text object, at its position. */
  void show(PDPageContentStream page, String text, Type.Style style) throws IOException {
    List<Embedded> shapes = shapes(text, style);
    StringBuilder codes = new StringBuilder();
    for (int i = 0; i < shapes.size(); i++) {
      codes.append(shapes.get(i).code());
      if (i + 1 == shapes.size() || shapes.get(i + 1).font() != shapes.get(i).font()) {
        page.setFont(shapes.get(i).font(), style.size());
        page.showText(codes.toString());
        codes.setLength(0);
      }
    }
  }

  void finish() throws IOException {
    for (SubsetFont font : fonts) {
      font.finish();
    }
  }

  private List<Embedded> shapes(String text, Type.Style style) {
    if (lines.size() > MOST_LINES_KEPT) {
      lines.clear();
    }
    return lines.computeIfAbsent(new Line(text, style.bold()), this::layOut);
  }

  /** From left to right. */
  private List<Embedded> layOut(Line line) {
    Bidi directions = new Bidi(line.text(), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    Integer[] runs = new Integer[directions.getRunCount()];
    byte[] levels = new byte[runs.length];
    for (int run = 0; run < runs.length; run++) {
      runs[run] = run;
      levels[run] = (byte) directions.getRunLevel(run);
    }
    Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
    List<Embedded> shapes = new ArrayList<>();
    for (int run : runs) {
      addRun(
          line.text().substring(directions.getRunStart(run), directions.getRunLimit(run)),
          levels[run] % 2 == 1,
          line.bold(),
          shapes);
    }
    return shapes;
  }

  private void addRun(String text, boolean rightToLeft, boolean bold, List<Embedded> shapes) {
    GlyphVector glyphs =
        SystemFonts.sansSerif(bold)
            .deriveFont((float) SubsetFont.EM)
            .layoutGlyphVector(
                UNHINTED,
                text.toCharArray(),
                0,
                text.length(),
                rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
    int count = glyphs.getNumGlyphs();
    // Java pads a ligature with an invisible glyph for each further letter.
    int[] visible =
        IntStream.range(0, count)
            .filter(glyph -> (glyphs.getGlyphCode(glyph) & 0xfffe) != 0xfffe)
            .toArray();
    NavigableSet<Integer> starts = new TreeSet<>(List.of(text.length()));
    IntStream.of(visible).map(glyphs::getGlyphCharIndex).forEach(starts::add);
    int first = 0;
    for (int end = 1; end <= visible.length; end++) {
      int start = glyphs.getGlyphCharIndex(visible[first]);
      if (end == visible.length || glyphs.getGlyphCharIndex(visible[end]) != start) {
        int[] own = Arrays.copyOfRange(visible, first, end);
        float left = (float) glyphs.getGlyphPosition(own[0]).getX();
        int width =
            (int)
                Math.round(
                    glyphs.getGlyphPosition(end == visible.length ? count : visible[end]).getX()
                        - left);
        Cluster cluster =
            new Cluster(
                text.substring(start, starts.higher(start)),
                IntStream.of(own).mapToObj(glyphs::getGlyphCode).toList(),
                width,
                bold);
        shapes.add(embedded.computeIfAbsent(cluster, fresh -> embed(fresh, glyphs, own, left)));
        first = end;
      }
    }
  }

  private Embedded embed(Cluster cluster, GlyphVector glyphs, int[] own, float left) {
    Path2D shape = new Path2D.Float();
    IntStream.of(own)
        .forEach(glyph -> shape.append(glyphs.getGlyphOutline(glyph, -left, 0), false));
    try {
      if (fonts.isEmpty() || fonts.get(fonts.size() - 1).isFull()) {
        fonts.add(new SubsetFont(document));
      }
      SubsetFont font = fonts.get(fonts.size() - 1);
      return new Embedded(font, font.add(shape, cluster.width(), cluster.text()), cluster.width());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
