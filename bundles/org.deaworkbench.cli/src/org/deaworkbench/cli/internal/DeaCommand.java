package org.deaworkbench.cli.internal;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The top command, which only explains the others. */
@Command(
    name = "dea",
    mixinStandardHelpOptions = true,
    version = "DEA Workbench 1.0",
    synopsisSubcommandLabel = "COMMAND",
    description = {
      "Compares similar units (branches, farms, utilities) by data envelopment analysis (DEA), and"
          + " shares out budgets so that they come closest to their most productive scale size"
          + " (MPSS): the size at which a unit gets the most out of what it uses.",
      ""
    },
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dea run examples/gas.dea",
      "  dea mpss branches.csv --inputs staff,rent --outputs sales",
      "  dea allocate branches.csv --inputs staff,rent --outputs sales --budget staff=+12",
      "",
      "Each command has its own --help.",
      "Exit codes: 0 done, 2 wrong usage or data, 3 no plan exists, 1 anything else."
    })
final class DeaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return Main.WRONG_INPUT;
  }
}
