package org.deaworkbench.app.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The stand-alone product. It keeps its own workspace and never asks for one. */
public final class Application implements IApplication {
  private static final int MOST_INSTANCES = 50;

  /** The other window may still be starting. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  @Override
  public Object start(IApplicationContext context) throws IOException, InterruptedException {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> studies =
        IntStream.range(1, arguments.length)
            .filter(i -> arguments[i - 1].equals("-study"))
            .mapToObj(i -> Path.of(arguments[i]))
            .toList();
    if (!lockWorkspace(1) && Handover.offer(studies, PATIENCE)) {
      return EXIT_OK;
    }
    for (int instance = 2; !lockWorkspace(instance); instance++) {
      if (instance == MOST_INSTANCES) {
        throw new IOException("No workspace under " + userFolder() + " can be locked.");
      }
    }
    Perspective.dropOutdatedLayout();
    Display display = PlatformUI.createDisplay();
    try {
      Advisor advisor = new Advisor(studies);
      if (PlatformUI.createAndRunWorkbench(display, advisor) == PlatformUI.RETURN_RESTART) {
        Relaunch.onExit(advisor.lastOpen());
        Platform.getInstanceLocation().release();
      }
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  /** The folder of the user's settings. */
  static Path userFolder() {
    return Path.of(
        System.getProperty(
            "dea.userFolder",
            Platform.getInstanceLocation().isSet()
                ? Platform.getLocation().toOSString()
                : System.getProperty("user.home") + "/.dea-workbench"));
  }

  /** Says whether this launch has a workspace: that of this number, unless it had one already. */
  private static boolean lockWorkspace(int instance) throws IOException {
    Location location = Platform.getInstanceLocation();
    if (!location.isSet()) {
      Path folder =
          Files.createDirectories(
              userFolder().resolve(instance == 1 ? "workspace" : "workspace-" + instance));
      // Equinox takes the path of this URL as it stands, without decoding it.
      location.set(new URL("file", null, folder.toString()), true);
    }
    return location.isSet();
  }
}
