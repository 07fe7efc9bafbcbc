package org.deaworkbench.io.internal.workbook;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.deaworkbench.io.internal.grid.CellRange;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Letters;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.Decimals;

/** Reads the cells of one xlsx sheet in one pass. A formula's text is never looked at. */
final class XlsxSheet {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Xml xml;
  private final SheetCells cells;
  private final List<String> strings;
  private final DateStyles dateStyles;

  /** For each column, the last row of an array formula, which stands in its first cell only. */
  private final int[] arrayEnds = new int[Grid.MOST_COLUMNS];

  private int row;

  XlsxSheet(Xml xml, SheetCells cells, List<String> strings, DateStyles dateStyles) {
    this.xml = xml;
    this.cells = cells;
    this.strings = strings;
    this.dateStyles = dateStyles;
  }

  SheetCells read(int enoughRows) throws XMLStreamException {
    while (cells.rows() < enoughRows && xml.next()) {
      if (xml.name().equals("row") && xml.depth() == 3) {
        readRow();
      } else if (xml.name().equals("mergeCell")) {
        CellRange.parse(xml.attribute("ref")).ifPresent(cells::merge);
      }
    }
    return cells;
  }

  /** The text of a string's runs, without the phonetic guide that Japanese ones have. */
  static String richText(Xml xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("t")) {
        text.append(xml.text());
      } else if (xml.name().equals("rPh")) {
        xml.skip();
      }
    }
    return unescaped(text.toString());
  }

  /** Excel writes a character that XML can't hold as _x000D_. */
  static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(code.group(1), 16))))
            .replace("\r\n", "\n")
        : text;
  }

  private void readRow() throws XMLStreamException {
    row = xml.number("r", row + 1);
    boolean hidden = xml.flag("hidden");
    cells.startRow(row);
    int column = -1;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("c")) {
        int named = Letters.index(xml.attribute("r"));
        column = named < 0 ? column + 1 : named;
        readCell(column);
      }
    }
    cells.endRow(1, hidden);
  }

  private void readCell(int column) throws XMLStreamException {
    String type = xml.attribute("t", "n");
    int style = xml.number("s", 0);
    boolean formula = column < arrayEnds.length && row <= arrayEnds[column];
    boolean hasValue = false;
    String value = "";
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("f")) {
        formula = true;
        if (xml.attribute("t").equals("array")) {
          CellRange.parse(xml.attribute("ref")).ifPresent(this::coverByArray);
        }
      } else if (xml.name().equals("v") || xml.name().equals("is")) {
        value = xml.name().equals("v") ? unescaped(xml.text()) : richText(xml);
        hasValue = true;
      }
    }
    if (value.isEmpty()) {
      boolean givesNoText = hasValue && !type.equals("n");
      cells.text(column, formula && !givesNoText ? Line.NOT_CALCULATED : "");
    } else if (type.equals("n")) {
      number(column, value.strip(), style, formula);
    } else if (type.equals("d")) {
      cells.date(column, value);
    } else {
      cells.text(column, text(type, value));
    }
  }

  private void number(int column, String value, int style, boolean formula) {
    OptionalDouble number = Decimals.parse(value);
    if (number.isEmpty()) {
      cells.text(column, value);
    } else if (!dateStyles.put(style, number.getAsDouble(), cells, column)) {
      cells.number(column, number.getAsDouble());
      if (formula) {
        cells.formula(column, number.getAsDouble());
      }
    }
  }

  private String text(String type, String value) throws XMLStreamException {
    return switch (type) {
      case "s" -> {
        int index = Integer.parseInt(value.strip());
        if (index < 0 || index >= strings.size()) {
          throw new XMLStreamException("row " + row + " refers to a text that is not there");
        }
        yield strings.get(index);
      }
      case "b" -> String.valueOf(value.equals("1") || value.equals("true"));

      default -> value;
    };
  }

  private void coverByArray(CellRange range) {
    if (range.lastColumn() < arrayEnds.length) {
      Arrays.fill(arrayEnds, range.firstColumn(), range.lastColumn() + 1, range.lastRow());
    }
  }
}
