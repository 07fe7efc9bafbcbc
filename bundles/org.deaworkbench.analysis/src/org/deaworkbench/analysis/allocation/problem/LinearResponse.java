package org.deaworkbench.analysis.allocation.problem;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.response.Elasticities;
import org.deaworkbench.lp.Inequality;

/**
 * An undesirable output stays above the fit's tangent, which is the cautious side. An output that
 * the unit lacks stays at 0.
 */
public record LinearResponse(int result, Inequality inequality) implements ResponseRow {
  static LinearResponse of(Dataset data, int unit, Elasticities fit, double[] base) {
    int result = fit.result();
    double size = data.value(unit, result) > 0 ? data.value(unit, result) : data.scale(result);
    double[] coefficients = new double[base.length];
    double most = -base[result] / size;
    for (int factor = 0; factor < base.length; factor++) {
      coefficients[factor] =
          base[factor] > 0 ? fit.drivers()[factor] * base[result] / base[factor] / size : 0;
      most += coefficients[factor] * data.value(unit, factor);
    }
    coefficients[result] = data.sign(result) / size;
    return new LinearResponse(result, new Inequality(coefficients, most));
  }

  @Override
  public double excess(double[] planned) {
    return inequality.excess(planned);
  }

  @Override
  public Inequality tightest(double[] planned) {
    return inequality;
  }
}
