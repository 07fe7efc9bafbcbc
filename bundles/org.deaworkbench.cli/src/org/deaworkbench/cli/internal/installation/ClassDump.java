package org.deaworkbench.cli.internal.installation;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Has this Java run a training program, and then write the classes that it loaded to an archive.
 */
final class ClassDump {
  /** From Java 25 on, an archive can hold its classes already linked, which saves more. */
  private static final boolean AHEAD_OF_TIME = Runtime.version().feature() >= 25;

  static final String FILE_NAME = AHEAD_OF_TIME ? "classes.aot" : "classes.jsa";
  static final String FOLDER_PROPERTY = "dea.classArchive";

  private final Path folder;

  /** {@code folder} is where the archive will be kept. */
  ClassDump(Path folder) {
    this.folder = folder;
  }

  static List<Path> classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(jar -> Path.of(jar).toAbsolutePath())
        .toList();
  }

  Path writeInto(Path scratch, String training) throws IOException, InterruptedException {
    Path record = scratch.resolve("record");
    Path draft = scratch.resolve(FILE_NAME);
    List<Path> jars = classPath();

    if (AHEAD_OF_TIME) {
      String configuration = "-XX:AOTConfiguration=" + record;
      run(java(jars, "-XX:AOTMode=record", configuration, training, scratch.toString()));
      run(java(jars, "-XX:AOTMode=create", configuration, "-XX:AOTCache=" + draft));
      return draft;
    }
    run(java(jars, "-XX:DumpLoadedClassList=" + record, training, scratch.toString()));
    String[] dumping = {
      "-Xshare:dump", "-XX:SharedClassListFile=" + record, "-XX:SharedArchiveFile=" + draft
    };
    if (isPlain(jars.get(0)) || !isPlain(folder) || File.separatorChar != '/') {
      run(java(jars, dumping));
    } else {
      dumpFromCopies(jars, dumping);
    }
    return draft;
  }

  /** Has those of the launcher's options that an archive depends on. */
  ProcessBuilder java(List<Path> jars, String... arguments) {
    List<String> command = Installation.javaCommand();
    command.addAll(
        List.of(
            "-XX:+UseParallelGC",
            "-XX:TieredStopAtLevel=1",
            "-D" + FOLDER_PROPERTY + "=" + folder,
            "-cp",
            jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
    command.addAll(List.of(arguments));
    ProcessBuilder java = new ProcessBuilder(command);
    // These may name another collector.
    java.environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return java.directory(folder.toFile())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  /**
   * Java 17 archives nothing of use from a jar whose path has a space or an accent. So it is given
   * copies, which then become links: at each start it finds that they are the jars in use.
   */
  private void dumpFromCopies(List<Path> jars, String... dumping)
      throws IOException, InterruptedException {
    Path lib = Files.createDirectories(folder.resolve("classes.lib"));
    List<Path> copies = new ArrayList<>();
    for (Path jar : jars) {
      copies.add(
          Files.copy(jar, lib.resolve(jar.getFileName()), StandardCopyOption.COPY_ATTRIBUTES));
    }
    run(java(copies, dumping));
    for (int i = 0; i < jars.size(); i++) {
      Files.delete(copies.get(i));
      Files.createSymbolicLink(copies.get(i), jars.get(i));
    }
  }

  private static boolean isPlain(Path path) {
    return !path.toUri().toASCIIString().contains("%");
  }

  private static void run(ProcessBuilder java) throws IOException, InterruptedException {
    int code = java.start().waitFor();
    if (code != 0) {
      throw new IOException("Java ended with code " + code + " while archiving its classes");
    }
  }
}
