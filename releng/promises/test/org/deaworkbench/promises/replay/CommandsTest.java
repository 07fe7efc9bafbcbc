package org.deaworkbench.promises.replay;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.deaworkbench.promises.Breaks;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Folders;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release's commands still give the exit codes, files, fields and numbers that they gave. */
class CommandsTest {
  private static final Pattern LISTED_COMMAND = Pattern.compile("(?m)^  (\\w[\\w-]*)  ");

  @TestFactory
  List<DynamicTest> commandsGiveWhatTheyGave() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Release release : Release.all()) {
      Map<Command, Outcome> outcomes =
          new CommandRunner(Build.current(), release, "commands").runAll(release.commands());
      Allowances allowances = release.allowances();
      Map<Command, List<Difference>> differences = new HashMap<>();
      for (Command command : release.commands()) {
        Outcome outcome = outcomes.get(command);
        tests.add(
            dynamicTest(
                command.name(),
                () -> {
                  differences.put(command, outcome.differencesFrom(release.recorded(command)));
                  Breaks.assertNone(
                      command + " differs from " + release + ":" + outcome.complaint(),
                      allowances.breaks(command, differences.get(command)));
                }));
      }
      tests.add(
          dynamicTest(
              "corrections",
              () ->
                  Breaks.assertNone(
                      "These corrections of " + release + " cover nothing; remove them:",
                      allowances.idleCorrections(differences))));
    }
    return tests;
  }

  @ParameterizedTest
  @MethodSource("org.deaworkbench.promises.replay.Release#all")
  void everyCommandAndFlagIsReplayed(Release release) {
    List<Command> commands = release.commands();
    List<String> unused = new ArrayList<>();
    String overview =
        Folders.read(help(release, List.of("--help"))).replaceFirst("(?s).*Commands:", "");
    List<String> listed =
        LISTED_COMMAND.matcher(overview).results().map(match -> match.group(1)).toList();
    assertFalse(listed.isEmpty(), "The help lists no commands.");
    for (String name : listed) {
      List<String> used =
          commands.stream()
              .filter(command -> command.subcommand().equals(name))
              .flatMap(command -> command.arguments().stream())
              .toList();
      OutputFiles.flags(help(release, List.of(name, "--help"))).stream()
          .filter(flag -> flag.startsWith("--") && !used.contains(flag))
          .forEach(flag -> unused.add("dea " + name + " " + flag));
    }
    Breaks.assertNone("The commands.txt of " + release + " never uses:", unused);
  }

  private static Path help(Release release, List<String> arguments) {
    Command command =
        release.commands().stream()
            .filter(each -> each.arguments().equals(arguments))
            .findFirst()
            .orElseThrow(
                () ->
                    new AssertionError(
                        "The commands.txt of "
                            + release
                            + " lacks: "
                            + String.join(" ", arguments)));
    return release.recorded(command).printed(command);
  }
}
