package org.deaworkbench.app.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;

/** Starts the product again, which a native launcher would do if the product had one. */
public final class Relaunch {
  private Relaunch() {}

  /** A process like this one, with these studies, and with the theme of the preferences. */
  public static ProcessBuilder of(List<Path> studies) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (Platform.OS.isMac()) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "-jar",
            System.getProperty("java.class.path"),
            "-nosplash",
            "-install",
            Platform.getInstallLocation().getURL().toString(),
            "-configuration",
            Platform.getConfigurationLocation().getURL().toString(),
            "-product",
            Platform.getProduct().getId(),
            "-application",
            Platform.getProduct().getApplication()));
    studies.forEach(study -> command.addAll(List.of("-study", study.toString())));
    ProcessBuilder process = new ProcessBuilder(command);
    // 'dea workbench --dark' sets this, and it would outlast a change to the light theme.
    process.environment().remove("GTK_THEME", "Adwaita:dark");
    return process;
  }

  /**
   * Waits until the platform has written its state. This process then lingers, since whatever
   * started it deletes the configuration once it ends.
   */
  static void onExit(List<Path> studies) {
    ProcessBuilder process = of(studies).inheritIO();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  try {
                    process.start().onExit().join();
                  } catch (IOException e) {
                    throw new UncheckedIOException("The workbench could not be started again", e);
                  }
                }));
  }
}
