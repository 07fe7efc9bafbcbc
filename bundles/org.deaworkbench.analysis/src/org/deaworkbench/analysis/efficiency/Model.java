package org.deaworkbench.analysis.efficiency;

import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;

/** An efficiency model that rates one row at a time, against any peers. */
public interface Model {
  Rating rate(Envelope.Solving solving, Subject subject);

  /** The score alone, which may take less work; NaN where there is none. */
  default double score(Envelope.Solving solving, Subject subject) {
    return rate(solving, subject).score();
  }

  /** Makes the peers ready for about this many programs. */
  default Envelope envelope(Dataset peers, Workers workers, long programs) {
    return Envelope.of(peers, workers, programs);
  }

  /** Rates every unit against all. */
  default List<Rating> rateAll(Envelope envelope, Workers workers) {
    return envelope.eachUnit(
        workers,
        "Scoring units",
        (solving, unit) -> rate(solving, Subject.of(solving.data(), unit)));
  }
}
