package com.example.cbc;

import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.contract.BackendContract;

class CbcContractTest extends BackendContract {
  @Override
  protected Backend backend() {
    return new CbcBackend();
  }
}
