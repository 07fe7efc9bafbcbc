package org.deaworkbench.cli.internal.command;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.Names;
import org.eclipse.emf.common.util.Enumerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares: its console, and the layout of its help. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand implements Callable<Integer> {
  protected final Console console;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Topics.GENERAL,
      description = "Show this help.")
  private boolean help;

  protected Subcommand(Console console) {
    this.console = console;
  }

  protected abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    run();
    console.out().flush();
    return 0;
  }

  /** The constant of a metamodel's enumeration that an option names. */
  public static <T extends Enumerator> T choice(String option, String written, List<T> choices) {
    return Names.find(written, choices, Enumerator::getLiteral, "choice", option);
  }
}
