package org.deaworkbench.core.internal.allocation.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;

/** Sentences about the fitted response. */
public final class FitWords {
  private FitWords() {}

  /** What the fit is made from, as in "by the units' own history". */
  public static String source(ResponseFit fit) {
    return fit.usesHistory() ? "the units' own history" : "the differences between the units";
  }

  /** Why some of these results have no fit, if any has none. */
  public static Optional<String> whyNone(ResponseFit fit, int[] results) {
    if (results.length == 0 && fit.all().isEmpty() || !fit.hasDrivers()) {
      return Optional.of("A fit needs an input and an output that are not fixed.");
    }
    List<String> lacking =
        Arrays.stream(results)
            .filter(result -> fit.of(result).isEmpty())
            .mapToObj(
                result ->
                    fit.history().rows().factorName(result)
                        + " has "
                        + Decimals.readable(fit.rows(result)))
            .toList();
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "A fit needs "
                + fit.rowsNeeded()
                + (fit.usesHistory() ? " changes from one period to the next" : " units")
                + " with values above 0, five for each input and fixed factor, and "
                + Words.list(lacking)
                + ".");
  }
}
