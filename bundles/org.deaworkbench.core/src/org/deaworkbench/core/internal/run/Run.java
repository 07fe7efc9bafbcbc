package org.deaworkbench.core.internal.run;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;

/** What the code for each kind of analysis works with. */
public record Run(StudyData data, Workers workers, ResultBuilder result) {
  public Dataset dataset() {
    return data.dataset();
  }
}
