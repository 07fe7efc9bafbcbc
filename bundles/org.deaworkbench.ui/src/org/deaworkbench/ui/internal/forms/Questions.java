package org.deaworkbench.ui.internal.forms;

import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** Starts an analysis from the question that it answers. */
public final class Questions {
  private Questions() {}

  /** Adds an analysis of this kind, and shows its form. */
  public static void ask(Session session, EClass kind) {
    Edits edits = new Edits(session);
    EObject analysis =
        kind == Literals.ALLOCATION
            ? edits.addAllocation()
            : edits.addNew(session.study(), Literals.STUDY__ANALYSES, kind);
    session.select(analysis);
    session.host().showPage(AnalysesPage.ID);
  }
}
