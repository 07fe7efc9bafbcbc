package org.deaworkbench.cli.internal.installation;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the product and the user's own plug-ins are. */
public final class Installation {
  private Installation() {}

  /** The product's folder, which its launcher names. */
  public static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("dea.home")).map(Path::of);
  }

  /** The folder for the user's settings and plug-ins, since the product's may be read-only. */
  public static Path userFolder() {
    return variable("DEA_USER_HOME")
        .map(chosen -> Path.of(chosen).toAbsolutePath())
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".dea-workbench"));
  }

  /** An empty variable counts as unset, as it does in the launchers. */
  public static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }

  /** The jars in the user's {@code dropins} folder and in the product's. */
  static List<Path> plugIns() {
    return Stream.concat(Stream.of(userFolder()), home().stream())
        .flatMap(
            folder ->
                Stream.ofNullable(folder.resolve("dropins").toFile().listFiles())
                    .flatMap(Arrays::stream)
                    .sorted())
        .filter(file -> file.getName().endsWith(".jar"))
        .map(File::toPath)
        .toList();
  }

  public static String plugInPath() {
    return plugIns().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** The start of a command that runs this Java again. GLPK and SWT load native libraries. */
  static List<String> javaCommand() {
    return new ArrayList<>(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.awt.headless=true"));
  }
}
