package org.deaworkbench.cli.internal.advice;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A change of a command's words.
 *
 * @param dropped the flags that go, with their values
 * @param added the words that are put at the end
 * @param respelled what replaces a word, or a name within one
 */
public record OptionEdit(List<String> dropped, List<String> added, Map<String, String> respelled) {
  private static final String SEPARATORS = ",=:+*<>@";

  public static OptionEdit dropping(String... flags) {
    return new OptionEdit(List.of(flags), List.of(), Map.of());
  }

  public static OptionEdit adding(String... words) {
    return new OptionEdit(List.of(), List.of(words), Map.of());
  }

  public static OptionEdit setting(String flag, String value) {
    return new OptionEdit(List.of(flag), List.of(flag, value), Map.of());
  }

  public static OptionEdit respelling(String written, String meant) {
    return new OptionEdit(List.of(), List.of(), Map.of(written, meant));
  }

  public OptionEdit and(OptionEdit other) {
    return new OptionEdit(
        Stream.concat(dropped.stream(), other.dropped.stream()).toList(),
        Stream.concat(added.stream(), other.added.stream()).toList(),
        respelled);
  }

  /** All that needs no change stays as it was typed. */
  List<String> applyTo(List<String> words, CommandSpec command) {
    int end = words.contains("--") ? words.indexOf("--") : words.size();
    List<String> edited = new ArrayList<>();
    for (Iterator<String> typed = words.subList(0, end).iterator(); typed.hasNext(); ) {
      String word = typed.next();
      if (!dropped.contains(word.split("=", 2)[0])) {
        edited.add(respell(word));
      } else if (typed.hasNext()
          && Optional.ofNullable(command.findOption(word))
              .filter(option -> option.arity().max() > 0)
              .isPresent()) {
        typed.next();
      }
    }
    edited.addAll(added);
    edited.addAll(words.subList(end, words.size()));
    return edited;
  }

  private String respell(String word) {
    String respelt = word;
    for (Map.Entry<String, String> name : respelled.entrySet()) {
      respelt =
          respelt.replaceAll(
              "(^|["
                  + SEPARATORS
                  + "] *)"
                  + Pattern.quote(name.getKey())
                  + "(?=$| *["
                  + SEPARATORS
                  + "])",
              "$1" + Matcher.quoteReplacement(name.getValue()));
    }
    return respelt;
  }
}
