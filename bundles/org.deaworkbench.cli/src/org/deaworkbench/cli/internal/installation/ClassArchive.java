package org.deaworkbench.cli.internal.installation;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Java's archive of the classes that commands load, which shortens every start. It fits only the
 * Java and the jars that it was made from, so it can't be shipped. The launcher names a folder of
 * the user's for it. Java itself ignores an archive that no longer fits.
 */
public final class ClassArchive {
  private static final String ORIGIN = "made-from.txt";
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofDays(1);

  private final Path folder;
  private final Path archive;
  private final List<Path> sources;

  /** {@code sources} are the files that the archive depends on. */
  public ClassArchive(Path folder, List<Path> sources) {
    this.folder = folder.toAbsolutePath();
    this.sources = sources;
    archive = this.folder.resolve(ClassDump.FILE_NAME);
  }

  /** The archive for this process's Java and class path, unless the user has turned it off. */
  public static Optional<ClassArchive> ofLauncher() {
    List<Path> sources = new ArrayList<>();
    sources.add(Path.of(System.getProperty("java.home"), "lib", "modules"));
    sources.addAll(ClassDump.classPath());
    return Optional.ofNullable(System.getProperty(ClassDump.FOLDER_PROPERTY))
        .map(folder -> new ClassArchive(Path.of(folder), sources));
  }

  public Path file() {
    return archive;
  }

  /** Whether an attempt is due: none was made from these sources, or it failed a while ago. */
  public boolean isDue() throws IOException {
    if (!matchesSources() || Files.exists(archive) && !isWhole()) {
      return true;
    }
    Instant attempt = Files.getLastModifiedTime(folder.resolve(ORIGIN)).toInstant();
    return !Files.exists(archive) && attempt.plus(PAUSE_AFTER_FAILURE).isBefore(Instant.now());
  }

  /**
   * If an attempt is due and none is under way, runs the command that makes one, in a process that
   * outlives this one.
   */
  public void refreshInBackground(Class<?> main, String command) {
    try {
      if (isDue() && isIdle()) {
        new ClassDump(folder).java(ClassDump.classPath(), main.getName(), command).start();
      }
    } catch (IOException e) {
      // Commands work without an archive, and "dea prepare" says what is wrong.
    }
  }

  /** Makes the archive unless it is up to date. Waits for any other process that is at it. */
  public void make(Class<?> training) throws IOException, InterruptedException {
    make(scratch -> new ClassDump(folder).writeInto(scratch, training.getName()));
  }

  public void make(Dumping dumping) throws IOException, InterruptedException {
    try (FileChannel lock = openLock()) {
      lock.lock();
      if (matchesSources() && isWhole()) {
        return;
      }
      List<String> origin = describeSources();
      removeLeftovers();
      Path scratch = Files.createTempDirectory(folder, "draft");
      try {
        Path draft = dumping.dumpInto(scratch);
        // Windows can't delete the archive later if it stays read-only, as Java 17 makes it.
        draft.toFile().setWritable(true);
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        Files.createFile(sizeMark());
      } finally {
        delete(scratch);
        Files.write(folder.resolve(ORIGIN), origin);
      }
    }
  }

  private boolean isWhole() throws IOException {
    return Files.exists(archive) && Files.exists(sizeMark());
  }

  /** The launchers pass over an archive that has no such file beside it. */
  private Path sizeMark() throws IOException {
    return folder.resolve(ClassDump.FILE_NAME + "." + Files.size(archive));
  }

  private boolean isIdle() throws IOException {
    try (FileChannel channel = openLock();
        FileLock lock = channel.tryLock()) {
      return lock != null;
    }
  }

  private FileChannel openLock() throws IOException {
    return FileChannel.open(
        Files.createDirectories(folder).resolve("lock"),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE);
  }

  private boolean matchesSources() throws IOException {
    return origin(folder).equals(describeSources());
  }

  private List<String> describeSources() {
    return sources.stream()
        .map(Path::toFile)
        .map(file -> file.length() + " " + file.lastModified() + " " + file.getAbsolutePath())
        .toList();
  }

  private static List<String> origin(Path folder) throws IOException {
    Path file = folder.resolve(ORIGIN);
    return Files.exists(file)
        ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList()
        : List.of();
  }

  /** Removes what earlier attempts left, and the archives of Javas and products that are gone. */
  private void removeLeftovers() throws IOException {
    try (DirectoryStream<Path> own = Files.newDirectoryStream(folder, "{draft*,classes.*}");
        DirectoryStream<Path> others = Files.newDirectoryStream(folder.getParent(), "classes-*")) {
      own.forEach(ClassArchive::delete);
      for (Path other : others) {
        if (!other.equals(folder)
            && origin(other).stream()
                .anyMatch(line -> !new File(line.replaceFirst("\\d+ \\d+ ", "")).exists())) {
          delete(other);
        }
      }
    }
  }

  /** Never follows a link, since some lead into the product. */
  private static void delete(Path tree) {
    try (Stream<Path> files = Files.walk(tree)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // Another process got there first, or the next attempt will.
    }
  }

  /** Writes an archive somewhere in a scratch folder. */
  interface Dumping {
    Path dumpInto(Path scratch) throws IOException, InterruptedException;
  }
}
