package org.deaworkbench.core.internal.run;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.ReturnsToScale;
import org.eclipse.emf.ecore.EAttribute;

/** The returns to scale of a plan or a backtest, which are variable or constant. */
public final class ReturnsSetting {
  private static final List<ReturnsToScale> TAKEN = List.of(ReturnsToScale.VRS, ReturnsToScale.CRS);

  private ReturnsSetting() {}

  public static Returns of(ReturnsToScale setting) {
    return setting == ReturnsToScale.CRS ? Returns.CONSTANT : Returns.VARIABLE;
  }

  /** Whether a form may offer this value; any that is no returns to scale may be. */
  public static boolean offers(Object choice) {
    return !(choice instanceof ReturnsToScale returns) || TAKEN.contains(returns);
  }

  public static Optional<Problem> check(Analysis analysis, EAttribute setting) {
    return offers(analysis.eGet(setting))
        ? Optional.empty()
        : Optional.of(
            Problem.error(
                analysis,
                setting,
                "The returns to scale of '"
                    + Studies.name(analysis)
                    + "' must be "
                    + Words.either(TAKEN)
                    + "."));
  }
}
