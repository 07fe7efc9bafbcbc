package org.deaworkbench.ui.internal.editing;

import java.util.List;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Gives a study the content of a draft, as one edit. The draft gets the study's in return. */
final class ReplaceCommand extends AbstractCommand {
  private final Study study;
  private final Study draft;

  ReplaceCommand(String label, Study study, Study draft) {
    super(label);
    this.study = study;
    this.draft = draft;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    for (EReference list : study.eClass().getEAllContainments()) {
      List<EObject> own = takeAll(study, list);
      AppendPartsCommand.listOf(study, list).addAllUnique(takeAll(draft, list));
      AppendPartsCommand.listOf(draft, list).addAllUnique(own);
    }
    for (EAttribute setting : study.eClass().getEAllAttributes()) {
      Object own =
          setting.isMany() ? List.copyOf((List<?>) study.eGet(setting)) : study.eGet(setting);
      study.eSet(setting, draft.eGet(setting));
      draft.eSet(setting, own);
    }
  }

  @Override
  public void undo() {
    execute();
  }

  @Override
  public void redo() {
    execute();
  }

  private static List<EObject> takeAll(Study owner, EReference list) {
    List<EObject> parts = List.copyOf(AppendPartsCommand.listOf(owner, list));
    AppendPartsCommand.listOf(owner, list).clear();
    return parts;
  }
}
