package org.deaworkbench.model.advice;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A refusal or a warning for the user.
 *
 * @param text the cause and the place, in whole sentences
 * @param advice what may help, the likeliest first
 */
public record Message(String text, List<Advice> advice) {
  /**
   * A remedy, and when or why to use it.
   *
   * @param purpose the start of its sentence, such as "If that is the header"; empty if the text
   *     needs no such sentence
   */
  public record Advice(String purpose, Remedy remedy) {
    /** As a sentence. */
    public String in(Wording wording) {
      return purpose + ", " + remedy.in(wording) + ".";
    }
  }

  /** Copies the advice. */
  public Message {
    advice = List.copyOf(advice);
  }

  /** Without advice. */
  public static Message of(String text) {
    return new Message(text, List.of());
  }

  /** Each message's text in the same words. */
  public static List<String> in(Wording wording, List<Message> messages) {
    return messages.stream().map(message -> message.in(wording)).toList();
  }

  /** With one more piece of advice. */
  public Message advising(String purpose, Remedy remedy) {
    return new Message(
        text, Stream.concat(advice.stream(), Stream.of(new Advice(purpose, remedy))).toList());
  }

  /** With a remedy that needs no sentence of its own. */
  public Message implying(Remedy remedy) {
    return advising("", remedy);
  }

  /** With only the advice that passes a test. */
  public Message keeping(Predicate<Remedy> test) {
    return new Message(text, advice.stream().filter(each -> test.test(each.remedy())).toList());
  }

  /** With more text before and after its own. */
  public Message between(String before, String after) {
    return new Message(before + text + after, advice);
  }

  /** Whether some advice is to change this option. */
  public boolean advises(ReadingOption option) {
    return advice.stream()
        .anyMatch(
            each -> each.remedy() instanceof Remedy.Reading reading && reading.option() == option);
  }

  /** The text and then the advice, which after several lines gets lines of its own. */
  public String in(Wording wording) {
    List<Advice> spoken = advice.stream().filter(each -> !each.purpose().isEmpty()).toList();
    String separator = text.contains("\n") || spoken.size() > 2 ? "\n" : " ";
    return text
        + spoken.stream().map(each -> separator + each.in(wording)).collect(Collectors.joining());
  }
}
