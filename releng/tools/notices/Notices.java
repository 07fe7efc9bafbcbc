import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes the third-party notices for folders of bundles, from the artifacts that they were made of.
 * It fails on a library whose terms it can't find. Arguments: the target platform, Maven's local
 * repository, and then pairs of a folder of bundles and the folder for its notices.
 */
public final class Notices {
  private static final String PREAMBLE =
      """
      Third-party notices for DEA Workbench

      The build made this list from the libraries' own artifacts. Each entry names a file in plugins/,
      the Maven artifact that it comes from, and the licences that the artifact declares. Its texts are
      in this folder. The source code of each is the artifact's "sources" jar, in the same repository.

      Where there is a folder lib/, it has copies of the libraries that the command line uses, without
      their signatures. You may replace a library in both places by a version of your own.
      """;

  private final StandardLicences standard = new StandardLicences();
  private final List<Artifact> artifacts;
  private final Map<String, Artifact> byBundle = new HashMap<>();
  private final Map<List<String>, Artifact> byClasses = new HashMap<>();
  private final Map<Artifact, Set<String>> copyrights = new HashMap<>();

  private Notices(List<Artifact> artifacts) throws IOException {
    this.artifacts = artifacts;
    for (Artifact artifact : artifacts) {
      try (Contents contents = new Contents(artifact.jar())) {
        Optional<String> bundle = contents.bundle();
        if (bundle.isPresent()) {
          byBundle.put(bundle.get(), artifact);
        } else {
          byClasses.put(contents.classes(), artifact);
        }
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    Notices notices = new Notices(Artifact.ofTarget(Path.of(arguments[0]), Path.of(arguments[1])));
    for (int i = 2; i < arguments.length; i += 2) {
      notices.write(Path.of(arguments[i]), Files.createDirectories(Path.of(arguments[i + 1])));
    }
  }

  private void write(Path plugIns, Path folder) throws IOException {
    StringBuilder index = new StringBuilder(PREAMBLE);
    try (Stream<Path> files = Files.list(plugIns)) {
      for (Path bundle : files.sorted().toList()) {
        if (!bundle.getFileName().toString().startsWith("org.deaworkbench.")) {
          index.append('\n').append(entry(bundle, folder));
        }
      }
    }
    Files.writeString(folder.resolve("README.txt"), index);
  }

  private String entry(Path bundle, Path folder) throws IOException {
    try (Contents contents = new Contents(bundle)) {
      Optional<Artifact> unwrapped = contents.bundle().map(byBundle::get);
      Artifact artifact =
          unwrapped.isPresent() ? unwrapped.get() : byClasses.get(contents.classes());
      if (artifact == null) {
        throw new IOException(bundle + " comes from no artifact of the target platform.");
      }
      List<String> licences = new ArrayList<>();
      Set<String> texts = new TreeSet<>();
      contents
          .copyLegalFiles(folder.resolve(artifact.name()))
          .forEach(name -> texts.add(artifact.name() + "/" + name));
      boolean hasOwnTexts = !texts.isEmpty();
      for (Artifact.Declared declared : artifact.licences()) {
        Optional<String> id = standard.identify(artifact, declared);
        licences.add(id.orElse(declared.name()));
        if (id.isPresent()) {
          texts.add(save(folder, id.get() + ".txt", standard.text(id.get())));
        } else if (!hasOwnTexts) {
          throw new IOException(
              artifact
                  + " holds no licence, and "
                  + declared
                  + " is not a standard one. Name it in StandardLicences.");
        }
      }
      if (texts.isEmpty()) {
        throw new IOException(artifact + " neither holds nor declares a licence.");
      }
      if (!hasOwnTexts) {
        saveCopyright(artifact, licences, folder).ifPresent(texts::add);
      }
      if (!licences.isEmpty() && licences.stream().allMatch(id -> id.contains("GPL"))) {
        texts.add(saveSources(artifact, folder));
      }
      return "%s\n  from:    %s, %s\n  licence: %s\n  texts:   %s\n"
          .formatted(
              bundle.getFileName(),
              artifact,
              change(bundle, artifact),
              licences.isEmpty() ? "as its texts say" : String.join("; ", licences),
              String.join("\n           ", texts));
    }
  }

  private static String change(Path bundle, Artifact artifact) throws IOException {
    if (Files.isDirectory(bundle)) {
      return "unpacked";
    }
    return Files.mismatch(bundle, artifact.jar()) < 0
        ? "unchanged"
        : "repacked with an OSGi manifest";
  }

  /** MIT and BSD ask for the holder's line, which a standard text leaves blank. */
  private Optional<String> saveCopyright(Artifact artifact, List<String> licences, Path folder)
      throws IOException {
    Set<String> lines = new TreeSet<>(copyright(artifact));
    if (lines.isEmpty() && licences.stream().anyMatch(id -> id.matches("MIT|BSD-.*"))) {
      // A project of several jars may state it in only one of them.
      for (Artifact sibling : artifacts) {
        if (sibling.group().equals(artifact.group())) {
          lines.addAll(copyright(sibling));
        }
      }
      if (lines.isEmpty()) {
        if (artifact.sources().isEmpty() || artifact.developers().isEmpty()) {
          throw new IOException("The sources of " + artifact + " are missing, or name no author.");
        }
        lines.add(
            "Its artifacts have no copyright line. Its authors are: "
                + String.join(", ", artifact.developers()));
      }
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            save(folder, artifact.name() + "/COPYRIGHT.txt", String.join("\n", lines) + "\n"));
  }

  private Set<String> copyright(Artifact artifact) throws IOException {
    if (!copyrights.containsKey(artifact) && artifact.sources().isPresent()) {
      try (Contents sources = new Contents(artifact.sources().get())) {
        copyrights.put(artifact, sources.copyrightLines());
      }
    }
    return copyrights.getOrDefault(artifact, Set.of());
  }

  /** The LGPL asks that the source goes with the library. */
  private static String saveSources(Artifact artifact, Path folder) throws IOException {
    Path sources =
        artifact
            .sources()
            .orElseThrow(() -> new IOException("The sources of " + artifact + " are missing."));
    String name = artifact.name() + "/" + sources.getFileName();
    Files.createDirectories(folder.resolve(artifact.name()));
    Files.copy(sources, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    return name;
  }

  private static String save(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return name;
  }
}
