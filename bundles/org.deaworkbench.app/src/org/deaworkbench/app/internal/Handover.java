package org.deaworkbench.app.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.deaworkbench.ui.internal.StudyFiles;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Lets a second launch hand its studies to the open window, which has the user's results and
 * drafts. It leaves a request in the settings folder, and the window takes that.
 */
public final class Handover {
  private static final int POLL_MILLIS = 300;
  private static final String ENDING = ".request";

  private Handover() {}

  /** Says whether a window took the request in time. If none did, it is withdrawn. */
  public static boolean offer(List<Path> studies, Duration patience)
      throws IOException, InterruptedException {
    Path draft =
        Files.write(
            Files.createTempFile(Files.createDirectories(folder()), "open", ".draft"),
            studies.stream().map(study -> study.toUri().toString()).toList());
    Path request = Files.move(draft, Path.of(draft + ENDING), StandardCopyOption.ATOMIC_MOVE);
    Instant end = Instant.now().plus(patience);
    while (Files.exists(request) && Instant.now().isBefore(end)) {
      Thread.sleep(POLL_MILLIS / 3);
    }
    return !Files.deleteIfExists(request);
  }

  /** Takes requests for as long as the window is open. */
  static void listen(IWorkbenchWindow window) {
    Shell shell = window.getShell();
    if (shell == null || shell.isDisposed()) {
      return;
    }
    shell.getDisplay().timerExec(POLL_MILLIS, () -> listen(window));
    for (File request :
        Objects.requireNonNullElse(
            folder().toFile().listFiles((parent, name) -> name.endsWith(ENDING)), new File[0])) {
      try {
        List<String> studies = Files.readAllLines(request.toPath());
        Files.delete(request.toPath());
        shell.setMinimized(false);
        shell.forceActive();
        studies.forEach(
            study -> StudyFiles.open(window.getActivePage(), Path.of(URI.create(study))));
      } catch (IOException e) {
        // The other launch has given up waiting, and opens a window of its own.
      }
    }
  }

  /** A window on another screen would be of no use. */
  private static Path folder() {
    return Application.userFolder()
        .resolve("requests")
        .resolve("screen" + Objects.toString(System.getenv("DISPLAY"), "").replaceAll("\\W", "_"));
  }
}
