package org.deaworkbench.model;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a file whole or not at all: a failure leaves the old file as it was. */
public final class AtomicFiles {
  /** Writes a file's content. It need not close the stream. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  private AtomicFiles() {}

  /**
   * Writes beside the file, then renames. A link is followed, even to a file that is yet to be
   * made. Permissions, owner and group are kept.
   *
   * @throws InvalidInputException if the file can't be written; a {@link StorageException} if that
   *     is the disk's fault
   */
  public static void write(Path file, Content content) {
    try {
      Path target = destination(file);
      try (Draft draft = new Draft(target)) {
        fill(draft, content, file);
        draft.publish();
      }
    } catch (IOException e) {
      throw InvalidInputException.of(file, "written", e);
    }
  }

  private static Path destination(Path file) throws IOException {
    if (Files.exists(file)) {
      if (!Files.isRegularFile(file)) {
        throw new IOException("it is not an ordinary file");
      }
      if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      return file.toRealPath();
    }
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void fill(Draft draft, Content content, Path file) {
    try {
      draft.fill(content);
    } catch (IOException e) {
      throw new StorageException(InvalidInputException.message(file, "written", e), e);
    }
  }
}
