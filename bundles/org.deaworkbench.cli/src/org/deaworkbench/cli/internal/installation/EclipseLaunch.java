package org.deaworkbench.cli.internal.installation;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.commons.io.FileUtils;
import org.deaworkbench.cli.internal.terminal.Console;

/**
 * Starts the Eclipse product in a process of its own. Each start gets a fresh configuration folder,
 * so the product may be read-only, may run several times at once, and sees the plug-ins of the
 * moment.
 */
public final class EclipseLaunch {
  private static final Path BUNDLES =
      Path.of("org.eclipse.equinox.simpleconfigurator", "bundles.info");

  private final Path home;
  private final Console console;

  public EclipseLaunch(Path home, Console console) {
    this.home = home;
    this.console = console;
  }

  /** Waits for the workbench to close, and returns its exit code. */
  public int run(List<String> arguments, boolean dark, boolean fromDesktop)
      throws IOException, InterruptedException {
    Path configuration = Files.createTempDirectory("dea-workbench");
    AtomicReference<Process> child = new AtomicReference<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  Optional.ofNullable(child.get())
                      .ifPresent(process -> process.toHandle().destroy());
                  FileUtils.deleteQuietly(configuration.toFile());
                }));
    configure(configuration);
    List<String> command = Installation.javaCommand();
    if (Platform.ofThisJava().isMac()) {
      command.addAll(
          List.of(
              "-XstartOnFirstThread",
              "-Xdock:name=DEA Workbench",
              "-Xdock:icon=" + home.resolveSibling("Resources/dea-workbench.icns"),
              "-Dorg.eclipse.swt.internal.carbon.smallFonts"));
    }
    command.addAll(
        List.of(
            "-Dosgi.instance.area=@noDefault",
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
            "-Ddea.userFolder=" + Installation.userFolder()));
    Installation.variable("DEA_JAVA_OPTS").stream()
        .flatMap(options -> Arrays.stream(options.strip().split("\\s+")))
        .forEach(command::add);
    command.addAll(
        List.of(
            "-jar",
            launcher().toString(),
            "-configuration",
            configuration.toString(),
            "-nosplash"));
    command.addAll(arguments);
    ProcessBuilder process = new ProcessBuilder(command);
    if (fromDesktop) {
      // With streams handed down, Windows would open a console for the new process.
      Path log = Files.createDirectories(Installation.userFolder()).resolve("workbench.log");
      process.redirectErrorStream(true).redirectOutput(log.toFile());
    } else {
      process.inheritIO();
    }
    if (dark) {
      command.addAll(List.of("-cssTheme", "org.eclipse.e4.ui.css.theme.e4_dark"));
      process.environment().putIfAbsent("GTK_THEME", "Adwaita:dark");
    }
    child.set(process.start());
    return child.get().waitFor();
  }

  private void configure(Path configuration) throws IOException {
    Files.copy(home.resolve("configuration/config.ini"), configuration.resolve("config.ini"));
    List<String> bundles =
        new ArrayList<>(Files.readAllLines(home.resolve("configuration").resolve(BUNDLES)));
    for (Path jar : Installation.plugIns()) {
      try (JarFile file = new JarFile(jar.toFile())) {
        Attributes headers =
            Objects.requireNonNullElseGet(file.getManifest(), Manifest::new).getMainAttributes();
        if (headers.getValue("Bundle-SymbolicName") == null) {
          throw new IOException("it is not an OSGi bundle");
        }
        bundles.add(
            String.join(
                ",",
                headers.getValue("Bundle-SymbolicName").split(";")[0].strip(),
                Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0"),
                jar.toFile().toURI().toString().replace(",", "%2C"),
                "4",
                "false"));
      } catch (IOException e) {
        console.note("Warning: the plug-in " + jar + " is left out: " + e.getMessage());
      }
    }
    Files.createDirectories(configuration.resolve(BUNDLES).getParent());
    Files.write(configuration.resolve(BUNDLES), bundles);
  }

  private Path launcher() throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
      return jars.iterator().next();
    }
  }
}
