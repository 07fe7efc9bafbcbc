package org.deaworkbench.io.internal.pdf;

import java.io.IOException;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.text.SystemFonts;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;

/** The letters of a result that no font has. */
public final class MissingLetters {
  private static final int MOST_NAMED = 5;

  private MissingLetters() {}

  public static Optional<String> warning(Result result) throws IOException {
    BitSet letters = new BitSet();
    Consumer<Object> note = text -> String.valueOf(text).codePoints().forEach(letters::set);
    note.accept(Results.heading(result));
    result.getConclusion().forEach(note);
    for (Table table : result.getTables()) {
      for (Column column : table.getColumns()) {
        note.accept(column.getLabel());
        if (column instanceof TextColumn texts) {
          texts.getValues().forEach(note);
        }
      }
    }
    letters.clear(0, '~' + 1);
    if (letters.isEmpty()) {
      return Optional.empty();
    }
    BundledFont bundled = new BundledFont();
    int[] missing =
        letters.stream()
            .filter(
                letter ->
                    !Character.isISOControl(letter)
                        && Character.getType(letter) != Character.FORMAT
                        && !bundled.has(letter))
            .filter(
                letter ->
                    !SystemFonts.areAvailable() || !SystemFonts.sansSerif(false).canDisplay(letter))
            .toArray();
    if (missing.length == 0) {
      return Optional.empty();
    }
    String scripts =
        IntStream.of(missing)
            .mapToObj(
                letter ->
                    Character.UnicodeScript.of(letter) == Character.UnicodeScript.COMMON
                        ? "symbols"
                        : StringUtils.capitalize(
                            Character.UnicodeScript.of(letter)
                                .name()
                                .toLowerCase(Locale.ROOT)
                                .replace('_', ' ')))
            .distinct()
            .limit(MOST_NAMED)
            .collect(Collectors.joining(", "));
    return Optional.of(
        "No font on this machine has "
            + missing.length
            + " of the report's letters ("
            + scripts
            + "), so they can't be read. Install a font that has them, such as Noto, or write an"
            + " xlsx report.");
  }
}
