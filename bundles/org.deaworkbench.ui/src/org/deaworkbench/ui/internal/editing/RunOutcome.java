package org.deaworkbench.ui.internal.editing;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.Cure;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;

/** What came of running an analysis. */
public sealed interface RunOutcome {
  /** It has a result. */
  record Found(Result result) implements RunOutcome {}

  /**
   * It has none.
   *
   * @param obstacles what is at fault, about the parts of the study that is edited
   * @param workable a changed copy of an allocation that has a plan, which refers to that study
   * @param cures changes that make the analysis valid, which refer to that study too
   */
  record Failed(
      String reason, List<Problem> obstacles, Optional<Allocation> workable, List<Cure> cures)
      implements RunOutcome {
    Failed(String reason) {
      this(reason, List.of(), Optional.empty(), List.of());
    }
  }
}
