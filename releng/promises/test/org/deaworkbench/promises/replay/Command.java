package org.deaworkbench.promises.replay;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A named call of {@code dea}. */
record Command(String name, List<String> arguments) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  /** Reads lines of the form {@code name: arguments}. An indented line continues the one before. */
  static List<Command> parseAll(String text) {
    return text.replaceAll("\n +", " ")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(":", 2))
        .map(parts -> new Command(parts[0], words(parts[1])))
        .toList();
  }

  String subcommand() {
    return arguments.get(0);
  }

  boolean asksForHelp() {
    return arguments.contains("--help");
  }

  Optional<String> valueOf(String flag) {
    return arguments.stream().dropWhile(word -> !word.equals(flag)).skip(1).findFirst();
  }

  @Override
  public String toString() {
    return name + " (dea " + String.join(" ", arguments) + ")";
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(word.group(1) == null ? 0 : 1))
        .toList();
  }
}
