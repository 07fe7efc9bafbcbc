package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  @Option(names = "--dark", description = "Use the dark theme.")
  private boolean dark;

  WorkbenchCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    List<String> arguments = new ArrayList<>();
    for (Path study : studies) {
      if (!Files.isRegularFile(study)) {
        throw new InvalidInputException(study + " can't be opened: there is no such file.");
      }
      arguments.addAll(List.of("-study", study.toAbsolutePath().toString()));
    }
    if (System.getProperty("os.name").equals("Linux")
        && System.getenv("DISPLAY") == null
        && System.getenv("WAYLAND_DISPLAY") == null) {
      throw new InvalidInputException(
          "The workbench needs a display, and DISPLAY is not set. The other commands need none.");
    }
    Path home =
        Installation.home()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "Start the workbench with the product's dea script."));
    try {
      int code = new EclipseLaunch(home, console).run(arguments, dark);
      if (code != 0) {
        throw new CommandFailure(
            "The workbench ended with code "
                + code
                + ". Its log is under "
                + Installation.userFolder()
                + ". On Linux it needs GTK 3 (libgtk-3-0).");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
