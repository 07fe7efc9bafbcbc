package org.deaworkbench.core.internal.run;

import java.util.Locale;
import org.deaworkbench.model.advice.Remedy;
import org.deaworkbench.model.advice.Wording;
import org.deaworkbench.model.study.StudyPackage;

/**
 * Keeps the released {@code RunOptions.withFlagsNamed} working. The flag of an analysis's setting
 * is its name, with dashes.
 */
public enum FlagsNamed implements Wording {
  INSTANCE;

  @Override
  public String inStudy(Remedy.InStudy remedy) {
    String dashed = remedy.setting().getName().replaceAll("(?=[A-Z])", "-");
    return PLAIN.inStudy(remedy)
        + (StudyPackage.Literals.ANALYSIS.isSuperTypeOf(remedy.setting().getEContainingClass())
            ? " (--" + dashed.toLowerCase(Locale.ROOT) + ")"
            : "");
  }
}
