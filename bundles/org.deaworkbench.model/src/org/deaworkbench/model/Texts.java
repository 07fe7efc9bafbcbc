package org.deaworkbench.model;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Collectors;

/**
 * A unit's texts, by the ID of their attribute. Immutable.
 *
 * @param entries none of them empty
 */
public record Texts(Map<String, String> entries) {
  /** No texts. */
  public static final Texts NONE = new Texts(Map.of());

  /** Copies the entries. */
  public Texts {
    entries = Map.copyOf(entries);
  }

  /**
   * Reads what {@link #toString} writes.
   *
   * @throws IllegalArgumentException if the text is not pairs such as {@code region=east}
   */
  public static Texts parse(String text) {
    Map<String, String> entries = new HashMap<>();
    for (StringTokenizer pairs = new StringTokenizer(text); pairs.hasMoreTokens(); ) {
      String pair = pairs.nextToken();
      String[] sides = pair.split("=", -1);
      if (sides.length != 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
        throw new IllegalArgumentException("'" + pair + "' is not of the form attribute=text");
      }
      if (entries.put(decoded(sides[0]), decoded(sides[1])) != null) {
        throw new IllegalArgumentException("'" + pair + "' gives an attribute a second text");
      }
    }
    return new Texts(entries);
  }

  /** The key's text; empty if it has none. */
  public String get(String key) {
    return entries.getOrDefault(key, "");
  }

  /** These texts with one set, or removed if {@code text} is empty. */
  public Texts with(String key, String text) {
    Map<String, String> changed = new HashMap<>(entries);
    changed.compute(key, (same, old) -> text.isEmpty() ? null : text);
    return new Texts(changed);
  }

  /** Pairs such as {@code region=far+east}, encoded as in a URL. */
  @Override
  public String toString() {
    return entries.keySet().stream()
        .sorted()
        .map(key -> encoded(key) + "=" + encoded(get(key)))
        .collect(Collectors.joining(" "));
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  private static String decoded(String text) {
    return URLDecoder.decode(text, StandardCharsets.UTF_8);
  }
}
