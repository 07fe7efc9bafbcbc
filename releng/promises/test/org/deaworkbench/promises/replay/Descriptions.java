package org.deaworkbench.promises.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Folders;

/**
 * What the programs in {@code clients} see, through a product's API, of a release's stored files
 * and of the metamodels.
 */
record Descriptions(Path folder) {
  static Descriptions make(Build build, Release release) throws IOException {
    Descriptions descriptions = new Descriptions(Folders.emptied(release.scratch("described")));
    descriptions.runClient(build, "DescribeMetamodels", List.of(descriptions.metamodels()));
    descriptions.runClient(
        build,
        "DescribeFiles",
        release.storedFiles().stream()
            .flatMap(
                file -> Stream.of(file, descriptions.opened(file), descriptions.savedAgain(file)))
            .toList());
    return descriptions;
  }

  Path metamodels() {
    return folder.resolve("metamodels.json");
  }

  Path opened(Path stored) {
    return folder.resolve(name(stored) + ".json");
  }

  /** The file after it was opened, saved and opened again. */
  Path savedAgain(Path stored) {
    return folder.resolve(name(stored) + ".again.json");
  }

  private static String name(Path stored) {
    return stored.getParent().getFileName() + "-" + stored.getFileName();
  }

  private void runClient(Build build, String name, List<Path> arguments) throws IOException {
    Path log = folder.resolve(name + ".log");
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                build.product() + "/lib/*",
                Release.HOME.resolve("clients/" + name + ".java").toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    arguments.forEach(argument -> java.command().add(argument.toString()));
    if (Processes.exitCodeOf(java) != 0) {
      throw new AssertionError(name + " failed:\n" + Folders.read(log));
    }
  }
}
