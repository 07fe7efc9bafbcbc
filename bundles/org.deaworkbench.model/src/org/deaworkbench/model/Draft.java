package org.deaworkbench.model;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.UserPrincipal;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** The hidden file that new content is written to, before it takes its target's place. */
final class Draft implements AutoCloseable {
  private static final Pattern NAME = Pattern.compile("\\.dea-\\p{XDigit}{16}\\.tmp");

  private final Path target;
  private final String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  private final Path file;
  private final Thread onStop = new Thread(this::discard, "DEA draft");

  Draft(Path target) throws IOException {
    this.target = target;
    AbandonedDrafts.sweep(target.getParent());
    file = Files.createFile(target.resolveSibling(".dea-" + id + ".tmp"));
    try {
      Runtime.getRuntime().addShutdownHook(onStop);
    } catch (IllegalStateException e) {
      // This save is itself part of a shutdown.
    }
  }

  static boolean isDraft(Path file) {
    return NAME.matcher(file.getFileName().toString()).matches();
  }

  void fill(AtomicFiles.Content content) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      if (posix != null && Files.exists(target)) {
        // Before any content, which may be private.
        posix.setPermissions(Files.getPosixFilePermissions(target));
      }
      AbandonedDrafts.markInUse(channel);
      OutputStream out =
          new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
            @Override
            public void close() throws IOException {
              flush();
            }
          };
      content.writeTo(out);
      out.flush();
      channel.force(true);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A process that is stopped now waits for this to end. */
  synchronized void publish() throws IOException {
    if (!Files.exists(target) || takeOwners()) {
      Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    } else {
      overwrite();
    }
  }

  /** False if this user may not give a file to the target's owner or group. */
  private boolean takeOwners() {
    try {
      PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (posix != null) {
        PosixFileAttributes wanted = Files.readAttributes(target, PosixFileAttributes.class);
        if (!wanted.group().equals(posix.readAttributes().group())) {
          posix.setGroup(wanted.group());
        }
      }
      UserPrincipal owner = Files.getOwner(target);
      if (!owner.equals(Files.getOwner(file))) {
        Files.setOwner(file, owner);
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Copies the draft into the target, which so stays its owner's. That is not atomic, so the room
   * is claimed first, and the draft stays under a visible name until the copy is whole.
   */
  void overwrite() throws IOException {
    Path spare = file.resolveSibling("unsaved-" + id);
    try (FileChannel from = FileChannel.open(file);
        FileChannel to = FileChannel.open(target, StandardOpenOption.WRITE)) {
      long oldSize = to.size();
      try {
        copy(from, to, oldSize, from.size());
        Files.move(file, spare);
      } catch (IOException e) {
        to.truncate(oldSize);
        throw e;
      }
      try {
        copy(from, to, 0, Math.min(oldSize, from.size()));
        to.truncate(from.size()).force(true);
      } catch (IOException e) {
        throw new IOException(
            e.getMessage() + ". It is damaged, and its new content is in " + spare, e);
      }
    }
    Files.delete(spare);
  }

  private static void copy(FileChannel from, FileChannel to, long start, long end)
      throws IOException {
    long done = start;
    while (done < end) {
      done += from.transferTo(done, end - done, to.position(done));
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onStop);
    } catch (IllegalStateException e) {
      // The process is ending, and its hooks with it.
    }
  }

  private synchronized void discard() {
    file.toFile().delete();
  }
}
