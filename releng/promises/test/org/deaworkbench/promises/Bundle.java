package org.deaworkbench.promises;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;

/** A bundle's folder, with its sources and the jar that was built from them. */
public record Bundle(Path folder) {
  public String name() {
    return header("Bundle-SymbolicName").get(0).getValue();
  }

  public Version version() {
    return Version.parseVersion(header("Bundle-Version").get(0).getValue());
  }

  public Path jar() {
    return Folders.children(folder.resolve("target")).stream()
        .filter(file -> file.toString().matches(".*(?<!-sources)\\.jar"))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(folder + " is not built."));
  }

  /** The packages that any plug-in may import, with their versions. */
  public Map<String, Version> apiPackages() {
    return header("Export-Package").stream()
        .filter(export -> export.getDirective("x-friends") == null)
        .filter(export -> !"true".equals(export.getDirective("x-internal")))
        .collect(
            Collectors.toMap(
                ManifestElement::getValue,
                export -> Version.parseVersion(export.getAttribute("version"))));
  }

  /** The bundles that whoever requires this one gets with it. */
  public List<String> reexports() {
    return header("Require-Bundle").stream()
        .filter(required -> "reexport".equals(required.getDirective("visibility")))
        .map(ManifestElement::getValue)
        .toList();
  }

  /** The bundles and packages that it would take in any later version, however different. */
  public List<String> unboundedRequirements() {
    return Stream.concat(
            unbounded("Require-Bundle", "bundle-version"), unbounded("Import-Package", "version"))
        .toList();
  }

  private Stream<String> unbounded(String header, String attribute) {
    return header(header).stream()
        .filter(needed -> !needed.getValue().matches("(javax|org\\.w3c|org\\.xml)\\..*"))
        .filter(needed -> !String.valueOf(needed.getAttribute(attribute)).contains(","))
        .map(ManifestElement::getValue);
  }

  /** Whether EMF generated the package. */
  public boolean generates(String packageName) {
    Path generated = folder.resolve("src-gen").resolve(packageName.replace('.', '/'));
    return Files.isDirectory(generated)
        && Folders.children(generated).stream().anyMatch(Files::isRegularFile);
  }

  /** A text file in the jar. */
  public Optional<String> entry(String path) {
    try (JarFile jar = new JarFile(jar().toFile())) {
      ZipEntry entry = jar.getEntry(path);
      return entry == null
          ? Optional.empty()
          : Optional.of(
              new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** From the sources, since a bundle of tests need not have been built. */
  private List<ManifestElement> header(String name) {
    try (InputStream manifest = Files.newInputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
      String value = ManifestElement.parseBundleManifest(manifest).get(name);
      return List.of(
          Objects.requireNonNullElse(
              ManifestElement.parseHeader(name, value), new ManifestElement[0]));
    } catch (IOException | BundleException e) {
      throw new IllegalStateException("The manifest of " + folder + " can't be read.", e);
    }
  }
}
