package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.deaworkbench.cli.internal.command.Subcommand;
import org.deaworkbench.cli.internal.installation.ClassArchive;
import org.deaworkbench.cli.internal.terminal.CommandFailure;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.model.InvalidInputException;
import picocli.CommandLine.Command;

/** {@code dea prepare}. */
@Command(
    header = "Make the class archive that lets commands start sooner, and wait for it.",
    description =
        "Any command makes it in the background when it is missing or out of date, so this is"
            + " needed only where nothing may run on, such as in building a container's image.",
    footer = "  dea prepare")
final class PrepareCommand extends Subcommand {
  static final String NAME = "prepare";

  PrepareCommand(Console console) {
    super(console);
  }

  @Override
  protected void run() throws IOException {
    ClassArchive archive =
        ClassArchive.ofLauncher()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "There is no folder for the class archive. Name one in DEA_CACHE."));
    try {
      archive.make(Training.class);
    } catch (IOException e) {
      throw new CommandFailure(InvalidInputException.of(archive.file(), "made", e).getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure("Making the class archive was interrupted.");
    }
    console.out().write((archive.file() + " is up to date.\n").getBytes(StandardCharsets.UTF_8));
  }
}
