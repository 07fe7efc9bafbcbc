package org.deaworkbench.io.internal.workbook;

import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through XML by local names, since strict and ordinary xlsx differ in their namespaces. */
final class Xml {
  private final XMLStreamReader reader;
  private int depth;

  Xml(XMLStreamReader reader) {
    this.reader = reader;
  }

  /** The depth of the element that has just started, to be passed to {@link #nextWithin}. */
  int depth() {
    return depth;
  }

  /** Moves to the next element. False at the end of the document. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one at this depth. False at the end of that one. */
  boolean nextWithin(int parent) throws XMLStreamException {
    return advance(parent, Optional.empty());
  }

  /** As {@link #nextWithin}, and collects the text on the way. */
  boolean advance(int parent, Optional<StringBuilder> text) throws XMLStreamException {
    while (depth >= parent && reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          depth++;
          return true;
        }
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
          if (text.isPresent()) {
            text.get()
                .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
          }
        }
        case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
            throw new XMLStreamException("it declares or uses entities, which are never resolved");
        default -> {
          // Comments and processing instructions say nothing about cells.
        }
      }
    }
    return false;
  }

  /** Moves past the element that has just started. */
  void skip() throws XMLStreamException {
    int own = depth;
    boolean inside = true;
    while (inside) {
      inside = nextWithin(own);
    }
  }

  String name() {
    return reader.getLocalName();
  }

  /** The text of the element that has just started, and has no others inside. */
  String text() throws XMLStreamException {
    depth--;
    return reader.getElementText();
  }

  /** The first attribute of this name, or else the fallback. */
  String attribute(String name, String fallback) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return fallback;
  }

  String attribute(String name) {
    return attribute(name, "");
  }

  int number(String name, int fallback) {
    String value = attribute(name);
    return value.isEmpty() ? fallback : Integer.parseInt(value);
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }
}
