package org.deaworkbench.ui.internal.tree;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;

/**
 * Makes a tree viewer show and edit a study. The Tree page and the Outline are both one of these.
 */
public final class StudyTree {
  private static final int ITEMS_AT_A_TIME = 200;

  private final TreeViewer viewer;
  private final Session session;
  private final TreeEdits edits;

  /** {@code open} shows a part on the page that edits it. */
  public StudyTree(TreeViewer viewer, Session session, Consumer<EObject> open) {
    this.viewer = viewer;
    this.session = session;
    edits = new TreeEdits(session);
    viewer.setUseHashlookup(true);
    viewer.setDisplayIncrementally(ITEMS_AT_A_TIME);
    viewer.setContentProvider(new ProviderContent(session));
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(ProviderContent::text, ProviderContent::image));
    viewer.setInput(session);
    viewer.expandToLevel(2);
    viewer.setExpandedState(
        new ProviderContent.Folder(session.study(), StudyPackage.Literals.STUDY__ANALYSES), true);
    viewer.addSelectionChangedListener(
        event -> selected().stream().findFirst().ifPresent(session::select));
    viewer.addDoubleClickListener(event -> selected().stream().findFirst().ifPresent(open));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    enableDragging();
  }

  public void refresh(Session.Change change) {
    if (change == Session.Change.MODEL) {
      viewer.refresh();
    } else if (change == Session.Change.SELECTION && !viewer.getControl().isFocusControl()) {
      session
          .unit()
          .filter(unit -> !selected().contains(unit) && session.isUnitSelectedLast())
          .ifPresent(unit -> viewer.setSelection(new StructuredSelection(unit), true));
    }
  }

  public void perform(StudyPage.Edit edit) {
    Object node = viewer.getStructuredSelection().getFirstElement();
    if ((edit == StudyPage.Edit.COPY || edit == StudyPage.Edit.CUT) && !selected().isEmpty()) {
      edits.copy(selected());
    }
    if (edit == StudyPage.Edit.DELETE || edit == StudyPage.Edit.CUT) {
      new Edits(session).delete(selected());
    } else if (edit == StudyPage.Edit.PASTE && edits.canPaste(node)) {
      try {
        viewer.setSelection(new StructuredSelection(edits.paste(node)), true);
      } catch (InvalidInputException e) {
        Ui.showError("Nothing was pasted", e.getMessage());
      }
    } else if (edit == StudyPage.Edit.SELECT_ALL) {
      viewer.getTree().selectAll();
    }
  }

  private List<EObject> selected() {
    return viewer.getStructuredSelection().stream()
        .filter(node -> node instanceof EObject && !(node instanceof Study))
        .map(EObject.class::cast)
        .toList();
  }

  private void fill(IMenuManager menu) {
    Object node = viewer.getStructuredSelection().getFirstElement();
    Object owner = node instanceof ProviderContent.Folder folder ? folder.study() : node;
    MenuManager children = new MenuManager("New Child");
    for (EReference list :
        owner instanceof EObject part
            ? part.eClass().getEAllContainments()
            : List.<EReference>of()) {
      if (list.isMany()
          && (!(node instanceof ProviderContent.Folder folder) || folder.list() == list)) {
        for (EClass type : typesFor(list)) {
          children.add(
              Ui.action(
                  Labels.type(type),
                  "",
                  () ->
                      viewer.setSelection(
                          new StructuredSelection(
                              new Edits(session).addNew((EObject) owner, list, type)),
                          true)));
        }
      }
    }
    menu.add(children);
    menu.add(new Separator());
    Map<StudyPage.Edit, String> names =
        new EnumMap<>(
            Map.of(
                StudyPage.Edit.CUT,
                "Cut",
                StudyPage.Edit.COPY,
                "Copy",
                StudyPage.Edit.PASTE,
                "Paste",
                StudyPage.Edit.DELETE,
                "Delete"));
    names.forEach(
        (edit, name) -> {
          Action action = Ui.action(name, "", () -> perform(edit));
          action.setEnabled(
              edit == StudyPage.Edit.PASTE ? edits.canPaste(node) : !selected().isEmpty());
          menu.add(action);
        });
  }

  private static List<EClass> typesFor(EReference list) {
    return list == StudyPackage.Literals.STUDY__ANALYSES
        ? AnalysisKinds.installed().all().stream().map(kind -> kind.rules().settings()).toList()
        : List.of(list.getEReferenceType());
  }

  private void enableDragging() {
    LocalSelectionTransfer transfer = LocalSelectionTransfer.getTransfer();
    viewer.addDragSupport(
        DND.DROP_MOVE,
        new Transfer[] {transfer},
        new DragSourceAdapter() {
          @Override
          public void dragStart(DragSourceEvent event) {
            event.doit = selected().size() == 1;
            transfer.setSelection(viewer.getSelection());
          }
        });
    viewer.addDropSupport(
        DND.DROP_MOVE,
        new Transfer[] {transfer},
        new ViewerDropAdapter(viewer) {
          @Override
          public boolean validateDrop(Object target, int operation, TransferData type) {
            return dragged()
                .filter(part -> part != target)
                .flatMap(part -> TreeEdits.place(target, part))
                .isPresent();
          }

          @Override
          public boolean performDrop(Object data) {
            dragged().ifPresent(part -> edits.move(part, getCurrentTarget()));
            return true;
          }

          private Optional<EObject> dragged() {
            return transfer.getSelection() instanceof IStructuredSelection selection
                    && selection.getFirstElement() instanceof EObject part
                    && EcoreUtil.isAncestor(session.study(), part)
                ? Optional.of(part)
                : Optional.empty();
          }
        });
  }
}
