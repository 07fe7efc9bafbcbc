package org.deaworkbench.analysis.efficiency;

import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Sample;

/** How far each factor improves in one step of a directional model. */
@FunctionalInterface
public interface Direction {
  /** By the size of the unit's own value. */
  Direction OWN = (activity, factor) -> Math.abs(activity[factor]);

  /** At least 0. */
  double step(double[] activity, int factor);

  /** By the distance from the study's best value (Portela, Thanassoulis and Simpson 2004). */
  static Direction toTheBestOf(Dataset study) {
    double[] best =
        IntStream.range(0, study.factors())
            .mapToDouble(
                factor -> new Sample(study.column(factor)).quantile(study.sign(factor) > 0 ? 1 : 0))
            .toArray();
    return (activity, factor) -> Math.abs(best[factor] - activity[factor]);
  }
}
