package org.deaworkbench.ui.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The pages of {@code docs/}, which the build copies into this bundle with the README. */
final class Manual {
  /** A page by its path from the root of the sources, and a heading's anchor or nothing. */
  record Place(String page, String anchor) {}

  /** A heading, and the text up to the next one in lower case. */
  record Section(Place place, String title, String text) {
    boolean has(List<String> words) {
      return words.stream().allMatch(text::contains);
    }
  }

  private static final String ROOT = "manual/";
  private static final String FRONT = "README.md";

  private final Map<String, Node> pages = new LinkedHashMap<>();

  /** The pages are in the order of the README's table, and any others after them. */
  Manual() {
    List<String> all =
        FrameworkUtil.getBundle(Manual.class)
            .adapt(BundleWiring.class)
            .listResources(
                ROOT + "docs",
                "*.md",
                BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)
            .stream()
            .map(path -> path.substring(ROOT.length()))
            .sorted()
            .toList();
    List<String> listed = new ArrayList<>();
    parse(FRONT)
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(Link link) {
                if (link.getParent() instanceof TableCell) {
                  listed.add(link.getDestination());
                }
              }
            });
    Stream.concat(listed.stream().filter(all::contains), all.stream())
        .forEach(page -> pages.computeIfAbsent(page, Manual::parse));
  }

  List<String> pages() {
    return List.copyOf(pages.keySet());
  }

  Node page(String path) {
    return pages.get(path);
  }

  /** The first is the page's own. */
  List<Section> sections(String page) {
    List<Section> sections = new ArrayList<>();
    for (Node block : children(page(page))) {
      String text = plain(block);
      if (block instanceof Heading || sections.isEmpty()) {
        sections.add(
            new Section(new Place(page, sections.isEmpty() ? "" : anchor(block)), text, ""));
      }
      Section last = sections.remove(sections.size() - 1);
      sections.add(
          new Section(
              last.place(), last.title(), last.text() + " " + text.toLowerCase(Locale.ROOT)));
    }
    return sections;
  }

  /** Where a link on a page leads, unless that is outside the manual. */
  Optional<Place> follow(String from, String link) {
    String[] parts = link.split("#", 2);
    return Optional.of(
            new Place(
                parts[0].isEmpty() ? from : beside(from, parts[0]),
                parts.length > 1 ? parts[1] : ""))
        .filter(place -> pages.containsKey(place.page()));
  }

  static Optional<URL> file(String from, String link) {
    return Optional.ofNullable(Manual.class.getResource("/" + ROOT + beside(from, link)));
  }

  /** As the sites that show Markdown make it, so that a link works in both. */
  static String anchor(Node heading) {
    return plain(heading)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N} _-]", "")
        .replace(' ', '-');
  }

  static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  private static String plain(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    } else if (node instanceof Code code) {
      return code.getLiteral();
    } else if (node instanceof IndentedCodeBlock code) {
      return code.getLiteral();
    } else if (node instanceof FencedCodeBlock code) {
      return code.getLiteral();
    }
    return node.getFirstChild() == null
        ? " "
        : children(node).stream()
            .map(Manual::plain)
            .collect(
                Collectors.joining(
                    node instanceof Paragraph || node instanceof Heading ? "" : " "));
  }

  private static String beside(String page, String link) {
    return IPath.forPosix(page).removeLastSegments(1).append(link).toString();
  }

  private static Node parse(String page) {
    try (InputStream file = file("", page).orElseThrow().openStream()) {
      return Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .build()
          .parse(new String(file.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("The manual's page " + page + " can't be read", e);
    }
  }
}
