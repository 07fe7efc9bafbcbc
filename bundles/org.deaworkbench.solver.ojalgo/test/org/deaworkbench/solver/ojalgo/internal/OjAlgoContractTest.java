package org.deaworkbench.solver.ojalgo.internal;

import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.contract.BackendContract;

class OjAlgoContractTest extends BackendContract {
  @Override
  protected Backend backend() {
    return Backends.installed().find("ojalgo").orElseThrow();
  }
}
