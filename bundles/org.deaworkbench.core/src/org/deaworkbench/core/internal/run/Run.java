package org.deaworkbench.core.internal.run;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;

/** What the code for each kind of analysis works with. */
public record Run(StudyData data, Workers workers, ResultBuilder result, boolean namesFlags) {
  /** A setting as the workbench labels it, and on the command line with its flag. */
  public String setting(String label, String flag) {
    return '"' + label + '"' + (namesFlags ? " (" + flag + ")" : "");
  }

  public Dataset dataset() {
    return data.dataset();
  }
}
