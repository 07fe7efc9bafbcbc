package org.deaworkbench.cli.internal.syntax;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deaworkbench.model.InvalidInputException;

/** A formula as an option gives it: its name, an equals sign, and its text. */
public record NamedFormula(String name, String text) {
  private static final Pattern FORM =
      Pattern.compile(
          "\\s*(?:'(?<single>[^']+)'|\"(?<double>[^\"]+)\"|(?<bare>[^=<>!()*/+^'\"]*[^=<>!()*/+^'\"\\s]))\\s*=(?!=)(?<text>.*)",
          Pattern.DOTALL);

  public static NamedFormula of(String option, String written, String example) {
    Matcher parts = FORM.matcher(written);
    if (!parts.matches()) {
      throw new InvalidInputException(
          option
              + " "
              + written
              + ": write a name, = and a formula, all in quotes, as in \""
              + example
              + "\".");
    }
    return new NamedFormula(
        Stream.of("single", "double", "bare")
            .map(parts::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow()
            .strip(),
        parts.group("text").strip());
  }
}
