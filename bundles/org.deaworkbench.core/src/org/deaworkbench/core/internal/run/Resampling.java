package org.deaworkbench.core.internal.run;

import java.util.Optional;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.Study;

/** How many replications a bootstrap may have. */
public final class Resampling {
  private static final int FEWEST_REPLICATIONS = 20;
  private static final long MOST_RESAMPLED_SCORES = 100_000_000;

  private Resampling() {}

  public static Optional<String> fault(Study study, int replications) {
    long most = MOST_RESAMPLED_SCORES / Math.max(1, study.getUnits().size());
    return replications < FEWEST_REPLICATIONS || replications > most
        ? Optional.of(
            "The bootstrap takes from "
                + FEWEST_REPLICATIONS
                + " to "
                + Decimals.readable(most)
                + " replications here; 2,000 is usual.")
        : Optional.empty();
  }
}
