package org.deaworkbench.promises.api;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Bundle;
import org.w3c.dom.Element;

/**
 * What a build's {@code plugin.xml} files and schemas offer to other plug-ins, and demand of them.
 */
final class Registry {
  /** The platform's points whose contributions others can name. All of our own points count too. */
  private static final Set<String> NAMED_POINTS =
      Set.of(
          "org.eclipse.core.expressions.definitions",
          "org.eclipse.core.resources.markers",
          "org.eclipse.core.runtime.adapters",
          "org.eclipse.core.runtime.applications",
          "org.eclipse.core.runtime.products",
          "org.eclipse.emf.ecore.extension_parser",
          "org.eclipse.emf.ecore.generated_package",
          "org.eclipse.ui.commands",
          "org.eclipse.ui.contexts",
          "org.eclipse.ui.editors",
          "org.eclipse.ui.exportWizards",
          "org.eclipse.ui.importWizards",
          "org.eclipse.ui.menus",
          "org.eclipse.ui.newWizards",
          "org.eclipse.ui.perspectives",
          "org.eclipse.ui.preferencePages",
          "org.eclipse.ui.views");

  private static final List<String> NAMING_ATTRIBUTES =
      List.of("id", "uri", "type", "adaptableType");

  private final Set<String> offers = new TreeSet<>();
  private final Map<String, Set<String>> demands = new TreeMap<>();

  Registry(Build build) {
    for (Bundle bundle : build.bundles()) {
      bundle
          .entry("plugin.xml")
          .map(Xml::parse)
          .ifPresent(
              plugin -> {
                Xml.below(plugin, "extension-point").forEach(point -> readPoint(bundle, point));
                Xml.below(plugin, "extension")
                    .forEach(extension -> readExtension(bundle, extension));
              });
    }
  }

  /** Each identifier, and each part of a schema, in words. */
  Set<String> offers() {
    return offers;
  }

  /** What a client must give, for each command and for each element of a schema. */
  Map<String, Set<String>> demands() {
    return demands;
  }

  private void readExtension(Bundle bundle, Element extension) {
    String point = extension.getAttribute("point");
    if (!NAMED_POINTS.contains(point) && !point.startsWith("org.deaworkbench.")) {
      return;
    }
    if (extension.hasAttribute("id")) {
      offers.add(point + ": " + fullId(bundle, extension));
    }
    Xml.below(extension, "*")
        .filter(element -> !name(element).isEmpty())
        .forEach(element -> offers.add(point + ": " + path(element)));
    if (point.equals("org.eclipse.ui.commands")) {
      Xml.below(extension, "command")
          .forEach(
              command ->
                  demand(
                      name(command),
                      Xml.below(command, "commandParameter")
                          .filter(parameter -> parameter.getAttribute("optional").equals("false"))
                          .map(Registry::name)));
    }
  }

  private void readPoint(Bundle bundle, Element point) {
    String id = fullId(bundle, point);
    offers.add("the extension point " + id);
    Element schema =
        Xml.parse(
            bundle
                .entry(point.getAttribute("schema"))
                .orElseThrow(() -> new IllegalStateException(id + " has no schema in its jar.")));
    Xml.below(schema, "element")
        .filter(element -> element.hasAttribute("name"))
        .forEach(
            element -> readSchemaElement(id + ": <" + element.getAttribute("name") + ">", element));
  }

  private void readSchemaElement(String subject, Element element) {
    offers.add(subject);
    Xml.below(element, "element")
        .forEach(child -> offers.add(subject + " with a <" + child.getAttribute("ref") + ">"));
    Xml.below(element, "attribute")
        .forEach(
            attribute ->
                readSchemaAttribute(
                    subject + " with " + attribute.getAttribute("name"), attribute));
    Stream<String> attributes =
        Xml.below(element, "attribute")
            .filter(attribute -> attribute.getAttribute("use").equals("required"))
            .map(attribute -> attribute.getAttribute("name"));
    Stream<String> children =
        Xml.below(element, "element")
            .filter(Registry::isRequired)
            .map(child -> "<" + child.getAttribute("ref") + ">");
    demand(subject, Stream.concat(attributes, children));
  }

  private void readSchemaAttribute(String subject, Element attribute) {
    offers.add(subject);
    if (attribute.hasAttribute("type")) {
      offers.add(subject + " of type " + attribute.getAttribute("type"));
    }
    if (attribute.hasAttribute("value")) {
      offers.add(subject + ", by default " + attribute.getAttribute("value"));
    }
    Xml.below(attribute, "enumeration")
        .forEach(choice -> offers.add(subject + " set to " + choice.getAttribute("value")));
    Xml.below(attribute, "meta.attribute")
        .filter(meta -> meta.hasAttribute("basedOn"))
        .forEach(meta -> offers.add(subject + " based on " + meta.getAttribute("basedOn")));
  }

  private void demand(String subject, Stream<String> required) {
    demands.put(subject, new TreeSet<>(required.toList()));
  }

  private static boolean isRequired(Element child) {
    return !child.getAttribute("minOccurs").equals("0")
        && !child.getParentNode().getNodeName().equals("choice");
  }

  /** Eclipse puts the bundle's name before an identifier without a dot. */
  private static String fullId(Bundle bundle, Element element) {
    String id = element.getAttribute("id");
    return id.contains(".") ? id : bundle.name() + "." + id;
  }

  private static String path(Element element) {
    Element parent = (Element) element.getParentNode();
    return parent.getTagName().equals("extension") || name(parent).isEmpty()
        ? name(element)
        : path(parent) + ", " + name(element);
  }

  private static String name(Element element) {
    return NAMING_ATTRIBUTES.stream()
        .filter(element::hasAttribute)
        .findFirst()
        .map(attribute -> element.getTagName() + " " + element.getAttribute(attribute))
        .orElse("");
  }
}
