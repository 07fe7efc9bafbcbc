package org.deaworkbench.promises.api;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.deaworkbench.promises.Breaks;
import org.deaworkbench.promises.Build;
import org.junit.jupiter.api.Test;

/** A {@code plugin.xml} that was written against the last release still means the same. */
class ExtensionsTest {
  private final Registry released = new Registry(Build.lastRelease());
  private final Registry current = new Registry(Build.current());

  @Test
  void pointsSchemasAndIdentifiersRemain() {
    assertFalse(released.offers().isEmpty());
    Breaks.assertNone(
        "The last release offered these, and they are gone:",
        released.offers().stream().filter(offer -> !current.offers().contains(offer)).toList());
  }

  @Test
  void nothingMoreIsRequired() {
    List<String> breaks = new ArrayList<>();
    released
        .demands()
        .forEach(
            (subject, before) ->
                current.demands().getOrDefault(subject, Set.of()).stream()
                    .filter(demand -> !before.contains(demand))
                    .forEach(demand -> breaks.add(subject + " now requires " + demand)));
    Breaks.assertNone("Plug-ins of the last release don't give these:", breaks);
  }
}
