package org.deaworkbench.model.internal.xmi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.UnknownAnalysis;
import org.xml.sax.Attributes;

/**
 * Keeps the XML of an analysis of an unknown kind while it is read, and gives it back to be saved.
 */
final class ForeignElement {
  private static final String DECLARATION = "xmlns:";

  private final UnknownAnalysis analysis = StudyFactory.eINSTANCE.createUnknownAnalysis();
  private final Map<String, String> inheritedNamespaces;
  private final StringBuilder xml = new StringBuilder();
  private int depth;

  ForeignElement(String kind, Map<String, String> rootNamespaces) {
    analysis.setKind(kind);
    inheritedNamespaces = new LinkedHashMap<>(rootNamespaces);
    // Every saved study declares this one itself.
    inheritedNamespaces.remove("xsi");
  }

  /** The namespaces that an element declares, by prefix. */
  static Map<String, String> namespaces(Attributes attributes) {
    Map<String, String> declared = new LinkedHashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getQName(i).startsWith(DECLARATION)) {
        declared.put(
            attributes.getQName(i).substring(DECLARATION.length()), attributes.getValue(i));
      }
    }
    return declared;
  }

  /** The element, with the ID and the name that the analysis has now. */
  static String restored(UnknownAnalysis analysis) {
    return withAttributes(
        analysis.getSource(),
        attribute("id", analysis.getId()) + attribute("name", analysis.getName()));
  }

  void start(String name, Attributes attributes) {
    boolean top = depth++ == 0;
    if (top) {
      analysis.setId(attributes.getValue("id"));
      analysis.setName(attributes.getValue("name"));
      inheritedNamespaces.keySet().removeAll(namespaces(attributes).keySet());
    }
    xml.append('<').append(name);
    for (int i = 0; i < attributes.getLength(); i++) {
      if (!top || !List.of("id", "name").contains(attributes.getQName(i))) {
        xml.append(attribute(attributes.getQName(i), attributes.getValue(i)));
      }
    }
    xml.append('>');
  }

  void text(String text) {
    xml.append(escaped(text));
  }

  /** The analysis, if this ends its element. */
  Optional<UnknownAnalysis> end(String name) {
    xml.append("</").append(name).append('>');
    if (--depth > 0) {
      return Optional.empty();
    }
    // The root of a saved study declares only the metamodels that are installed.
    String declarations =
        inheritedNamespaces.entrySet().stream()
            .filter(
                namespace ->
                    Pattern.compile("[<\" ]" + Pattern.quote(namespace.getKey()) + ":")
                        .matcher(xml)
                        .find())
            .map(namespace -> attribute(DECLARATION + namespace.getKey(), namespace.getValue()))
            .collect(Collectors.joining());
    analysis.setSource(withAttributes(xml.toString(), declarations));
    return Optional.of(analysis);
  }

  private static String withAttributes(String element, String attributes) {
    int afterTag = element.indexOf(' ');
    return element.substring(0, afterTag) + attributes + element.substring(afterTag);
  }

  private static String attribute(String name, String value) {
    return value == null
        ? ""
        : " " + name + "=\"" + escaped(value).replace("\n", "&#xA;").replace("\t", "&#x9;") + '"';
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\r", "&#xD;");
  }
}
