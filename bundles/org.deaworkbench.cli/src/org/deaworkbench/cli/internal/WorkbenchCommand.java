package org.deaworkbench.cli.internal;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JOptionPane;
import org.deaworkbench.cli.internal.command.Subcommand;
import org.deaworkbench.cli.internal.installation.EclipseLaunch;
import org.deaworkbench.cli.internal.installation.Installation;
import org.deaworkbench.cli.internal.installation.Platform;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.terminal.CommandFailure;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.report.Terminal;
import org.deaworkbench.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dea workbench}. */
@Command(
    header = "Open the workbench, to model, solve and read studies in a window.",
    footer = {"  dea workbench", "  dea workbench examples/gas.dea"})
final class WorkbenchCommand extends Subcommand {
  @Parameters(arity = "0..*", paramLabel = "STUDY.dea", description = "Studies to open.")
  private List<Path> studies = new ArrayList<>();

  @Option(names = "--dark", order = Topics.GENERAL, description = "Use the dark theme.")
  private boolean dark;

  /** For the launchers that a double click starts, which have no terminal to write to. */
  @Option(names = "--from-desktop", hidden = true)
  private boolean fromDesktop;

  WorkbenchCommand(Console console) {
    super(console);
  }

  @Override
  protected void run() throws IOException {
    try {
      open();
    } catch (IOException | RuntimeException e) {
      if (fromDesktop) {
        showInWindow(e.getMessage());
      }
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void open() throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>();
    for (Path study : studies) {
      if (!Files.isRegularFile(study)) {
        throw new InvalidInputException(study + " can't be opened: there is no such file.");
      }
      arguments.addAll(List.of("-study", study.toAbsolutePath().toString()));
    }
    Path home =
        Installation.home()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "Start the workbench with the product's dea script."));
    Platform platform = Platform.ofThisJava();
    platform.requireFitting(home);
    if (platform.isLinux()
        && Installation.variable("DISPLAY").isEmpty()
        && Installation.variable("WAYLAND_DISPLAY").isEmpty()) {
      throw new InvalidInputException(
          "The workbench needs a display, and DISPLAY is not set. The other commands need none.");
    }
    int code = new EclipseLaunch(home, console).run(arguments, dark, fromDesktop);
    if (code != 0) {
      throw new CommandFailure(
          "The workbench ended with code "
              + code
              + ". Its log is under "
              + Installation.userFolder()
              + "."
              + (platform.isLinux() ? " On Linux it needs GTK 3 (libgtk-3-0)." : ""));
    }
  }

  /** With Swing, since it may be SWT that does not start. */
  private static void showInWindow(String message) {
    System.setProperty("java.awt.headless", "false");
    try {
      JOptionPane.showMessageDialog(
          null,
          Terminal.paragraph(String.valueOf(message)).strip(),
          "DEA Workbench",
          JOptionPane.ERROR_MESSAGE);
    } catch (HeadlessException | AWTError | LinkageError e) {
      // This Java has no windows. The message still goes to standard error.
    }
  }
}
