package org.deaworkbench.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A study's file, and what it looked like when it was last read or written. */
final class DiskFile {
  private final Path path;
  private final String stamp;

  DiskFile(Path path) {
    this.path = path;
    stamp = stampNow();
  }

  Path path() {
    return path;
  }

  /**
   * Whether something else has written the file. A deleted file is simply written again on saving.
   */
  boolean hasChanged() {
    return Files.exists(path) && !stampNow().equals(stamp);
  }

  String stampNow() {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size();
    } catch (IOException e) {
      return "";
    }
  }
}
