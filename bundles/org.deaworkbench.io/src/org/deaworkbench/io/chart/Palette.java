package org.deaworkbench.io.chart;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/**
 * The colours of charts. The series are from Okabe and Ito's set, which colour-blind readers can
 * tell apart.
 */
public record Palette(Color background, Color text, Color grid, Color muted, List<Color> series) {
  public static final Palette LIGHT =
      new Palette(
          Color.WHITE,
          new Color(0x24292f),
          new Color(0xe3e6ea),
          new Color(0xb4bcc6),
          colors(0x0072b2));

  /** For a dark window of this colour. */
  public static Palette dark(int rgb) {
    return new Palette(
        new Color(rgb),
        new Color(0xe6e9ed),
        new Color(0x4a4f55),
        new Color(0x8b949e),
        colors(0x56b4e9));
  }

  /** With several series, the first is how things are now, and stays in the background. */
  Color of(int index, int count) {
    return count > 1 && index == 0
        ? muted
        : series.get((count > 1 ? index - 1 : 0) % series.size());
  }

  Color accent() {
    return series.get(1);
  }

  private static List<Color> colors(int blue) {
    return Stream.of(blue, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0xf0e442)
        .map(Color::new)
        .toList();
  }
}
