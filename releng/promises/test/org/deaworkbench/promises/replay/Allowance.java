package org.deaworkbench.promises.replay;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * An entry of {@code allowances.json}: fields of some commands whose values may differ from the
 * recording, and why. In a name, {@code *} stands for any text. A field covers those below it, and
 * {@code units.score} covers every row, where {@code units[3].score} covers one. The fields must
 * still be there, unless the name ends in {@code *}.
 */
record Allowance(Kind kind, List<String> commands, List<String> fields, String reason) {
  enum Kind {
    /** Words for people. */
    @SerializedName("prose")
    PROSE,
    /** Several answers are equally right, and the release promised none of them. */
    @SerializedName("not unique")
    NOT_UNIQUE,
    /** A by-product that the release's manual did not mention. */
    @SerializedName("undocumented")
    UNDOCUMENTED,
    /** The release was wrong. */
    @SerializedName("corrected")
    CORRECTED,
    /** What a search minimises. It may fall, and never rise. */
    @SerializedName("better")
    BETTER
  }

  Allowance {
    Objects.requireNonNull(
        kind, "An allowance's kind is prose, not unique, undocumented, corrected or better.");
    if (reason == null || reason.isBlank()) {
      throw new IllegalArgumentException("The allowance for " + fields + " needs a reason.");
    }
  }

  boolean covers(Command command, Difference difference) {
    return difference.kind() != Difference.Kind.TYPE
        && (kind != Kind.BETTER || difference.fell())
        && commands.stream().anyMatch(name -> command.name().matches(regex(name)))
        && fields.stream().anyMatch(field -> covers(field, difference));
  }

  private static boolean covers(String field, Difference difference) {
    String pattern = regex(field) + "([.\\[].*)?";
    return (difference.kind() == Difference.Kind.VALUE || field.endsWith("*"))
        && (difference.path().matches(pattern)
            || difference.path().replaceAll("\\[\\d+]", "").matches(pattern));
  }

  private static String regex(String name) {
    return Pattern.quote(name).replace("*", "\\E.*\\Q");
  }
}
