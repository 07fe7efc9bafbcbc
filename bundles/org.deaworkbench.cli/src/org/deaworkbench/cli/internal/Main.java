package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.deaworkbench.cli.internal.advice.CheckedAdvice;
import org.deaworkbench.cli.internal.command.RefusedCommand;
import org.deaworkbench.cli.internal.installation.ClassArchive;
import org.deaworkbench.cli.internal.installation.Installation;
import org.deaworkbench.cli.internal.installation.Preloading;
import org.deaworkbench.cli.internal.planning.AllocateCommand;
import org.deaworkbench.cli.internal.planning.BacktestCommand;
import org.deaworkbench.cli.internal.planning.CompareCommand;
import org.deaworkbench.cli.internal.planning.FollowUpCommand;
import org.deaworkbench.cli.internal.planning.MergeCommand;
import org.deaworkbench.cli.internal.planning.MpssCommand;
import org.deaworkbench.cli.internal.scoring.CheckCommand;
import org.deaworkbench.cli.internal.scoring.DynamicCommand;
import org.deaworkbench.cli.internal.scoring.EfficiencyCommand;
import org.deaworkbench.cli.internal.scoring.ExplainCommand;
import org.deaworkbench.cli.internal.scoring.MalmquistCommand;
import org.deaworkbench.cli.internal.scoring.NetworkCommand;
import org.deaworkbench.cli.internal.scoring.ScaleCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.terminal.CommandFailure;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.cli.internal.terminal.Shell;
import org.deaworkbench.cli.internal.terminal.StandardStream;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.StorageException;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.SolverException;
import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The {@code dea} command. It runs on a plain class path, which starts far sooner than OSGi. */
public final class Main {
  static final int FAILED = 1;
  static final int WRONG_INPUT = 2;
  static final int NO_PLAN = 3;

  private Main() {}

  public static void main(String[] arguments) {
    int code = run(start(), arguments);
    if (arguments.length == 0 || !arguments[0].equals(PrepareCommand.NAME)) {
      ClassArchive.ofLauncher()
          .ifPresent(archive -> archive.refreshInBackground(Main.class, PrepareCommand.NAME));
    }
    // GLPK and AWT may leave threads behind, so the exit is explicit.
    System.exit(code);
  }

  /** Sets this process up for commands, and gives its console. */
  static Console start() {
    System.setProperty(Backends.PLUG_IN_PATH, Installation.plugInPath());
    Preloading.start();
    // Spares picocli a search of every jar for Groovy, and the converters that no option uses.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    PrintWriter err = new PrintWriter(StandardStream.ERR.open(), true, StandardCharsets.UTF_8);
    return new Console(
        StandardStream.OUT.open(), err, StandardStream.ERR.isTerminal(System.getProperties()));
  }

  /** Runs one command and returns its exit code. */
  public static int run(Console console, String... arguments) {
    try {
      return commands(console, arguments).execute(arguments);
    } catch (OutOfMemoryError e) {
      console.error("There is not enough memory. Allow more, such as with DEA_JAVA_OPTS=-Xmx8g.");
      return FAILED;
    }
  }

  /** The command that the arguments ask for, or else all of them. */
  public static CommandLine commands(Console console, String... arguments) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("check", () -> new CheckCommand(console));
    commands.put("mpss", () -> new MpssCommand(console));
    commands.put("allocate", () -> new AllocateCommand(console));
    commands.put("backtest", () -> new BacktestCommand(console));
    commands.put("follow-up", () -> new FollowUpCommand(console));
    commands.put("merge", () -> new MergeCommand(console));
    commands.put("efficiency", () -> new EfficiencyCommand(console));
    commands.put("scale", () -> new ScaleCommand(console));
    commands.put("malmquist", () -> new MalmquistCommand(console));
    commands.put("network", () -> new NetworkCommand(console));
    commands.put("dynamic", () -> new DynamicCommand(console));
    commands.put("explain", () -> new ExplainCommand(console));
    commands.put("compare", () -> new CompareCommand(console));
    commands.put("run", () -> new RunCommand(console));
    commands.put("update", () -> new UpdateCommand(console));
    commands.put("batch", () -> new BatchCommand(console, System.in));
    commands.put("workbench", () -> new WorkbenchCommand(console));
    commands.put("analyses", () -> new AnalysesCommand(console));
    commands.put("solvers", () -> new SolversCommand(console));
    commands.put("completion", () -> new CompletionCommand(console));
    commands.put(PrepareCommand.NAME, () -> new PrepareCommand(console));
    // Reading a command's annotations is slow, so only the one that is asked for is built.
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine line = new CommandLine(new DeaCommand());
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    if (commands.size() > 1) {
      line.addSubcommand(new CommandLine.HelpCommand());
    }
    commands.keySet().forEach(name -> layOutHelp(line.getSubcommands().get(name)));
    return line.setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setParameterExceptionHandler(
            (error, unused) -> wrongUsage(console, error, advice(console, arguments)))
        .setExecutionExceptionHandler(
            (error, command, parsed) ->
                failure(console, error, command, advice(console, arguments)));
  }

  private static Supplier<CheckedAdvice> advice(Console console, String... arguments) {
    Console silent =
        new Console(
            OutputStream.nullOutputStream(),
            new PrintWriter(Writer.nullWriter()),
            false,
            console.input());
    return () ->
        new CheckedAdvice(
            List.of(arguments), words -> commands(silent, words.toArray(String[]::new)));
  }

  private static void layOutHelp(CommandLine command) {
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Topics::optionList);
    command
        .getHelpSectionMap()
        .computeIfPresent(
            UsageMessageSpec.SECTION_KEY_FOOTER,
            (key, usual) -> help -> Shell.ofThisSystem().continued(usual.render(help)));
  }

  private static int wrongUsage(
      Console console, CommandLine.ParameterException error, Supplier<CheckedAdvice> advice) {
    String suggestion =
        error instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()
            ? "\nDid you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
            : "";
    console.error(
        error.getMessage()
            + suggestion
            + "\nSee: "
            + error.getCommandLine().getCommandSpec().qualifiedName()
            + " --help"
            + advice.get().after(error));
    return WRONG_INPUT;
  }

  private static int failure(
      Console console, Exception error, CommandLine command, Supplier<CheckedAdvice> advice) {
    boolean noPlan = error instanceof NoPlanException || error instanceof RefusedCommand;
    boolean expected =
        noPlan || error instanceof SolverException || error instanceof CommandFailure;
    if (error instanceof IOException) {
      // A reader such as head closes the pipe once it has enough; that needs no message.
      if (!"Broken pipe".equals(error.getMessage())) {
        console.error("The output can't be written: " + error.getMessage());
      }
    } else if (error instanceof InvalidInputException refusal) {
      console.error(advice.get().explain(refusal, command));
    } else {
      console.error(
          expected
              ? error.getMessage()
              : "An internal error occurred: " + error + "\nSet DEA_DEBUG=1 to see where.");
    }
    if (Installation.variable("DEA_DEBUG").isPresent()) {
      error.printStackTrace(console.err());
    }
    if (error instanceof InvalidInputException && !(error instanceof StorageException)) {
      return WRONG_INPUT;
    }
    return noPlan ? NO_PLAN : FAILED;
  }
}
