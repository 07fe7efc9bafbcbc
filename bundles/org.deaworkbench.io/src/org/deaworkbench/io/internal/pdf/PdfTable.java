package org.deaworkbench.io.internal.pdf;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.text.TerminalText;

/** Lays a table out on pages. One that is too wide goes on below, again with its rows' names. */
final class PdfTable {
  /** A column's heading and its cells. Neighbours with one band stay together, if they can. */
  record Strip(String heading, boolean numeric, List<String> cells, String band) {
    Strip in(String other) {
      return new Strip(heading, numeric, cells, other);
    }
  }

  private record Sized(Strip strip, float width) {}

  private static final Type.Style CELL = new Type.Style(8.5f, false);
  private static final Type.Style STRONG = new Type.Style(8.5f, true);
  private static final Color HEAD = new Color(0xdce9f2);
  private static final Color STRIPE = new Color(0xf4f6f8);
  private static final float PADDING = 4;
  private static final float WIDEST_NAME = 170;
  private static final float NARROWEST_PROSE = 150;
  private static final int MOST_LINES = 30;

  private final Pages pages;
  private final boolean footer;

  /** With {@code footer}, the last row sums up the others. */
  PdfTable(Pages pages, boolean footer) {
    this.pages = pages;
    this.footer = footer;
  }

  void write(List<Strip> strips) throws IOException {
    Sized names = new Sized(strips.get(0), Math.min(WIDEST_NAME, width(strips.get(0))));
    List<Sized> part = new ArrayList<>(List.of(names));
    float room = Pages.WIDTH - names.width();
    for (int i = 1; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      float width = width(strip);
      // Words can be wrapped into what room is left, but numbers can't.
      double needed =
          strip.band().isEmpty() || strip.band().equals(strips.get(i - 1).band())
              ? strip.numeric() ? width : Math.min(width, NARROWEST_PROSE)
              : strips.stream()
                  .skip(i)
                  .takeWhile(next -> next.band().equals(strip.band()))
                  .mapToDouble(this::width)
                  .sum();
      if (part.size() > 1 && room < needed) {
        writePart(part);
        part = new ArrayList<>(List.of(names));
        room = Pages.WIDTH - names.width();
      }
      part.add(new Sized(strip, Math.min(width, room)));
      room -= Math.min(width, room);
    }
    writePart(part);
  }

  /** A heading is wrapped between its words rather than widen its column. */
  private float width(Strip strip) {
    Type type = pages.type();
    return 2 * PADDING
        + 1
        + (float)
            Stream.concat(strip.cells().stream(), Arrays.stream(strip.heading().split(" ")))
                .mapToDouble(text -> type.width(TerminalText.printable(text), CELL))
                .max()
                .orElse(0);
  }

  private void writePart(List<Sized> part) throws IOException {
    List<List<String>> headings = lines(part, Strip::heading);
    int rows = part.get(0).strip().cells().size();
    pages.keep(height(headings) + Math.min(rows, 3) * (CELL.leading() + PADDING));
    writeRow(part, headings, STRONG, Optional.of(HEAD));
    for (int row = 0; row < rows; row++) {
      int index = row;
      List<List<String>> cells = lines(part, strip -> strip.cells().get(index));
      if (pages.keep(height(cells))) {
        writeRow(part, headings, STRONG, Optional.of(HEAD));
      }
      writeRow(
          part,
          cells,
          footer && row == rows - 1 ? STRONG : CELL,
          Optional.of(STRIPE).filter(any -> index % 2 == 1));
    }
    pages.advance(10);
  }

  private List<List<String>> lines(List<Sized> part, Function<Strip, String> text) {
    return part.stream()
        .map(
            column ->
                pages.type().wrap(text.apply(column.strip()), CELL, column.width() - 2 * PADDING))
        .map(
            lines ->
                lines.size() <= MOST_LINES
                    ? lines
                    : Stream.concat(lines.stream().limit(MOST_LINES), Stream.of("...")).toList())
        .toList();
  }

  private static float height(List<List<String>> cells) {
    return cells.stream().mapToInt(List::size).max().orElse(1) * CELL.leading() + 2;
  }

  private void writeRow(
      List<Sized> part, List<List<String>> cells, Type.Style style, Optional<Color> shade)
      throws IOException {
    if (shade.isPresent()) {
      pages.shade(
          shade.get(), 0, (float) part.stream().mapToDouble(Sized::width).sum(), height(cells));
    }
    float left = 0;
    for (int i = 0; i < part.size(); i++) {
      Sized column = part.get(i);
      float down = 1.5f;
      for (String line : cells.get(i)) {
        pages.write(
            line,
            style,
            left
                + (column.strip().numeric()
                    ? column.width() - PADDING - pages.type().width(line, style)
                    : PADDING),
            down);
        down += style.leading();
      }
      left += column.width();
    }
    pages.advance(height(cells));
  }
}
