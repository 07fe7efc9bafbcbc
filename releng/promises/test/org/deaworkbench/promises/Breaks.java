package org.deaworkbench.promises;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Collection;
import java.util.stream.Collectors;

/** Fails a test with a readable list of what is broken. */
public final class Breaks {
  private static final int MOST_SHOWN = 25;

  private Breaks() {}

  public static void assertNone(String heading, Collection<?> breaks) {
    if (!breaks.isEmpty()) {
      fail(
          heading
              + breaks.stream()
                  .limit(MOST_SHOWN)
                  .map(each -> "\n  " + each)
                  .collect(Collectors.joining())
              + (breaks.size() > MOST_SHOWN
                  ? "\n  and " + (breaks.size() - MOST_SHOWN) + " more"
                  : ""));
    }
  }
}
