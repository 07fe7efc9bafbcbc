package org.deaworkbench.io.table;

import static org.deaworkbench.io.internal.layout.Column.loose;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.Remedy;

/** Finds the thing that a user means by a name. */
public final class Names {
  private static final int MOST_LISTED = 12;

  private Names() {}

  /**
   * The one item with this name: as written if any is, and otherwise regardless of letter case,
   * spaces and underscores.
   *
   * @param kind what the items are, such as "column"
   * @param place where they are, for the message
   * @throws InvalidInputException if several match, or none does; the nearest is then suggested
   */
  public static <T> T find(
      String wanted, List<T> items, Function<T, String> name, String kind, String place) {
    List<T> found = items.stream().filter(item -> name.apply(item).equals(wanted)).toList();
    if (found.isEmpty()) {
      found = items.stream().filter(item -> loose(name.apply(item)).equals(loose(wanted))).toList();
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          place
              + " has more than one "
              + kind
              + " named '"
              + wanted
              + "'. Give each its own name.");
    }
    if (found.isEmpty()) {
      throw new InvalidInputException(
          missing(wanted, items.stream().map(name).toList(), kind, place));
    }
    return found.get(0);
  }

  /** Says that there is no such name, and which there are. */
  static Message missing(String wanted, List<String> names, String kind, String place) {
    String all =
        names.stream()
            .limit(MOST_LISTED)
            .collect(
                Collectors.joining(", ", "\nIt has: ", names.size() > MOST_LISTED ? ", ..." : "."));
    Optional<String> nearest = nearest(wanted, names);
    Message message =
        Message.of(
            place
                + " has no "
                + kind
                + " '"
                + wanted
                + "'."
                + nearest.map(name -> " Did you mean '" + name + "'?").orElse("")
                + (names.isEmpty() ? "" : all));
    return nearest.map(name -> message.implying(new Remedy.Respell(wanted, name))).orElse(message);
  }

  /** The name that is most like this one, if any is. */
  public static Optional<String> nearest(String wanted, List<String> names) {
    ToIntFunction<String> distance =
        name -> LevenshteinDistance.getDefaultInstance().apply(loose(name), loose(wanted));
    return names.stream()
        .filter(
            name ->
                distance.applyAsInt(name) <= Math.max(2, wanted.length() / 2)
                    || loose(name).contains(loose(wanted)))
        .min(Comparator.comparingInt(distance));
  }
}
