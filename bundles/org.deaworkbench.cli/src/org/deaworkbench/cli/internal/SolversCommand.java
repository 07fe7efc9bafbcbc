package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.deaworkbench.cli.internal.command.Subcommand;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.io.report.Terminal;
import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.InstalledBackend;
import picocli.CommandLine.Command;

/** {@code dea solvers}. */
@Command(
    header = "List the solvers, and say how to get one that is missing.",
    footer = "  dea solvers")
final class SolversCommand extends Subcommand {
  SolversCommand(Console console) {
    super(console);
  }

  @Override
  protected void run() throws IOException {
    Backends backends = DeaService.create().backends();
    StringBuilder text = new StringBuilder();
    for (InstalledBackend backend : backends.all()) {
      text.append(String.format("%-8s %s", backend.id(), backend.name()));
      if (backend.availability() instanceof Availability.Available available) {
        text.append(' ')
            .append(available.version())
            .append(": available")
            .append(backend.solvesIntegers() ? "" : ", without whole-number plans")
            .append(backends.preferred().equals(Optional.of(backend)) ? " (the default)\n" : "\n");
      } else if (backend.availability() instanceof Availability.Unavailable why) {
        text.append(": unavailable\n")
            .append(Terminal.paragraph(why.reason() + " " + why.remedy()).indent(9));
      }
    }
    console.out().write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
