package org.deaworkbench.core.internal;

import java.util.List;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.solver.Backends;
import org.eclipse.core.runtime.IProgressMonitor;

/** The service as OSGi's component runtime needs it: a public class that it can create. */
public final class ServiceComponent implements DeaService {
  private final DeaService service = DeaService.create();

  @Override
  public Backends backends() {
    return service.backends();
  }

  @Override
  public Result run(Analysis analysis, RunOptions options, IProgressMonitor monitor) {
    return service.run(analysis, options, monitor);
  }

  @Override
  public List<Amount> totalsWithAPlan(
      Budget budget, List<Amount> totals, RunOptions options, IProgressMonitor monitor) {
    return service.totalsWithAPlan(budget, totals, options, monitor);
  }

  @Override
  public boolean hasFit(Allocation allocation) {
    return service.hasFit(allocation);
  }
}
