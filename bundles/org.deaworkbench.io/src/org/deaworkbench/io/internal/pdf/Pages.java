package org.deaworkbench.io.internal.pdf;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** A4 pages that are filled from the top down, with a running foot. */
final class Pages implements Closeable {
  static final Type.Style BODY = new Type.Style(10, false);
  static final Type.Style SMALL = new Type.Style(8, false);
  static final float MARGIN = 44;
  static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;

  private static final Type.Style HEADING = new Type.Style(13, true);
  private static final Color INK = new Color(0x24292f);
  private static final float TOP = PDRectangle.A4.getHeight() - MARGIN;
  private static final float BOTTOM = MARGIN + 12;

  private final PDDocument document;
  private final Type type;
  private final String foot;
  private final Runnable onPage;
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();
  private PDPage page;
  private PDPageContentStream content;
  private float cursor;

  Pages(PDDocument document, String title, Runnable onPage) throws IOException {
    this.document = document;
    this.onPage = onPage;
    type = new Type(document);
    foot = type.wrap(title, SMALL, WIDTH - 60).get(0);
    document.getDocumentCatalog().setDocumentOutline(bookmarks);
    begin();
  }

  Type type() {
    return type;
  }

  void turn() throws IOException {
    content.close();
    begin();
  }

  /** Turns the page unless this much still fits, and says whether it did. */
  boolean keep(float height) throws IOException {
    boolean full = cursor - height < BOTTOM && cursor < TOP;
    if (full) {
      turn();
    }
    return full;
  }

  void advance(float height) {
    cursor -= height;
  }

  /** A heading with a bookmark, on a page that has this much room below it. */
  void heading(String text, float room) throws IOException {
    advance(cursor < TOP ? 12 : 0);
    keep(HEADING.leading() + room);
    PDOutlineItem bookmark = new PDOutlineItem();
    bookmark.setTitle(text);
    bookmark.setDestination(page);
    bookmarks.addLast(bookmark);
    paragraph(text, HEADING);
  }

  void paragraph(String text, Type.Style style) throws IOException {
    for (String line : type.wrap(text, style, WIDTH)) {
      keep(style.leading());
      write(line, style, 0, 0);
      advance(style.leading());
    }
    advance(4);
  }

  /** A name, and from {@code across} on a text. Each may take several lines. */
  void sideBySide(String name, float across, String text, Type.Style style) throws IOException {
    List<String> left = type.wrap(name, style, across - 8);
    List<String> right = type.wrap(text, style, WIDTH - across);
    for (int line = 0; line < Math.max(left.size(), right.size()); line++) {
      keep(style.leading());
      write(line < left.size() ? left.get(line) : "", style, 0, 0);
      write(line < right.size() ? right.get(line) : "", style, across, 0);
      advance(style.leading());
    }
    advance(2);
  }

  /** Writes one line, this far from the left margin and below the cursor, which stays. */
  void write(String line, Type.Style style, float across, float down) throws IOException {
    type.set(content, line, style, MARGIN + across, cursor - down - style.size());
  }

  /** Fills a box that hangs from the cursor. */
  void shade(Color color, float across, float width, float height) throws IOException {
    content.setNonStrokingColor(color);
    content.addRect(MARGIN + across, cursor - height, width, height);
    content.fill();
    content.setNonStrokingColor(INK);
  }

  /** As wide as the text. */
  void picture(BufferedImage image) throws IOException {
    float height = WIDTH * image.getHeight() / image.getWidth();
    keep(height);
    advance(height);
    content.drawImage(
        LosslessFactory.createFromImage(document, image), MARGIN, cursor, WIDTH, height);
  }

  @Override
  public void close() throws IOException {
    content.close();
    type.finish();
  }

  private void begin() throws IOException {
    onPage.run();
    page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    content = new PDPageContentStream(document, page);
    content.setNonStrokingColor(INK);
    content.setStrokingColor(INK);
    String number = Integer.toString(document.getNumberOfPages());
    type.set(content, foot, SMALL, MARGIN, MARGIN - 12);
    type.set(content, number, SMALL, MARGIN + WIDTH - type.width(number, SMALL), MARGIN - 12);
    cursor = TOP;
  }
}
