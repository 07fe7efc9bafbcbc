package org.deaworkbench.io.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.number.WrittenNumber;

/** A line of aligned text: its words, where each stands, and which are numbers. */
final class AlignedLine {
  private static final int TAB_STOP = 8;

  private final int row;
  private final String text;
  private final int[] edges;
  private final BitSet numbers = new BitSet();

  AlignedLine(int row, String line) {
    this.row = row;
    text = withoutTabs(line);
    List<Integer> found = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) != ' ') {
        int quote = text.charAt(at) == '"' ? text.indexOf('"', at + 1) : -1;
        int end = text.indexOf(' ', Math.max(at, quote));
        found.add(at);
        at = end < 0 ? text.length() : end;
        found.add(at);
      }
    }
    edges = found.stream().mapToInt(Integer::intValue).toArray();
    for (int word = 0; word < count(); word++) {
      numbers.set(word, WrittenNumber.read(span(word, word)).isNumber());
    }
  }

  int row() {
    return row;
  }

  int count() {
    return edges.length / 2;
  }

  int numbers() {
    return numbers.cardinality();
  }

  boolean isNumber(int word) {
    return numbers.get(word);
  }

  int start(int word) {
    return edges[2 * word];
  }

  int end(int word) {
    return edges[2 * word + 1];
  }

  /** Whether it is empty, or only rules off the header. */
  boolean isRule() {
    return StringUtils.containsOnly(text, " -=_+");
  }

  /** The text from one word to another. */
  String span(int first, int last) {
    return StringUtils.unwrap(text.substring(start(first), end(last)), '"');
  }

  /** The cells, where some words go on with the cell of the word before. */
  List<String> cells(IntPredicate goesOn) {
    List<String> cells = new ArrayList<>();
    int first = 0;
    for (int word = 1; word <= count(); word++) {
      if (word == count() || !goesOn.test(word)) {
        cells.add(span(first, word - 1));
        first = word;
      }
    }
    return cells;
  }

  /** Whether only one space parts a word from the one before, and no quote does. */
  boolean followsClosely(int word) {
    return start(word) - end(word - 1) == 1
        && text.charAt(start(word)) != '"'
        && text.charAt(end(word - 1) - 1) != '"';
  }

  private static String withoutTabs(String line) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int tab = line.indexOf('\t'); tab >= 0; tab = line.indexOf('\t', from)) {
      text.append(line, from, tab);
      text.append(" ".repeat(TAB_STOP - text.length() % TAB_STOP));
      from = tab + 1;
    }
    return from == 0 ? line : text.append(line, from, line.length()).toString();
  }
}
