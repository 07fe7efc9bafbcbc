package org.deaworkbench.model;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Removes the drafts of processes that were killed before they could do so themselves. */
final class AbandonedDrafts {
  /** A live draft is locked, but for moments after it is made and before it is renamed. */
  private static final int GRACE_SECONDS = 10;

  private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

  private AbandonedDrafts() {}

  /** Looks at each folder once, since an export writes thousands of files to one. */
  static void sweep(Path folder) {
    if (!SWEPT.add(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, Draft::isDraft)) {
      for (Path draft : files) {
        if (isAbandoned(draft)) {
          draft.toFile().delete();
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder that can't be listed may still be written to.
    }
  }

  static void markInUse(FileChannel draft) {
    try {
      draft.tryLock();
    } catch (IOException e) {
      // This file system has no locks, so no sweep can get one either.
    }
  }

  private static boolean isAbandoned(Path draft) {
    Instant changed = Instant.ofEpochMilli(draft.toFile().lastModified());
    if (!Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)
        || changed.plusSeconds(GRACE_SECONDS).isAfter(Instant.now())) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }
}
