package org.deaworkbench.cli.internal.installation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.terminal.CommandFailure;

/** A system and a processor, by the names that the archives have. */
public record Platform(String system, String processor) {
  private static final Pattern NATIVE_WIDGETS =
      Pattern.compile("org\\.eclipse\\.swt\\.\\w+\\.(\\w+)\\.(\\w+)_\\d+\\..*");

  public static Platform ofThisJava() {
    return of(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  /** From Java's names or Eclipse's. */
  static Platform of(String system, String processor) {
    return new Platform(
        system
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^mac.*", "macos")
            .replaceFirst("^win.*", "windows"),
        processor.equals("amd64") ? "x86_64" : processor);
  }

  public boolean isLinux() {
    return system.equals("linux");
  }

  boolean isMac() {
    return system.equals("macos");
  }

  /** Only the workbench has native parts, and SWT's own complaint would be hidden in a log. */
  public void requireFitting(Path product) throws IOException {
    try (Stream<Path> plugIns = Files.list(product.resolve("plugins"))) {
      Optional<Platform> built =
          plugIns
              .map(jar -> NATIVE_WIDGETS.matcher(jar.getFileName().toString()))
              .filter(Matcher::matches)
              .map(name -> of(name.group(1), name.group(2)))
              .findFirst();
      if (built.isPresent() && !built.get().equals(this)) {
        throw new CommandFailure(
            "This archive's workbench is for "
                + built.get()
                + ", but the Java in "
                + System.getProperty("java.home")
                + " is for "
                + this
                + ". Use an archive and a Java that match. The other commands work with any.");
      }
    }
  }

  @Override
  public String toString() {
    return system + "-" + processor;
  }
}
