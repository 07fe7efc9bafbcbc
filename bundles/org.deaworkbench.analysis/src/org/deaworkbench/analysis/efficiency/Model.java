package org.deaworkbench.analysis.efficiency;

import java.util.List;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;

/** An efficiency model that rates one unit at a time. */
public interface Model {
  Rating rate(Envelope.Solving solving, int unit);

  default List<Rating> rateAll(Envelope envelope, Workers workers) {
    return envelope.eachUnit(workers, "Scoring units", this::rate);
  }
}
