package org.deaworkbench.io.chart;

import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.text.TerminalText;

/** A row or a series of a chart. Two with one name stay apart. */
record Key(int index, String name) implements Comparable<Key> {
  private static final int LONGEST = 28;

  @Override
  public int compareTo(Key other) {
    return Integer.compare(index, other.index);
  }

  @Override
  public String toString() {
    return StringUtils.abbreviate(TerminalText.printable(name), LONGEST);
  }
}
