package org.deaworkbench.io.internal.layout;

import java.util.List;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.number.WrittenNumber;

/** Finds the row that names the columns, below any titles. */
public final class HeaderFinder {
  private static final int SAMPLE_ROWS = 100;

  private HeaderFinder() {}

  /**
   * The position of the fullest row above the data, or of the first full row if all above are
   * titles.
   */
  public static int find(List<Line> lines) {
    List<Line> sample = lines.subList(0, Math.min(SAMPLE_ROWS, lines.size()));
    int width =
        sample.stream().filter(line -> numbers(line) > 0).mapToInt(Line::filled).max().orElse(0);
    int numbers = sample.stream().mapToInt(HeaderFinder::numbers).max().orElse(0);
    int firstData = 0;
    while (firstData < sample.size() - 1
        && (2 * sample.get(firstData).filled() <= width
            || 2 * numbers(sample.get(firstData)) <= numbers)
        && numbers > 0) {
      firstData++;
    }
    int header = firstData;
    int fullest = Math.max(1, width / 3);
    for (int position = 0; position < firstData; position++) {
      if (sample.get(position).filled() > fullest) {
        header = position;
        fullest = sample.get(position).filled();
      }
    }
    return header;
  }

  private static int numbers(Line line) {
    return (int)
        line.cells().stream()
            .filter(cell -> !cell.isEmpty() && WrittenNumber.read(cell).isNumber())
            .count();
  }
}
