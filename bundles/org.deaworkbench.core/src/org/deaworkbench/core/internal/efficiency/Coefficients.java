package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.results.NumberStyle;

/** Describes a regression's coefficients. */
final class Coefficients {
  private Coefficients() {}

  static void write(
      ResultBuilder result,
      String description,
      List<String> terms,
      double[] estimates,
      IntToDoubleFunction error) {
    TableBuilder<Integer> table =
        result
            .table(
                "terms",
                "Coefficients",
                description,
                IntStream.range(0, terms.size()).boxed().toList())
            .primary();
    table.text("term", "Term", "", terms::get);
    table.number("coefficient", "Coefficient", "", NumberStyle.RATE, term -> estimates[term]);
    table.number("standardError", "Standard error", "", NumberStyle.RATE, error::applyAsDouble);
    for (int term = 0; term < terms.size(); term++) {
      result.figure(
          "coefficients." + terms.get(term), "Coefficient of " + terms.get(term), estimates[term]);
    }
  }
}
