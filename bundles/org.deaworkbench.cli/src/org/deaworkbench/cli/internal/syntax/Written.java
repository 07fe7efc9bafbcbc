package org.deaworkbench.cli.internal.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.InvalidInputException;

/** An option's value, matched against the form that it must have. */
public record Written(String option, String text, Matcher parts) {
  /** Three dots are refused, since 0...5 could end at 5 or at 0.5. */
  public static final String RANGE = "=(?![^=]*\\.\\.\\.)(?<low>[^=]*?)\\.\\.(?<high>[^=]*)";

  public static Written of(String option, String text, String pattern, String example) {
    Matcher parts = Pattern.compile(pattern).matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(option + " " + text + ": write it as in " + example + ".");
    }
    return new Written(option, text, parts);
  }

  public String part(String name) {
    return Objects.requireNonNullElse(parts.group(name), "").strip();
  }

  /** The named part as an amount, unless it is left out. */
  public Optional<Amount> amount(String name) {
    try {
      return Optional.of(part(name)).filter(part -> !part.isEmpty()).map(Amount::parse);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(option + " " + text + ": " + e.getMessage(), e);
    }
  }

  /** The parts of a list such as {@code a=1,b=2}, each with a {@code name} and a {@code number}. */
  public static List<Written> pairs(String option, String text, String example) {
    return Arrays.stream(text.split(","))
        .map(pair -> of(option, pair, "(?<name>.+)= *(?<number>\\S.*)", example))
        .toList();
  }

  /** The named part as a plain number, unless it is left out. */
  public Optional<Double> number(String name) {
    if (part(name).matches(".*[@%].*")) {
      throw new InvalidInputException(
          option + " " + text + ": these are plain numbers, without % or @.");
    }
    return amount(name).map(Amount::number);
  }
}
