import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Fills each product's {@code lib} folder with the bundles that the command line needs, to run them
 * without OSGi. The copies are unsigned, since checking signatures slows every start and rules out
 * class-data sharing. Arguments: the folder of the products, then the bundles to start from.
 */
final class FlatClassPath {
  private record Bundle(
      Path jar, String name, List<String> requires, List<String> imports, List<String> exports) {}

  private FlatClassPath() {}

  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of(arguments[0]), 8)) {
      Map<Path, Path> copies = new HashMap<>();
      for (Path plugins : paths.filter(path -> path.endsWith("plugins")).toList()) {
        flatten(plugins, List.of(arguments).subList(1, arguments.length), copies);
      }
    }
  }

  /** {@code copies} has the first copy of each jar, since the products share them. */
  private static void flatten(Path plugins, List<String> roots, Map<Path, Path> copies)
      throws IOException {
    Map<String, Bundle> bundles = new TreeMap<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, "*.jar")) {
      for (Path jar : jars) {
        Bundle bundle = read(jar);
        bundles.put(bundle.name(), bundle);
      }
    }
    Path lib = Files.createDirectories(plugins.resolveSibling("lib"));
    Set<String> copied = new HashSet<>();
    Deque<String> wanted = new ArrayDeque<>(roots);
    while (!wanted.isEmpty()) {
      Bundle bundle = Objects.requireNonNull(bundles.get(wanted.peek()), wanted.pop());
      if (copied.add(bundle.name())) {
        Path copy = lib.resolve(bundle.name() + ".jar");
        Path first = copies.putIfAbsent(bundle.jar().getFileName(), copy);
        if (first == null) {
          copyUnsigned(bundle.jar(), copy);
        } else {
          Files.copy(first, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        wanted.addAll(bundle.requires());
        bundles.values().stream()
            .filter(other -> !Collections.disjoint(other.exports(), bundle.imports()))
            .forEach(other -> wanted.add(other.name()));
      }
    }
  }

  private static Bundle read(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      java.util.jar.Attributes headers = file.getManifest().getMainAttributes();
      return new Bundle(
          jar,
          names(headers.getValue("Bundle-SymbolicName")).get(0),
          names(headers.getValue("Require-Bundle")),
          names(headers.getValue("Import-Package")),
          names(headers.getValue("Export-Package")));
    }
  }

  /** The names in a manifest header, but for the optional ones. */
  private static List<String> names(String header) {
    String plain =
        Objects.requireNonNullElse(header, "")
            .replace("\"optional\"", "optional")
            .replaceAll("\"[^\"]*\"", "");
    return Arrays.stream(plain.split(","))
        .filter(clause -> !clause.isBlank() && !clause.contains("resolution:=optional"))
        .map(clause -> clause.split(";")[0].strip())
        .toList();
  }

  private static void copyUnsigned(Path from, Path to) throws IOException {
    try (JarFile in = new JarFile(from.toFile(), false)) {
      Manifest manifest = new Manifest(in.getManifest());
      manifest.getEntries().clear();
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(to), manifest)) {
        for (JarEntry entry : Collections.list(in.entries())) {
          if (!entry.getName().matches("META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC))")) {
            out.putNextEntry(new JarEntry(entry.getName()));
            in.getInputStream(entry).transferTo(out);
          }
        }
      }
    }
  }
}
