package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.kept.RecentStudies;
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

  @Test
  void recentStudiesAreInTheFileMenuAndOnWelcome() throws IOException {
    Robot.menu(window(), "&Help", "&Welcome");
    openGas();
    editor().saveTo(folder.resolve("gone.dea"));
    editor().saveTo(folder.resolve("r@d.dea"));
    page().closeEditor(editor(), false);
    Files.delete(folder.resolve("gone.dea"));
    Robot.follow(window(), "gas.dea");
    assertEquals("gas.dea", editor().getTitle());
    Robot.menu(window(), "&File", "&2 r@d.dea in " + folder.getFileName());
    assertEquals("r@d.dea", editor().getTitle());
    assertFalse(RecentStudies.list().contains(folder.resolve("gone.dea")));
  }

  @Test
  void theEditorHasTheWindowUntilAViewIsWanted() throws IOException {
    page().resetPerspective();
    openGas();
    Robot.waitFor("a wide editor", () -> current().getSize().x > 0.95 * window().getSize().x);
    assertEquals(List.of(), views());
    show("Tree");
    assertEquals(List.of("Properties"), views());
    show("Data");
    assertEquals(List.of(), views());
    for (int round = 0; round < 2; round++) {
      Stream.of("&Outline", "&Problems", "P&roperties")
          .forEach(view -> Robot.menu(window(), "&Window", view));
      show("Tree");
      show("Data");
      assertEquals(List.of("Outline", "Problems", "Properties"), views());
      Arrays.stream(page().getViewReferences()).forEach(page()::hideView);
    }
  }

  private static List<String> views() {
    return Arrays.stream(page().getViewReferences())
        .map(view -> view.getPartName())
        .sorted()
        .toList();
  }
}
