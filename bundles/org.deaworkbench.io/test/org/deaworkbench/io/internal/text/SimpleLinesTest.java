package org.deaworkbench.io.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.deaworkbench.io.internal.grid.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimpleLinesTest {
  @Property(seed = "1", tries = 50_000)
  void whateverIsTakenIsReadAsByTheGeneralParser(
      @ForAll @Chars({'a', ',', '\t', '"', ' ', '\n', '\r', '#', 0xa0}) @StringLength(max = 12)
          String text,
      @ForAll boolean tabs) {
    char delimiter = tabs ? '\t' : ',';
    SimpleLines.of(text, delimiter, "file")
        .ifPresent(lines -> assertEquals(TextGrid.parsed(text, delimiter, "file"), lines));
  }

  @Test
  void takesQuotedCellsAndCountsEmptyLines() {
    assertEquals(
        Optional.of(
            List.of(Line.ofText(1, List.of("", "a,\"b")), Line.ofText(4, List.of("c", "1", "")))),
        SimpleLines.of("\"\",\"a,\"\"b\"\r\n\r , \n c ,1,", ',', "file"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"a\nb\"", "\"a\"b", "\"a", "\"a\"\""})
  void leavesOtherQuotesAlone(String text) {
    assertEquals(Optional.empty(), SimpleLines.of(text, ',', "file"));
  }
}
