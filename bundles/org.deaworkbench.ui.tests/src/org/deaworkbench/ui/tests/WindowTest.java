package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.deaworkbench.ui.internal.Ui;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.junit.jupiter.api.Test;

/** The product's window: its menus, its views and its welcome page. */
class WindowTest extends WorkbenchCase {
  @Test
  void aRestoredWelcomePageIsNotOpenedASecondTime() throws PartInitException {
    Robot.menu(window(), "&Help", "&Welcome");
    IEditorPart welcome = page().getActiveEditor();
    String id = welcome.getSite().getId();
    IPersistableElement input = welcome.getEditorInput().getPersistable();
    IMemento state = XMLMemento.createWriteRoot("input");
    input.saveState(state);
    page().closeAllEditors(false);
    page()
        .openEditor(
            (IEditorInput)
                PlatformUI.getWorkbench()
                    .getElementFactory(input.getFactoryId())
                    .createElement(state),
            id);
    Robot.menu(window(), "&Help", "&Welcome");
    assertEquals(1, page().getEditorReferences().length);
  }

  @Test
  void aboutHasTheProductsImage() {
    assertArrayEquals(
        Ui.image("study").getImageData().data,
        Robot.menuItem(window(), "&Help", "&About DEA Workbench").getImage().getImageData().data);
  }
}
