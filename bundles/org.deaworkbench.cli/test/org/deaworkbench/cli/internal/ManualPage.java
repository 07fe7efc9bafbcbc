package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, and the commands on it. */
record ManualPage(Path file, String text) {
  static final Path ROOT = Dea.EXAMPLES.getParent();

  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)^ {4,}(?:\\./)?dea ([^#\\n"
              + "]+).*\\n"
              + "((?:\\n"
              + "(?: {4}(?! *(?:\\./)?dea ).*\\n"
              + ")+)?)|`(?:\\./)?dea ([^`]+)`");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  /** A command without its first word, and the lines of output that the page shows below it. */
  record Example(List<String> words, List<String> shown) {
    /** The others are patterns, with a table of the reader's own, or open a window. */
    boolean canRun() {
      return !words.get(0).equals("workbench")
          && words.stream().anyMatch(word -> word.startsWith("examples/"));
    }
  }

  static List<ManualPage> all() throws IOException {
    List<ManualPage> pages = new ArrayList<>(List.of(read(ROOT.resolve("README.md"))));
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  static ManualPage read(Path file) throws IOException {
    return new ManualPage(file, Files.readString(file).replaceAll(" \\\\\\n +", " "));
  }

  static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(
            word ->
                Stream.of(word.group(1), word.group(2), word.group(3))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow())
        .toList();
  }

  static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  List<Example> examples() {
    return COMMAND
        .matcher(text)
        .results()
        .map(
            found ->
                new Example(
                    words(Objects.requireNonNullElse(found.group(1), found.group(3))),
                    Objects.requireNonNullElse(found.group(2), "")
                        .lines()
                        .map(ManualPage::oneLine)
                        .filter(line -> !line.isEmpty() && !line.equals("..."))
                        .toList()))
        .toList();
  }

  /** What a link may name after the #. */
  List<String> anchors() {
    return text.lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
