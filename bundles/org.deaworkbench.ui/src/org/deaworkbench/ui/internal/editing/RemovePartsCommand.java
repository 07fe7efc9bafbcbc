package org.deaworkbench.ui.internal.editing;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;

/** Removes parts of one list, and on undo puts each back where it was. */
final class RemovePartsCommand extends AbstractCommand {
  private final InternalEList<EObject> list;
  private final Set<EObject> parts;
  private final NavigableMap<Integer, EObject> removed = new TreeMap<>();

  RemovePartsCommand(List<? extends EObject> parts) {
    super("Delete");
    this.list =
        AppendPartsCommand.listOf(parts.get(0).eContainer(), parts.get(0).eContainmentFeature());
    this.parts = new HashSet<>(parts);
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    for (int position = list.size() - 1; position >= 0; position--) {
      if (parts.contains(list.get(position))) {
        removed.put(position, list.remove(position));
      }
    }
  }

  @Override
  public void undo() {
    removed.forEach(list::addUnique);
    removed.clear();
  }

  @Override
  public void redo() {
    execute();
  }
}
