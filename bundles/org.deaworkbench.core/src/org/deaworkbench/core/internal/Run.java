package org.deaworkbench.core.internal;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;

/** What the code for each kind of analysis works with. */
record Run(StudyData data, Workers workers, ResultBuilder result) {
  Dataset dataset() {
    return data.dataset();
  }
}
