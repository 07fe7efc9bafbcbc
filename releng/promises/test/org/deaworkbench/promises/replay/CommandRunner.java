package org.deaworkbench.promises.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Folders;

/** Runs commands through a product's launcher, as a script would, each in a folder of its own. */
final class CommandRunner {
  private final Build build;
  private final Path scratch;
  private final List<Path> inputs;

  /** Each command finds the release's inputs in its folder, and a workbook made of them. */
  CommandRunner(Build build, Release release, String purpose) throws IOException {
    this.build = build;
    scratch = Folders.emptied(release.scratch(purpose));
    Path workbook = scratch.resolve("tables.xlsx");
    ExampleWorkbook.write(release.inputs(), workbook);
    inputs =
        Stream.concat(Folders.children(release.inputs()).stream(), Stream.of(workbook)).toList();
  }

  /** Two commands of one name are refused, since they would share a folder. */
  Map<Command, Outcome> runAll(List<Command> commands) {
    return commands.parallelStream().collect(Collectors.toMap(command -> command, this::run));
  }

  private Outcome run(Command command) {
    try {
      Path folder = Files.createDirectory(scratch.resolve(command.name()));
      for (Path input : inputs) {
        Files.copy(input, folder.resolve(input.getFileName()));
      }
      Outcome outcome = new Outcome(folder);
      ProcessBuilder dea =
          new ProcessBuilder(build.product().resolve("dea").toString())
              .directory(folder.toFile())
              .redirectOutput(outcome.printed(command).toFile())
              .redirectError(outcome.errors().toFile());
      dea.command().addAll(command.arguments());
      // The user's own plug-ins must not take part, and runs this short gain nothing from the
      // optimising compiler.
      dea.environment().put("DEA_USER_HOME", scratch.resolve("no home").toString());
      dea.environment().put("DEA_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
      int exitCode = Processes.exitCodeOf(dea);
      for (Path input : inputs) {
        Files.delete(folder.resolve(input.getFileName()));
      }
      outcome.writeSummary(exitCode);
      return outcome;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
