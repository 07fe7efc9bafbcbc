package org.deaworkbench.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** A study's file, and what it looked like when it was last read or written. */
final class DiskFile {
  private final Path path;
  private final String stamp;
  private String declinedStamp = "";

  DiskFile(Path path) {
    this.path = path;
    stamp = stampNow();
  }

  /** A file as it was seen earlier. */
  DiskFile(Path path, String stamp) {
    this.path = path;
    this.stamp = stamp;
  }

  Path path() {
    return path;
  }

  String stamp() {
    return stamp;
  }

  /** The study is then only in memory, so closing it must ask. */
  boolean isGone() {
    return Files.notExists(path);
  }

  /** Asks first if something else has written the file. */
  boolean mayOverwrite(Shell shell) {
    return !hasChanged() || ask(shell, " since it was opened. Replace it with this version?", true);
  }

  /** Whether the user wants a version that something else has written. Asks once for each. */
  boolean shouldReload(Shell shell, boolean dirty) {
    if (!hasChanged() || declinedStamp.equals(stampNow())) {
      return false;
    }
    declinedStamp = stampNow();
    return ask(
        shell,
        ". Load the new version?" + (dirty ? " Your unsaved edits would be lost." : ""),
        dirty);
  }

  private boolean ask(Shell shell, String question, boolean losesWork) {
    // Enter must not give up anybody's work.
    return new MessageDialog(
                shell,
                "The file has changed",
                null,
                Ui.literal(path + " has changed on disk" + question),
                MessageDialog.QUESTION,
                losesWork ? 1 : 0,
                "Yes",
                "No")
            .open()
        == 0;
  }

  /** A deleted file is simply written again on saving. */
  private boolean hasChanged() {
    return Files.exists(path) && !stampNow().equals(stamp);
  }

  private String stampNow() {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size();
    } catch (IOException e) {
      return "";
    }
  }
}
