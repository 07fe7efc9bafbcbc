package org.deaworkbench.ui.internal.tree;

import java.util.List;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.swt.graphics.Image;

/** Shows JFace the tree of EMF's item providers, with the study's lists as folders. */
final class ProviderContent implements ITreeContentProvider {
  /** One of the study's lists. */
  record Folder(Study study, EReference list) {}

  private final AdapterFactoryItemDelegator items;

  ProviderContent(Session session) {
    items = new AdapterFactoryItemDelegator(session.domain().getAdapterFactory());
  }

  @Override
  public Object[] getElements(Object input) {
    return new Object[] {((Session) input).study()};
  }

  @Override
  public Object[] getChildren(Object node) {
    if (node instanceof Study study) {
      return study.eClass().getEAllContainments().stream()
          .map(list -> new Folder(study, list))
          .toArray();
    }
    if (node instanceof Folder folder) {
      return items.getChildren(folder.study()).stream()
          .filter(folder.list().getEType()::isInstance)
          .toArray();
    }
    return items.getChildren(node).toArray();
  }

  @Override
  public Object getParent(Object node) {
    if (node instanceof Folder folder) {
      return folder.study();
    }
    return node instanceof Element element && element.eContainer() instanceof Study study
        ? new Folder(study, element.eContainmentFeature())
        : node instanceof EObject part ? part.eContainer() : null;
  }

  @Override
  public boolean hasChildren(Object node) {
    return node instanceof Folder folder
        ? folder.study().eIsSet(folder.list())
        : node instanceof Study || items.hasChildren(node);
  }

  static String text(Object node) {
    if (node instanceof Folder folder) {
      return Labels.name(folder.list())
          + " ("
          + Decimals.readable(((List<?>) folder.study().eGet(folder.list())).size())
          + ")";
    }
    return node instanceof Factor factor
        ? Labels.text(factor) + " (" + Studies.words(factor.getRole()) + ")"
        : Labels.text(node);
  }

  static Image image(Object node) {
    return node instanceof EObject part ? Labels.image(part) : Ui.image("folder");
  }
}
