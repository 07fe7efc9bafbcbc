package org.deaworkbench.ui.internal.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.UnknownAnalysis;
import org.deaworkbench.ui.internal.Labels;
import org.eclipse.emf.ecore.EObject;

/**
 * Keeps edits from breaking an analysis whose settings can't be read, since its plug-in is missing.
 */
final class UnknownAnalyses {
  private UnknownAnalyses() {}

  /** With its plug-in, the study would not open if it named a part that is gone. */
  static Optional<String> whyNotDelete(Study study, Set<EObject> doomed) {
    for (Analysis analysis : study.getAnalyses()) {
      if (analysis instanceof UnknownAnalysis unknown
          && unknown.getSource() != null
          && !doomed.contains(unknown)) {
        Set<String> words = new HashSet<>(List.of(unknown.getSource().split("[\\s\"#]")));
        for (EObject part : doomed) {
          if (part instanceof Element element && words.contains(element.getId())) {
            return Optional.of(
                "'"
                    + Labels.text(part)
                    + "' is used by the analysis '"
                    + Labels.text(unknown)
                    + "', whose plug-in is not installed. Install it, or remove that analysis"
                    + " first.");
          }
        }
      }
    }
    return Optional.empty();
  }
}
