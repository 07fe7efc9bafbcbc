package org.deaworkbench.io.internal.grid;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Names some rows in a message, without letting a large table make it endless. */
public final class Listing {
  private static final int MOST = 20;

  private Listing() {}

  public static String of(List<Integer> rows, IntFunction<String> name) {
    return rows.stream().limit(MOST).map(name::apply).collect(Collectors.joining(", "))
        + (rows.size() > MOST ? " and " + (rows.size() - MOST) + " more" : "");
  }
}
