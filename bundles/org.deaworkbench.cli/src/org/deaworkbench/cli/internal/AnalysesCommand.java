package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.deaworkbench.cli.internal.command.Subcommand;
import org.deaworkbench.cli.internal.installation.Preloading;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.report.Terminal;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.InstalledKind;
import picocli.CommandLine.Command;

/** {@code dea analyses}. */
@Command(
    header = "List the kinds of analysis that a study can hold, those of plug-ins too.",
    footer = "  dea analyses")
final class AnalysesCommand extends Subcommand {
  AnalysesCommand(Console console) {
    super(console);
  }

  @Override
  protected void run() throws IOException {
    Preloading.awaitModels();
    StringBuilder text = new StringBuilder();
    for (InstalledKind kind : AnalysisKinds.installed().all()) {
      text.append(String.format("%s (%s)\n", kind.name(), kind.id()))
          .append(Terminal.paragraph(kind.description()).indent(2));
    }
    AnalysisKinds.installed()
        .faults()
        .forEach(fault -> text.append(Terminal.paragraph(fault)).append('\n'));
    console.out().write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
