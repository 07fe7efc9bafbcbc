import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A Maven artifact in the local repository, and what its POM declares. */
record Artifact(Path repository, String group, String name, String version) {
  /** A licence as a POM writes it. Either part may be empty. */
  record Declared(String name, String url) {}

  static List<Artifact> ofTarget(Path target, Path repository) throws IOException {
    NodeList dependencies = parse(target).getElementsByTagName("dependency");
    List<Artifact> artifacts = new ArrayList<>();
    for (int i = 0; i < dependencies.getLength(); i++) {
      artifacts.add(of((Element) dependencies.item(i), repository));
    }
    return artifacts;
  }

  Path jar() {
    return file(".jar");
  }

  Optional<Path> sources() {
    return Optional.of(file("-sources.jar")).filter(Files::exists);
  }

  /** A POM that declares none has its parent's. */
  List<Declared> licences() throws IOException {
    Element pom = parse(file(".pom"));
    List<Declared> own =
        children(pom, "licenses").stream()
            .flatMap(licences -> children(licences, "license").stream())
            .map(licence -> new Declared(text(licence, "name"), text(licence, "url")))
            .toList();
    List<Element> parent = children(pom, "parent");
    return own.isEmpty() && !parent.isEmpty() ? of(parent.get(0), repository).licences() : own;
  }

  List<String> developers() throws IOException {
    return children(parse(file(".pom")), "developers").stream()
        .flatMap(all -> children(all, "developer").stream())
        .map(developer -> text(developer, "name"))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  @Override
  public String toString() {
    return group + ":" + name + ":" + version;
  }

  private Path file(String ending) {
    return repository.resolve(
        Path.of(group.replace('.', '/'), name, version, name + "-" + version + ending));
  }

  private static Artifact of(Element element, Path repository) {
    return new Artifact(
        repository,
        text(element, "groupId"),
        text(element, "artifactId"),
        text(element, "version"));
  }

  private static Element parse(Path file) throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + " can't be read.", e);
    }
  }

  private static List<Element> children(Element parent, String name) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && child.getTagName().equals(name)) {
        children.add(child);
      }
    }
    return children;
  }

  private static String text(Element parent, String name) {
    return children(parent, name).stream()
        .map(child -> child.getTextContent().strip())
        .findFirst()
        .orElse("");
  }
}
