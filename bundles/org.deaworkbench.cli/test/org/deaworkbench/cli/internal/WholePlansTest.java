package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholePlansTest {
  /** The objectives are those of GLPK's own branch and bound. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --whole staff                                      | 0.2712099180
          --whole staff,subscribers                          | 0.2712102401
          --whole staff --keep-productivity                  | 0.2718687225
          --whole staff --protect off --bounds staff=0..+20% | 0.2747567698
          """)
  void ojAlgoProvesTheBestPlan(String options, double objective) {
    JsonObject plan =
        Dea.gas("allocate", Dea.GAS_BUDGETS + " --solver ojalgo --format json " + options).json();
    assertEquals(objective, plan.get("objective").getAsDouble(), 1e-8);
    assertEquals(0, plan.get("optimalityGap").getAsDouble());
  }
}
