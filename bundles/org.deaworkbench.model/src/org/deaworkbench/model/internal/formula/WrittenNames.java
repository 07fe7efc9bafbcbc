package org.deaworkbench.model.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The names in a formula's text, which is rewritten without changing its layout or needing to be
 * valid.
 */
public final class WrittenNames {
  private static final String PLAIN = "[\\p{L}_][\\p{L}\\p{Nd}_]*+";
  private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";
  private static final String ID = "\\{[^{}]*+}";
  private static final Pattern PART = Pattern.compile(PLAIN + "(?!\\s*\\()|" + QUOTED + "|" + ID);

  /** Functions and numbers are matched too, so that no end of one is taken for a name. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<name>(?:" + PART + ")(?:\\s*\\.\\s*(?:" + PART + "))*+)|" + PLAIN + "|\\d[\\w.]*+");

  private WrittenNames() {}

  /** A name as a formula must write it. */
  public static String quoted(String name) {
    return name.matches(PLAIN)
            && name.chars().noneMatch(letter -> Character.isSurrogate((char) letter))
        ? name
        : "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  /** A name of several parts, with dots between them. */
  public static String quoted(List<String> parts) {
    return parts.stream().map(WrittenNames::quoted).collect(Collectors.joining("."));
  }

  public static String unquoted(String written) {
    return written.startsWith("'") || written.startsWith("\"")
        ? written.substring(1, written.length() - 1).replaceAll("\\\\(.)", "$1")
        : written;
  }

  /** Replaces each name. The change gets and gives its parts as they are written. */
  public static String rewritten(String text, UnaryOperator<List<String>> change) {
    Matcher words = WORD.matcher(text);
    StringBuilder rewritten = new StringBuilder();
    while (words.find()) {
      if (words.group("name") != null) {
        List<String> parts = PART.matcher(words.group()).results().map(MatchResult::group).toList();
        words.appendReplacement(
            rewritten, Matcher.quoteReplacement(String.join(".", change.apply(parts))));
      }
    }
    return words.appendTail(rewritten).toString();
  }

  /** The parts of each name, without their quotes. */
  public static List<List<String>> in(String text) {
    List<List<String>> names = new ArrayList<>();
    rewritten(
        text,
        parts -> {
          names.add(parts.stream().map(WrittenNames::unquoted).toList());
          return parts;
        });
    return names;
  }
}
