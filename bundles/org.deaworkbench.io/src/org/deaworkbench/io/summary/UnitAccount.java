package org.deaworkbench.io.summary;

import java.util.List;
import org.deaworkbench.io.internal.text.TerminalText;

/** The steps from one unit's data to its amount, for the unit to check. */
public record UnitAccount(String label, List<Section> sections) {
  /** One step, such as the peers or the correction. */
  public record Section(String title, List<Line> lines) {}

  /**
   * One figure.
   *
   * @param working how it comes about; empty for a given one
   * @param value empty for a line that only leads to the next
   */
  public record Line(String name, String working, String value) {
    /** The working and the value together. */
    public String text() {
      return working + (working.isEmpty() || value.isEmpty() ? "" : " = ") + value;
    }
  }

  /** For a terminal or the clipboard. */
  public String text() {
    StringBuilder text =
        new StringBuilder("The account of " + TerminalText.printable(label) + "\n");
    int width =
        sections.stream()
            .flatMap(section -> section.lines().stream())
            .mapToInt(line -> TerminalText.width(TerminalText.printable(line.name())))
            .max()
            .orElse(0);
    for (Section section : sections) {
      text.append('\n').append(section.title()).append('\n');
      for (Line line : section.lines()) {
        String name = TerminalText.printable(line.name());

        text.append("  ")
            .append(name)
            .append(" ".repeat(width + 2 - TerminalText.width(name)))
            .append(TerminalText.printable(line.text()))
            .append('\n');
      }
    }
    return text.toString();
  }
}
