import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a jar, or of a bundle that is installed as a folder. */
final class Contents implements Closeable {
  private static final Pattern LEGAL =
      Pattern.compile(
          "(?i)about\\.html|about_files/.*|(.*/)?([^/]*(licen[cs]e|notice|copying)[^/]*(/.*)?|LGPL[^/]*|AL2\\.0)");
  private static final Pattern CODE =
      Pattern.compile(".*\\.(class|java|properties|xml|png|gif|svg)");
  private static final Pattern COPYRIGHT =
      Pattern.compile("(?:(?:\\([Cc]\\) )?Copyright:? (?:\\([Cc]\\) |© )?|© )\\d{4}.*");

  private final Optional<FileSystem> jar;
  private final Path root;

  Contents(Path jarOrFolder) throws IOException {
    jar =
        Files.isDirectory(jarOrFolder)
            ? Optional.empty()
            : Optional.of(FileSystems.newFileSystem(jarOrFolder));
    root = jar.map(files -> files.getPath("/")).orElse(jarOrFolder);
  }

  /** The bundle's name, or for a jar that is no bundle until it is wrapped, nothing. */
  Optional<String> bundle() throws IOException {
    Path manifest = root.resolve("META-INF/MANIFEST.MF");
    if (!Files.exists(manifest)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(manifest)) {
      return Optional.ofNullable(
              new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"))
          .map(name -> name.split(";")[0].strip());
    }
  }

  List<String> classes() throws IOException {
    return names().stream()
        .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
        .toList();
  }

  /** Copies the licences and notices, and gives their names. */
  List<String> copyLegalFiles(Path folder) throws IOException {
    List<String> legal =
        names().stream()
            .filter(LEGAL.asMatchPredicate().and(CODE.asMatchPredicate().negate()))
            .toList();
    for (String name : legal) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(folder.resolve(name), Files.readAllBytes(root.resolve(name)));
    }
    return legal;
  }

  /** From the comments and strings of Java sources. */
  Set<String> copyrightLines() throws IOException {
    Set<String> lines = new TreeSet<>();
    for (String name : names()) {
      if (name.endsWith(".java")) {
        new String(Files.readAllBytes(root.resolve(name)), StandardCharsets.UTF_8)
            .lines()
            .limit(60)
            .flatMap(line -> COPYRIGHT.matcher(line).results())
            .forEach(
                found ->
                    lines.add(
                        found
                            .group()
                            .replaceFirst("\".*|[\\s*/]+$", "")
                            .replaceAll("\\s+", " ")
                            .strip()));
      }
    }
    return lines;
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @Override
  public void close() throws IOException {
    if (jar.isPresent()) {
      jar.get().close();
    }
  }
}
