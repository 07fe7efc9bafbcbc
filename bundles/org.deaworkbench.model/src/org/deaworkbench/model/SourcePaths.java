package org.deaworkbench.model;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deaworkbench.model.study.Study;

/** A study's source names its files in full, and its file names them from its own folder. */
final class SourcePaths {
  private static final Pattern PATH = Pattern.compile("((?:joined-)?file=)(.*)");

  private SourcePaths() {}

  static void relativise(Study study, Path file) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    change(
        study,
        path ->
            Objects.equals(path.getRoot(), folder.getRoot())
                ? folder.relativize(path).toString().replace(File.separatorChar, '/')
                : path.toString());
  }

  static void resolve(Study study, Path file) {
    change(study, path -> file.toAbsolutePath().resolveSibling(path).normalize().toString());
  }

  private static void change(Study study, Function<Path, String> change) {
    List<String> entries = study.getSource();
    for (int i = 0; i < entries.size(); i++) {
      Matcher entry = PATH.matcher(entries.get(i));
      try {
        if (entry.matches()) {
          entries.set(i, entry.group(1) + change.apply(Path.of(entry.group(2))));
        }
      } catch (InvalidPathException e) {
        // It is a name from another system, and an update asks for the file.
      }
    }
  }
}
