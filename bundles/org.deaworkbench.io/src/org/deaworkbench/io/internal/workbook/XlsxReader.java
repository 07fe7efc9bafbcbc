package org.deaworkbench.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** Reads what the sheets of an xlsx workbook share: their list, the strings and the formats. */
final class XlsxReader {
  private record Link(String type, String part) {}

  private final Archive archive;
  private final String file;
  private final List<String> strings = new ArrayList<>();
  private final DateStyles dateStyles = new DateStyles();
  private boolean awaitsCalculation;

  private XlsxReader(Archive archive, String file) {
    this.archive = archive;
    this.file = file;
  }

  static List<Sheet> read(Archive archive, String file) throws IOException {
    return new XlsxReader(archive, file).sheets();
  }

  private List<Sheet> sheets() throws IOException {
    String main = part(links(""), "officeDocument").orElse("xl/workbook.xml");
    if (main.endsWith(".bin")) {
      throw new IOException("it is a binary workbook (.xlsb). Save it as xlsx or CSV");
    }
    Map<String, Link> links = links(main);
    String shared = part(links, "sharedStrings").orElse("xl/sharedStrings.xml");
    if (archive.has(shared)) {
      archive.parse(shared, this::readStrings);
    }
    String styles = part(links, "styles").orElse("xl/styles.xml");
    if (archive.has(styles)) {
      archive.parse(styles, this::readStyles);
    }
    return archive.parse(main, xml -> readSheets(xml, links));
  }

  private List<Sheet> readSheets(Xml xml, Map<String, Link> links) throws XMLStreamException {
    List<Sheet> sheets = new ArrayList<>();
    while (xml.next()) {
      if (xml.name().equals("workbookPr")) {
        dateStyles.countFrom1904(xml.flag("date1904"));
      } else if (xml.name().equals("calcPr")) {
        awaitsCalculation = xml.flag("fullCalcOnLoad");
      } else if (xml.name().equals("sheet")) {
        String name = XlsxSheet.unescaped(xml.attribute("name"));
        Link link = links.get(xml.attribute("id"));
        if (link != null && link.type().equals("worksheet")) {
          boolean visible = xml.attribute("state", "visible").equals("visible");
          sheets.add(new Sheet(name, visible, rows -> cells(name, link.part(), rows)));
        }
      }
    }
    return sheets;
  }

  private SheetCells cells(String name, String part, int enoughRows) throws IOException {
    SheetCells cells = new SheetCells(file, name);
    if (awaitsCalculation) {
      cells.awaitCalculation();
    }
    return archive.parse(
        part, xml -> new XlsxSheet(xml, cells, strings, dateStyles).read(enoughRows));
  }

  private List<String> readStrings(Xml xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("si")) {
        strings.add(XlsxSheet.richText(xml));
      }
    }
    return strings;
  }

  private DateStyles readStyles(Xml xml) throws XMLStreamException {
    Map<Integer, String> formats = new HashMap<>();

    while (xml.next()) {
      String list = xml.name();
      int depth = xml.depth();
      while (depth > 1 && xml.nextWithin(depth)) {
        if (list.equals("numFmts")) {
          formats.put(xml.number("numFmtId", -1), xml.attribute("formatCode"));
        } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
          dateStyles.add(xml.number("numFmtId", 0), formats);
        }
      }
    }
    return dateStyles;
  }

  /** The parts inside the archive that a part refers to, by their IDs. */
  private Map<String, Link> links(String from) throws IOException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (!archive.has(list)) {
      return links;
    }
    return archive.parse(
        list,
        xml -> {
          while (xml.next()) {
            String type = xml.attribute("Type");
            links.put(
                xml.attribute("Id"),
                new Link(
                    type.substring(type.lastIndexOf('/') + 1),
                    resolved(folder, xml.attribute("Target"))));
          }
          return links;
        });
  }

  private static Optional<String> part(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .findFirst();
  }

  private static String resolved(String folder, String target) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/")) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
