package org.deaworkbench.io.internal.grid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A row of a file that is not empty.
 *
 * @param number as an editor or a spreadsheet shows it
 * @param cells trimmed
 * @param stored which cells a workbook holds as numbers, so that no convention applies to them
 * @param merged which cells only repeat the one above, with which they are merged
 */
public record Line(int number, List<String> cells, BitSet stored, BitSet merged) {
  /** Stands for a formula whose value the workbook does not hold. */
  public static final String NOT_CALCULATED = "#NOT CALCULATED";

  private static final BitSet NONE = new BitSet();

  /** What XML can't hold. A study with one of these in a name could not be saved. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\p{Cs}\\x{fffe}\\x{ffff}]");

  public static Line ofText(int number, List<String> cells) {
    return of(number, cells, NONE);
  }

  public static Line of(int number, List<String> cells, BitSet stored) {
    String[] trimmed = new String[cells.size()];
    for (int i = 0; i < trimmed.length; i++) {
      trimmed[i] = trim(cells.get(i));
    }
    return new Line(number, Arrays.asList(trimmed), stored, NONE);
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** How many cells are not empty. */
  public int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  /** Also takes off no-break and zero-width spaces, and composes accents in one way. */
  public static String trim(String cell) {
    int length = cell.length();
    for (int i = 0; i < length; i++) {
      char letter = cell.charAt(i);
      if (letter > '~' || letter < ' ') {
        String printable = UNPRINTABLE.matcher(cell).replaceAll(" ");
        return StringUtils.strip(
            Normalizer.normalize(printable, Normalizer.Form.NFC).strip(),
            " \t\u00a0\u202f\u200b\ufeff");
      }
    }
    return length > 0 && (cell.charAt(0) == ' ' || cell.charAt(length - 1) == ' ')
        ? cell.strip()
        : cell;
  }

  /** Puts a line together from the cells of others, each with what is known of it. */
  public static final class Builder {
    private final List<String> cells = new ArrayList<>();
    private final BitSet stored = new BitSet();
    private final BitSet merged = new BitSet();

    public Builder add(String text) {
      cells.add(text);
      return this;
    }

    public Builder add(Line from, int column) {
      stored.set(cells.size(), from.stored.get(column));
      merged.set(cells.size(), from.merged.get(column));
      return add(from.cell(column));
    }

    public Line build(int number) {
      return new Line(
          number,
          List.copyOf(cells),
          stored.isEmpty() ? NONE : stored,
          merged.isEmpty() ? NONE : merged);
    }
  }
}
