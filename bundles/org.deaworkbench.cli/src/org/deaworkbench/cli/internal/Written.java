package org.deaworkbench.cli.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.InvalidInputException;

/** An option's value, matched against the form that it must have. */
record Written(String option, String text, Matcher parts) {
  static Written of(String option, String text, String pattern, String example) {
    Matcher parts = Pattern.compile(pattern).matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(option + " " + text + ": write it as in " + example + ".");
    }
    return new Written(option, text, parts);
  }

  String part(String name) {
    return Objects.requireNonNullElse(parts.group(name), "").strip();
  }

  /** The named part as an amount, unless it is left out. */
  Optional<Amount> amount(String name) {
    try {
      return Optional.of(part(name)).filter(part -> !part.isEmpty()).map(Amount::parse);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(option + " " + text + ": " + e.getMessage(), e);
    }
  }
}
