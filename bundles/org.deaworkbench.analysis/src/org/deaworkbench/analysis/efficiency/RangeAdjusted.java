package org.deaworkbench.analysis.efficiency;

import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * Cooper, Park and Pastor (1999): 1 less the largest mean of the slacks, each over its column's
 * range. The term of a column without a range counts as 0.
 */
public final class RangeAdjusted implements Model {
  private final double[] weights;

  /** The ranges are those of the whole study, whoever the peers are. */
  public RangeAdjusted(Dataset study) {
    int count = study.factorsWhere(role -> !role.isFixed()).length;
    weights =
        IntStream.range(0, study.factors())
            .mapToObj(factor -> new Sample(study.column(factor)))
            .mapToDouble(
                column ->
                    column.isConstant()
                        ? 0
                        : 1 / (count * (column.quantile(1) - column.quantile(0))))
            .toArray();
  }

  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    Rating sum = Additive.largestSum(solving, subject, Returns.VARIABLE, factor -> weights[factor]);
    return sum instanceof Rating.Scored scored ? scored.withScore(1 - scored.score()) : sum;
  }
}
