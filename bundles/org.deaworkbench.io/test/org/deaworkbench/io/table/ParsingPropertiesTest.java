package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.deaworkbench.io.internal.number.Separator;
import org.deaworkbench.io.internal.number.WrittenNumber;
import org.deaworkbench.model.study.Role;

class ParsingPropertiesTest {
  @Property(seed = "1")
  void aNumberInAnyLocalesFormReadsBack(
      @ForAll @LongRange(min = -1_000_000_000_000L, max = 1_000_000_000_000L) long digits,
      @ForAll @IntRange(max = 5) int decimals,
      @ForAll("locales") Locale locale,
      @ForAll boolean grouped,
      @ForAll("decorations") String decoration) {
    BigDecimal number = BigDecimal.valueOf(digits, decimals);
    String text =
        decoration.replace(
            "N", String.format(locale, "%" + (grouped ? "," : "") + "." + decimals + "f", number));
    Separator mark =
        DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == '.'
            ? Separator.POINT
            : Separator.COMMA;
    assertEquals(
        number.movePointLeft(decoration.contains("%") ? 2 : 0).doubleValue(),
        WrittenNumber.read(text).with(mark),
        0,
        text);
  }

  @Property(seed = "2")
  void onlyOneSeparatorBeforeThreeDigitsIsAmbiguous(
      @ForAll @Chars({'0', '1', '7', '.', ','}) @StringLength(max = 8) String text) {
    assertEquals(
        text.matches("[17][017]{0,2}[.,][017]{3}"), WrittenNumber.read(text).isAmbiguous(), text);
  }

  @Property(seed = "3")
  void anyTextIsAFiniteNumberOrNone(
      @ForAll
          @Chars({'1', '9', 'e', 'E', '-', '+', '(', ')', '%', '$', ' ', '.', ',', 'f', 'x'})
          @StringLength(max = 9)
          String text) {
    WrittenNumber number = WrittenNumber.read(text);
    assertFalse(Double.isInfinite(number.withPoint()) || Double.isInfinite(number.withComma()));
    assertTrue(!number.isNumber() || text.matches("[^fx]*\\d[^fx]*"), text);
  }

  @Property(seed = "4")
  void aRoleMarkIsSplitFromAnyName(
      @ForAll @AlphaChars @StringLength(min = 1, max = 12) String name,
      @ForAll("marks") Map.Entry<String, Role> mark,
      @ForAll @IntRange(max = 3) int form) {
    String header =
        List.of("(M)_", " _ {M} ", "_(M)", "[M]  _")
            .get(form)
            .replace("M", mark.getKey())
            .replace("_", name);
    assertEquals(name, Heading.parse(0, header).name());
    assertEquals(Optional.of(mark.getValue()), Heading.parse(0, header).role());
    assertEquals(Optional.empty(), Heading.parse(0, name + " (kg)").role());
  }

  @Property(seed = "5")
  void aColumnIsFoundInAnyCaseAndSpacing(
      @ForAll @AlphaChars @StringLength(min = 1, max = 8) String first,
      @ForAll @AlphaChars @StringLength(min = 1, max = 8) String second) {
    String header = " " + first.toUpperCase(Locale.ROOT) + "  " + second;
    assertEquals(
        header,
        Names.find(first + "_" + second, List.of("0", header), name -> name, "column", "t"));
  }

  @Provide
  Arbitrary<Locale> locales() {
    return Arbitraries.of("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "pt-BR")
        .map(Locale::forLanguageTag);
  }

  @Provide
  Arbitrary<String> decorations() {
    return Arbitraries.of("N", "$N", "N \u20ac", "EUR N", "N%", "N\u00a0%");
  }

  @Provide
  Arbitrary<Map.Entry<String, Role>> marks() {
    return Arbitraries.of(
        List.of(
            Map.entry("I", Role.INPUT),
            Map.entry("o", Role.OUTPUT),
            Map.entry("DUI", Role.UNDESIRABLE_INPUT),
            Map.entry("NDDI", Role.FIXED_INPUT),
            Map.entry("NDUI", Role.FIXED_UNDESIRABLE_INPUT),
            Map.entry("UO", Role.UNDESIRABLE_OUTPUT)));
  }
}
