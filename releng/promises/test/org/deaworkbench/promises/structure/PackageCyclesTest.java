package org.deaworkbench.promises.structure;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import org.junit.jupiter.api.Test;

class PackageCyclesTest {
  /**
   * Generated packages are left out, since EMF makes them and their implementations import each
   * other.
   */
  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.deaworkbench.(**)")
        .should()
        .beFreeOfCycles()
        .check(ProductClasses.HAND_WRITTEN);
  }
}
