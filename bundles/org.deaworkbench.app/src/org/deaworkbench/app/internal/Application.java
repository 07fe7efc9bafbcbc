package org.deaworkbench.app.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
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

  @Override
  public Object start(IApplicationContext context) throws IOException {
    lockWorkspace();
    Perspective.dropOutdatedLayout();
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> studies =
        IntStream.range(1, arguments.length)
            .filter(i -> arguments[i - 1].equals("-study"))
            .mapToObj(i -> Path.of(arguments[i]))
            .toList();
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

  /** Takes the first workspace that no other instance has, so that several can run at once. */
  private static void lockWorkspace() throws IOException {
    Location location = Platform.getInstanceLocation();
    for (int instance = 1; !location.isSet(); instance++) {
      if (instance > MOST_INSTANCES) {
        throw new IOException("No workspace under " + userFolder() + " can be locked.");
      }
      Path folder =
          Files.createDirectories(
              userFolder().resolve(instance == 1 ? "workspace" : "workspace-" + instance));
      // Equinox takes the path of this URL as it stands, without decoding it.
      location.set(new URL("file", null, folder.toString()), true);
    }
  }
}
