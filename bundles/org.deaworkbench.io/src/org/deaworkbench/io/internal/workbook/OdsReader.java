package org.deaworkbench.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.grid.CellRange;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.number.Durations;
import org.deaworkbench.model.Decimals;

/** Reads an OpenDocument spreadsheet, whose sheets are all in one part. */
final class OdsReader {
  static final String CONTENT = "content.xml";

  private static final String MANIFEST = "META-INF/manifest.xml";
  private static final int MOST_REPEATS = 1 << 24;

  private final Xml xml;
  private final String file;
  private int row;

  private OdsReader(Xml xml, String file) {
    this.xml = xml;
    this.file = file;
  }

  static List<Sheet> read(Archive archive, String file) throws IOException {
    try {
      return archive.parse(CONTENT, xml -> new OdsReader(xml, file).sheets());
    } catch (IOException e) {
      if (archive.has(MANIFEST) && archive.parse(MANIFEST, OdsReader::isEncrypted)) {
        throw new IOException(Workbook.PROTECTED, e);
      }
      throw e;
    }
  }

  private static boolean isEncrypted(Xml manifest) throws XMLStreamException {
    boolean found = false;
    while (!found && manifest.next()) {
      found = manifest.name().equals("encryption-data");
    }
    return found;
  }

  private List<Sheet> sheets() throws XMLStreamException {
    List<Sheet> sheets = new ArrayList<>();
    Set<String> hiddenStyles = new HashSet<>();
    String style = "";
    while (xml.next()) {
      if (xml.name().equals("style")) {
        style = xml.attribute("name");
      } else if (xml.name().equals("table-properties")
          && xml.attribute("display").equals("false")) {
        hiddenStyles.add(style);
      } else if (xml.name().equals("table") && xml.depth() == 4) {
        String name = xml.attribute("name");
        boolean visible = !hiddenStyles.contains(xml.attribute("style-name"));
        SheetCells cells = sheet(name);
        sheets.add(new Sheet(name, visible, rows -> cells));
      }
    }
    return sheets;
  }

  private SheetCells sheet(String name) throws XMLStreamException {
    SheetCells cells = new SheetCells(file, name);
    row = 1;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("table-row")) {
        readRow(cells);
      } else if (xml.name().equals("shapes")) {
        xml.skip();
      }
    }
    return cells;
  }

  private void readRow(SheetCells cells) throws XMLStreamException {
    int times = count("number-rows-repeated");
    boolean hidden = !xml.attribute("visibility", "visible").equals("visible");
    cells.startRow(row);
    int column = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      int end = Math.min(MOST_REPEATS, column + count("number-columns-repeated"));
      if (xml.name().equals("table-cell")) {
        readCell(cells, column, end);
      } else {
        xml.skip();
      }
      column = end;
    }
    cells.endRow(times, hidden);
    row = Math.min(row + times, Integer.MAX_VALUE / 2);
  }

  private void readCell(SheetCells cells, int first, int end) throws XMLStreamException {
    cells.merge(new CellRange(row, row + count("number-rows-spanned") - 1, first, first));
    String type = xml.attribute("value-type");
    boolean formula = !xml.attribute("formula").isEmpty();
    OptionalDouble number = Decimals.parse(xml.attribute("value"));
    String value =
        switch (type) {
          case "date" -> xml.attribute("date-value");
          case "time" -> Durations.ofIso(xml.attribute("time-value"));
          case "boolean" -> xml.attribute("boolean-value");
          default -> xml.attribute("string-value");
        };
    Optional<String> shown = paragraphs();
    // A formula's error is shown as text, but some programs store a 0 with it.
    boolean failed = formula && shown.filter(text -> text.matches("(#[A-Z]|Err:).*")).isPresent();
    if (failed) {
      value = "#" + StringUtils.stripStart(shown.get(), "#");
    } else if (value.isEmpty()) {
      value = shown.orElse(formula && type.isEmpty() ? Line.NOT_CALCULATED : "");
    }
    boolean numeric = !failed && number.isPresent() && !type.equals("string");
    for (int column = first; column < end && (numeric || !value.isEmpty()); column++) {
      if (numeric) {
        cells.number(column, number.getAsDouble());
      } else {
        writer(cells, type).accept(column, value);
      }
    }
    if (numeric && formula) {
      cells.formula(first, number.getAsDouble());
    }
  }

  private static BiConsumer<Integer, String> writer(SheetCells cells, String type) {
    return type.equals("date") ? cells::date : cells::text;
  }

  /** What the cell shows, without its comments and drawings. */
  private Optional<String> paragraphs() throws XMLStreamException {
    List<String> paragraphs = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("p")) {
        paragraphs.add(paragraph());
      } else {
        xml.skip();
      }
    }
    return paragraphs.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", paragraphs));
  }

  private String paragraph() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.advance(depth, Optional.of(text)); ) {
      text.append(
          switch (xml.name()) {
            case "s" -> " ".repeat(Math.min(count("c"), 20));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            default -> "";
          });
    }
    return text.toString();
  }

  private int count(String attribute) {
    return Math.max(1, Math.min(MOST_REPEATS, xml.number(attribute, 1)));
  }
}
