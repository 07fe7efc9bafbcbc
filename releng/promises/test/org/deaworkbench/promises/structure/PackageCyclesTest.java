package org.deaworkbench.promises.structure;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import org.junit.jupiter.api.Test;

class PackageCyclesTest {
  /**
   * Generated packages are left out, since EMF makes them and their implementations import each
   * other.
   */
  @Test
  void packagesFormNoCycle() {
    JavaClasses handWritten =
        ProductClasses.ALL.that(
            DescribedPredicate.describe("are not generated", type -> !isGenerated(type)));
    slices().matching("org.deaworkbench.(**)").should().beFreeOfCycles().check(handWritten);
  }

  private static boolean isGenerated(JavaClass type) {
    return ProductClasses.BUNDLES.stream()
        .anyMatch(bundle -> bundle.generates(type.getPackageName()));
  }
}
