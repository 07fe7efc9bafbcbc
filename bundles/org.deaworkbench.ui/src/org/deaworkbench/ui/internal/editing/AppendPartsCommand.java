package org.deaworkbench.ui.internal.editing;

import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Adds new parts to the end of a list. EMF's own command takes time with the square of their
 * number.
 */
final class AppendPartsCommand extends AbstractCommand {
  private final InternalEList<EObject> list;
  private final List<EObject> parts;

  AppendPartsCommand(
      String label, EObject owner, EReference feature, List<? extends EObject> parts) {
    super(label);
    this.list = listOf(owner, feature);
    this.parts = List.copyOf(parts);
  }

  // EMF's reflective API is untyped; a containment list always holds objects.
  @SuppressWarnings("unchecked")
  static InternalEList<EObject> listOf(EObject owner, EReference feature) {
    return (InternalEList<EObject>) owner.eGet(feature);
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    list.addAllUnique(parts);
  }

  @Override
  public void undo() {
    for (int i = 0; i < parts.size(); i++) {
      list.remove(list.size() - 1);
    }
  }

  @Override
  public void redo() {
    execute();
  }
}
