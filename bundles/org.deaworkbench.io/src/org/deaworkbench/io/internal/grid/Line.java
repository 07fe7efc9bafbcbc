package org.deaworkbench.io.internal.grid;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * A row of a file that is not empty.
 *
 * @param number as an editor or a spreadsheet shows it
 * @param cells trimmed
 * @param stored which cells a workbook holds as numbers, so that no convention applies to them
 */
public record Line(int number, List<String> cells, BitSet stored) {
  private static final BitSet NONE_STORED = new BitSet();

  public static Line ofText(int number, List<String> cells) {
    return of(number, cells, NONE_STORED);
  }

  public static Line of(int number, List<String> cells, BitSet stored) {
    String[] trimmed = new String[cells.size()];
    for (int i = 0; i < trimmed.length; i++) {
      trimmed[i] = trim(cells.get(i));
    }
    return new Line(number, Arrays.asList(trimmed), stored);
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
  private static String trim(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '~') {
        return StringUtils.strip(
            Normalizer.normalize(cell, Normalizer.Form.NFC).strip(), " \t\u00a0\u202f\u200b\ufeff");
      }
    }
    return cell.strip();
  }
}
