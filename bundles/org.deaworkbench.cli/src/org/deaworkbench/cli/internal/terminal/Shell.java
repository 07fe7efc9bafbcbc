package org.deaworkbench.cli.internal.terminal;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** How a command is written so that the user's shell passes it on unchanged. */
public enum Shell {
  POSIX,
  /** Both cmd and PowerShell, which runs {@code dea.cmd} through cmd. */
  WINDOWS;

  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{N}_+=.,/:%@-]+");

  public static Shell ofThisSystem() {
    return File.separatorChar == '\\' ? WINDOWS : POSIX;
  }

  public String line(List<String> words) {
    List<String> written = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean budget = i > 0 && words.get(i - 1).equals("--budget");
      written.add(quoted(budget && this == WINDOWS ? spaced(words.get(i)) : words.get(i)));
    }
    return String.join(" ", written);
  }

  /** Examples that go on over several lines, with this shell's mark for that. */
  public String continued(String examples) {
    return this == WINDOWS ? examples.replaceAll("(?m) \\\\$", " ^") : examples;
  }

  /** PowerShell drops the quotes of a word without spaces, and cmd then sees a redirection. */
  private static String spaced(String budget) {
    return budget.replaceFirst(" *([<>]=) *", " $1 ");
  }

  private String quoted(String word) {
    if (NEEDS_NO_QUOTES.matcher(word).matches()) {
      return word;
    }
    // Before a quote, Windows takes backslashes as escapes.
    return this == WINDOWS
        ? '"' + word.replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\"\"") + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
