package org.deaworkbench.ui.internal.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A copy of a study for a background job, so that editing can go on meanwhile. */
final class StudySnapshot {
  private final EcoreUtil.Copier copier = new EcoreUtil.Copier(false);

  StudySnapshot(Study study) {
    copier.copy(study);
    copier.copyReferences();
  }

  <T extends EObject> T copyOf(T original, Class<T> type) {
    return type.cast(copier.get(original));
  }

  /** The same problems, about the original parts. */
  List<Problem> original(List<Problem> problems) {
    Map<EObject, EObject> originals = new HashMap<>();
    if (!problems.isEmpty()) {
      copier.forEach((original, copy) -> originals.put(copy, original));
    }
    return problems.stream().map(problem -> problem.about(originals::get)).toList();
  }
}
