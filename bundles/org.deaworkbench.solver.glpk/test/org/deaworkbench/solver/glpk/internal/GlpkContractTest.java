package org.deaworkbench.solver.glpk.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.contract.BackendContract;

class GlpkContractTest extends BackendContract {
  @Override
  protected Backend backend() {
    Backend backend = Backends.installed().find("glpk").orElseThrow();
    assumeTrue(
        Boolean.getBoolean("dea.requireGlpk")
            || backend.availability() instanceof Availability.Available,
        "GLPK for Java is not installed");
    return backend;
  }
}
