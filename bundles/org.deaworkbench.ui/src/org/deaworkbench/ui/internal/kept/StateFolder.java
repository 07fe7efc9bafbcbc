package org.deaworkbench.ui.internal.kept;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.deaworkbench.core.internal.fingerprint.Digest;
import org.deaworkbench.model.InvalidInputException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.FrameworkUtil;

/**
 * The folder in the workspace's state that holds what is kept of one study. All work in such
 * folders is done in the background, in the order in which it was asked for.
 */
public final class StateFolder {
  /** Work in the folder, which exists by then. */
  interface Work {
    void in(Path folder) throws IOException;
  }

  private static final Queue<Runnable> PENDING = new ConcurrentLinkedQueue<>();
  private static final Job WORKER =
      Job.createSystem("Keeping edits and results", (ICoreRunnable) monitor -> finishWork());

  private final Path study;

  StateFolder(Path study) {
    this.study = study.toAbsolutePath().normalize();
  }

  /** Returns when all that was asked for is on disk. */
  public static synchronized void finishWork() {
    for (Runnable next = PENDING.poll(); next != null; next = PENDING.poll()) {
      next.run();
    }
  }

  /** The folders of all studies. */
  static List<Path> all() throws IOException {
    return files(Files.createDirectories(root()));
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** The study's own file is not at stake, so a failure must not stop the user's work. */
  static void warn(Exception failure) {
    Platform.getLog(StateFolder.class)
        .warn("Edits or results could not be kept, or read again.", failure);
  }

  Path study() {
    return study;
  }

  Path folder() {
    return root().resolve(new Digest().add(study.toString()).text());
  }

  void later(Work work) {
    PENDING.add(
        () -> {
          try {
            work.in(Files.createDirectories(folder()));
          } catch (IOException | InvalidInputException e) {
            warn(e);
          }
        });
    WORKER.schedule();
  }

  private static Path root() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(StateFolder.class))
        .toPath()
        .resolve("studies");
  }
}
