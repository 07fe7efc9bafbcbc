package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The manual's commands run, and give what it says they give. */
class ManualTest {
  private static final String PAGES = "org.deaworkbench.cli.internal.ManualPage#all";
  private static final Path FIGURES =
      ManualPage.ROOT.resolve("bundles/org.deaworkbench.cli/test/manual-figures.txt");
  private static final Map<List<String>, Outcome> OUTCOMES = new HashMap<>();

  @TempDir static Path folder;

  private record Outcome(Dea run, JsonObject result) {}

  @ParameterizedTest
  @MethodSource(PAGES)
  void commandsPrintWhatIsShown(ManualPage page) throws IOException {
    for (ManualPage.Example example : page.examples()) {
      if (example.canRun()) {
        String printed = ManualPage.oneLine(run(example.words()).run().out());
        example
            .shown()
            .forEach(
                line ->
                    assertTrue(
                        printed.contains(line),
                        () -> example.words() + " does not print: " + line));
      }
    }
  }

  static Stream<String> quotedPages() throws IOException {
    return Files.readAllLines(FIGURES).stream().filter(line -> line.endsWith(".md"));
  }

  @ParameterizedTest
  @MethodSource("quotedPages")
  void quotedFiguresAreTheResults(String name) throws IOException {
    ManualPage page = ManualPage.read(ManualPage.ROOT.resolve(name));
    String text = ManualPage.oneLine(page.text());
    List<String> base = List.of();
    List<String> command = base;
    int position = 0;
    for (String line : linesFor(name)) {
      String rest = line.substring(2);
      if (line.startsWith("$ ")) {
        base = commandOn(page, rest);
        command = base;
      } else if (line.startsWith("= ")) {
        base = ManualPage.words(rest);
        command = base;
      } else if (line.startsWith("+ ")) {
        command = new ArrayList<>(base);
        for (String options : rest.split(" \\+ ")) {
          assertTrue(text.contains(options), () -> "The page does not name " + options);
          command.addAll(ManualPage.words(options));
        }
      } else {
        Outcome outcome = run(command);
        position = new Quotation(line).check(text, position, outcome.run(), outcome.result());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(PAGES)
  void commandsAndOptionsExist(ManualPage page) {
    Map<String, CommandLine> commands = Main.commands(Dea.silentConsole()).getSubcommands();
    for (ManualPage.Example example : page.examples()) {
      CommandLine command = commands.get(example.words().get(0));
      assertTrue(
          command != null || example.words().get(0).startsWith("-"), example.words()::toString);
      assertOptions(example.words(), command == null ? commands.values() : List.of(command));
    }
    Pattern.compile("(?<=\\s)`(--[^`]*)`")
        .matcher(page.text())
        .results()
        .forEach(options -> assertOptions(ManualPage.words(options.group(1)), commands.values()));
  }

  @ParameterizedTest
  @MethodSource(PAGES)
  void linksLeadSomewhere(ManualPage page) throws IOException {
    Matcher link =
        Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)")
            .matcher(page.text().replaceAll("(?m)`[^`]*`|^ {4}.*", ""));
    while (link.find()) {
      Path target =
          link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(
          link.group(2).isEmpty() || ManualPage.read(target).anchors().contains(link.group(2)),
          link.group());
    }
  }

  private static void assertOptions(List<String> words, Collection<CommandLine> commands) {
    for (String word : words) {
      assertTrue(
          !word.matches("--[a-z-]+")
              || commands.stream()
                  .anyMatch(command -> command.getCommandSpec().optionsMap().containsKey(word)),
          () -> "There is no option " + word + " for " + words);
    }
  }

  private static List<String> linesFor(String page) throws IOException {
    return Files.readAllLines(FIGURES).stream()
        .dropWhile(line -> !line.equals(page))
        .skip(1)
        .takeWhile(line -> !line.isEmpty())
        .map(String::strip)
        .toList();
  }

  private static List<String> commandOn(ManualPage page, String words) {
    return page.examples().stream()
        .filter(example -> example.canRun() && example.words().containsAll(ManualPage.words(words)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The page has no command with " + words))
        .words();
  }

  /** Runs it once, as if in the checkout but writing elsewhere. */
  private static Outcome run(List<String> words) throws IOException {
    if (!OUTCOMES.containsKey(words)) {
      List<String> arguments = new ArrayList<>();
      for (int i = 0; i < words.size(); i++) {
        String word = words.get(i);
        boolean written =
            i > 0 && words.get(i - 1).matches("--out|--save|--export-lp")
                || word.matches("[\\w-]+\\.dea");
        arguments.add(
            written || word.startsWith("examples/")
                ? (written ? folder : ManualPage.ROOT).resolve(word).toString()
                : word);
      }
      Path json = folder.resolve("result.json");
      arguments.addAll(List.of("--out", json.toString()));
      Dea run = Dea.run(arguments);
      assertEquals(0, run.exit(), () -> words + ": " + run.err());
      OUTCOMES.put(
          words,
          new Outcome(run, JsonParser.parseString(Files.readString(json)).getAsJsonObject()));
    }
    return OUTCOMES.get(words);
  }
}
