package org.deaworkbench.io.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class WrittenNumberTest {
  @Property(seed = "1", tries = 50_000)
  void theShortcutAgreesWithTheWholeRule(
      @ForAll boolean negative,
      @ForAll @Chars({'0', '1', '3', '9', '.', ','}) @StringLength(max = 9) String digits) {
    String text = (negative ? "-" : "") + digits;
    assertEquals(WrittenNumber.ofAnyShape(text), WrittenNumber.read(text), text);
  }
}
