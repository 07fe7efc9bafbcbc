package org.deaworkbench.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.grid.Letters;
import org.deaworkbench.model.study.Role;

/**
 * A column of a table.
 *
 * @param index its position in the file, from 0
 * @param text its header as written
 * @param name the header without any role mark
 * @param role the role that the header carries, as in {@code (I)staff} or {@code staff {I}}
 */
public record Heading(int index, String text, String name, Optional<Role> role) {
  private static final Map<String, Role> MARKS =
      Map.ofEntries(
          Map.entry("I", Role.INPUT),
          Map.entry("DDI", Role.INPUT),
          Map.entry("DUI", Role.UNDESIRABLE_INPUT),
          Map.entry("IN", Role.FIXED_INPUT),
          Map.entry("NDI", Role.FIXED_INPUT),
          Map.entry("NDDI", Role.FIXED_INPUT),
          Map.entry("NUI", Role.FIXED_UNDESIRABLE_INPUT),
          Map.entry("NDUI", Role.FIXED_UNDESIRABLE_INPUT),
          Map.entry("O", Role.OUTPUT),
          Map.entry("DO", Role.OUTPUT),
          Map.entry("OGOOD", Role.OUTPUT),
          Map.entry("NDO", Role.FIXED_OUTPUT),
          Map.entry("UO", Role.UNDESIRABLE_OUTPUT),
          Map.entry("OBAD", Role.UNDESIRABLE_OUTPUT));

  /** An East Asian keyboard gives full-width brackets. */
  private static final String MARK =
      "[({\\[\uff08\uff5b\uff3b] ?(?<mark>[A-Za-z]{1,5}) ?[)}\\]\uff09\uff5d\uff3d]";

  private static final List<Pattern> MARKED =
      List.of(Pattern.compile(MARK + " ?(?<name>.+)"), Pattern.compile("(?<name>.+?) ?" + MARK));

  /** Reads a header. An empty one is named by its column's letter. */
  public static Heading parse(int index, String text) {
    String tidy = StringUtils.normalizeSpace(text);
    for (Pattern pattern : MARKED) {
      Matcher marked = pattern.matcher(tidy);
      // In small letters, "(in)" is far more likely to mean inches.
      if (marked.matches()
          && !marked.group("mark").equals("in")
          && MARKS.containsKey(marked.group("mark").toUpperCase(Locale.ROOT))) {
        return new Heading(
            index,
            tidy,
            marked.group("name"),
            Optional.of(MARKS.get(marked.group("mark").toUpperCase(Locale.ROOT))));
      }
    }
    return new Heading(
        index, tidy, tidy.isEmpty() ? "column " + Letters.of(index) : tidy, Optional.empty());
  }

  /** The column's letter in a spreadsheet. */
  public String letter() {
    return Letters.of(index);
  }
}
