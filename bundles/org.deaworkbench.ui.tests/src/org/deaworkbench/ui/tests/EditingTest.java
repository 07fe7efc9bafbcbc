package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

class EditingTest extends WorkbenchCase {
  @Test
  void aPastedBlockIsOneEditAndAddsUnits() throws IOException {
    openGas();
    grid(1, 0);
    Ui.copy("1\t2\n".repeat(22));
    command(IWorkbenchCommandConstants.EDIT_PASTE);
    assertEquals(
        List.of(22, 1.0, 2.0), List.of(study().getUnits().size(), value(0, 0), value(21, 1)));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(
        List.of(20, 124313.0, false),
        List.of(study().getUnits().size(), value(0, 0), editor().isDirty()));
    command(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(2, value(21, 1));
  }

  @Test
  void aBlockWithTextAmongItsNumbersChangesNothing() throws IOException {
    openGas();
    grid(1, 0);
    Ui.copy("1\t2\n3\tlots\n");
    Robot.dialog(
        "Nothing was pasted",
        () -> command(IWorkbenchCommandConstants.EDIT_PASTE),
        dialog -> Robot.see(dialog, "Row 2, column 2"));
    assertFalse(editor().isDirty());
  }

  @Test
  void typingCopyingAndSortingWorkOnTheShownRows() throws IOException {
    openGas();
    NatTable grid = grid(1, 0);
    Robot.click(current(), "Sort");
    grid(1, 0);
    Event key = new Event();
    key.character = '7';
    grid.notifyListeners(SWT.KeyDown, key);
    assertTrue(editor().commitTyping());
    assertEquals(7, value(9, 0));
    grid(0, 1);
    command(IWorkbenchCommandConstants.EDIT_COPY);
    grid(0, 2);
    command(IWorkbenchCommandConstants.EDIT_PASTE);
    assertEquals("G07", study().getUnits().get(3).getName());
  }

  @Test
  void aProblemInTheViewLeadsToItsCell() throws IOException, CoreException {
    openGas();
    grid(2, 4);
    command(IWorkbenchCommandConstants.EDIT_DELETE);
    Robot.follow(show("Overview"), "1 problem");
    Tree problems =
        Robot.find(
            page().getWorkbenchWindow().getShell(),
            Tree.class,
            tree ->
                tree.getItemCount() > 0
                    && tree.getItem(0).getText().contains("'G05', factor 'staff'"));
    problems.setSelection(problems.getItem(0));
    Event open = new Event();
    open.item = problems.getItem(0);
    problems.notifyListeners(SWT.DefaultSelection, open);
    Robot.see(
        show(editor().getActivePageInstance().getId()),
        "'G05', factor 'staff': the value is missing");
    assertEquals("Data", editor().getActivePageInstance().getId());
    page().closeAllEditors(false);
    assertEquals(
        0,
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)
            .length);
    assertTrue(Files.exists(folder.resolve("gas.dea")));
  }

  @Test
  void theTreeAddsCopiesAndDeletesAndPropertiesEdit() throws IOException {
    openGas();
    Allocation plan = (Allocation) study().getAnalyses().get(0);
    Tree tree = Robot.find(show("Tree"), Tree.class, any -> true);
    select(tree, tree.getItem(0).getItem(3).getItem(0));
    Robot.menu(tree, "New Child", "Bound");
    editProperty("Least change", "-5%");
    assertEquals(Amount.parse("-5%"), plan.getBounds().get(4).getLower());
    Robot.dialog(
        "Unit",
        () -> Robot.click(openProperty("Unit"), "..."),
        dialog -> Robot.tick(dialog, "G02"));
    page().activate(editor());

    select(tree, tree.getItem(0).getItem(3).getItem(0));
    Robot.menu(tree, "Copy");
    Robot.menu(tree, "Paste");
    assertEquals("Plan 2", study().getAnalyses().get(4).getName());
    editor().session().select(study().getUnits().get(1));
    grid(0, 1);
    Robot.click(current(), "Remove units");
    assertEquals(4, plan.getBounds().size());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertSame(study().getUnits().get(1), plan.getBounds().get(4).getUnit());
    while (editor().isDirty()) {
      command(IWorkbenchCommandConstants.EDIT_UNDO);
    }
    assertTrue(EcoreUtil.equals(DeaFiles.loadStudy(EXAMPLES.resolve("gas.dea")), study()));
  }

  @Test
  void textThatIsNotValidStopsARunAndEscapeTakesItBack() throws IOException {
    openGas();
    Text total =
        Robot.field(
            show("Analyses"),
            Text.class,
            ((Allocation) study().getAnalyses().get(0)).getBudgets().get(0),
            Literals.BUDGET__TOTAL);
    total.setText("1,500");
    Robot.click(current(), "Run");
    Robot.see(current(), "'1,500' is not an amount");
    assertEquals(Optional.empty(), editor().session().runs().progress());
    total.traverse(SWT.TRAVERSE_ESCAPE);
    assertEquals("+15000", total.getText());
  }

  private static void select(Tree tree, TreeItem item) {
    tree.setSelection(item);
    Event event = new Event();
    event.item = item;
    tree.notifyListeners(SWT.Selection, event);
    Robot.settle();
  }

  private static void editProperty(String name, String value) {
    Robot.enter(Robot.find(openProperty(name), Text.class, any -> true), value);
  }

  private static Tree openProperty(String name) {
    Predicate<TreeItem> named = item -> item.getText().equals(name);
    Tree properties =
        Robot.find(
            page().getWorkbenchWindow().getShell(),
            Tree.class,
            tree -> Arrays.stream(tree.getItems()).anyMatch(named));
    TreeItem item = Arrays.stream(properties.getItems()).filter(named).findFirst().orElseThrow();
    select(properties, item);
    Event open = new Event();
    open.item = item;
    properties.notifyListeners(SWT.DefaultSelection, open);
    return properties;
  }
}
