package org.deaworkbench.lp.cuts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.lp.EngineConformance;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.InequalityForm;
import org.deaworkbench.solver.LinearProgram;
import org.junit.jupiter.api.Nested;

class CuttingPlanesTest {
  @Nested
  class FromAColdStart extends EngineConformance {
    @Override
    protected Optional<double[]> solve(LinearProgram program) {
      return minimise(program, false);
    }
  }

  @Nested
  class FromTheOppositeOptimum extends EngineConformance {
    @Override
    protected Optional<double[]> solve(LinearProgram program) {
      return minimise(program, true);
    }
  }

  private static Optional<double[]> minimise(LinearProgram program, boolean warm) {
    InequalityForm form = new InequalityForm(program);
    List<Inequality> rows = form.rows();
    CuttingPlanes.Separator separator =
        (point, tolerance) ->
            rows.stream().filter(row -> row.isBrokenAt(point, tolerance)).findFirst();
    CuttingPlanes engine = new CuttingPlanes(form.widths());
    boolean found =
        warm
            ? engine.minimise(Arrays.stream(form.costs()).map(cost -> -cost).toArray(), separator)
                && engine.minimiseAgain(form.costs(), separator)
            : engine.minimise(form.costs(), separator);
    return found ? Optional.of(form.values(engine.activeSet().point())) : Optional.empty();
  }
}
