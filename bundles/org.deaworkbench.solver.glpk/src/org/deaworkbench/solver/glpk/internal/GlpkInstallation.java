package org.deaworkbench.solver.glpk.internal;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.solver.SolverException;

/** Loads the classes and the native library of GLPK for Java from where the user installed them. */
final class GlpkInstallation extends URLClassLoader {
  static final String HOME_VARIABLE = "DEA_GLPK_HOME";

  private static final String JAR = "glpk-java.jar";
  private static final List<String> USUAL_FOLDERS =
      List.of(
          "/usr/share/java",
          "/usr/local/share/java",
          "/opt/homebrew/share/java",
          "/usr/lib/x86_64-linux-gnu/jni",
          "/usr/lib/aarch64-linux-gnu/jni",
          "/usr/lib/jni",
          "/usr/local/lib/jni",
          "/opt/homebrew/lib/jni");

  private final List<Path> folders;

  private GlpkInstallation(URL jar, List<Path> folders) {
    super(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
    this.folders = folders;
  }

  /** Looks in the folder alone if the variable names one, and otherwise in the usual places. */
  static GlpkInstallation find(Optional<String> variable) {
    Optional<String> home = variable.filter(folder -> !folder.isBlank());
    List<Path> folders = home.map(List::of).orElse(USUAL_FOLDERS).stream().map(Path::of).toList();
    Path jar =
        first(folders, JAR)
            .orElseThrow(
                () ->
                    new SolverException(
                        "GLPK for Java is not installed: there is no "
                            + JAR
                            + " in "
                            + home.orElse("the usual folders")
                            + "."));
    try {
      return new GlpkInstallation(jar.toUri().toURL(), folders);
    } catch (MalformedURLException e) {
      throw new SolverException(jar + " can't be read.", e);
    }
  }

  @Override
  protected String findLibrary(String name) {
    return first(folders, System.mapLibraryName(name))
        .map(file -> file.toAbsolutePath().toString())
        .orElse(null);
  }

  private static Optional<Path> first(List<Path> folders, String file) {
    return folders.stream()
        .map(folder -> folder.resolve(file))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
