package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.util.List;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Unit;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The mouse and the keys in the Data page's grid. */
class GridTest extends WorkbenchCase {
  @Test
  void aRightClickActsOnWhatIsUnderThePointer() throws IOException {
    openGas();
    NatTable grid = grid(1, 0);
    rightClick(grid, 3, 0);
    Robot.menu(grid, "Remove these factors");
    assertEquals(
        List.of("capital", "operating_cost"),
        study().getFactors().stream().limit(2).map(Factor::getName).toList());
    rightClick(grid, 2, 3);
    Robot.menu(grid, "Remove these units");
    rightClick(grid, 0, 1);
    Robot.menu(grid, "Remove these units");
    assertEquals(
        List.of("G02", "G04"), study().getUnits().stream().limit(2).map(Unit::getName).toList());
  }

  @Test
  void aRightClickInsideTheSelectionKeepsIt() throws IOException {
    openGas();
    NatTable grid = grid(1, 0);
    grid.doCommand(new SelectCellCommand(grid, 2, 3, true, false));
    rightClick(grid, 2, 2);
    Robot.menu(grid, "Remove these units");
    assertEquals("G04", study().getUnits().get(0).getName());
  }

  @Test
  void whatIsTypedOnArrivalGoesIntoTheGrid() throws IOException {
    openGas();
    Robot.button(current(), "Run").setFocus();
    show("Data");
    Robot.press(SWT.ARROW_RIGHT);
    Robot.press('7');
    assertInstanceOf(Text.class, Display.getCurrent().getFocusControl()).append("77");
    Robot.press(SWT.CR);
    assertEquals(777, value(0, 0));
    assertEquals("Data", editor().getActivePageInstance().getId());
    Robot.button(current(), "Sort").setFocus();
    Robot.click(current(), "Sort");
    assertInstanceOf(NatTable.class, Display.getCurrent().getFocusControl());
  }

  @Test
  void noPageStartsWithTheFocusOnAButton() throws IOException {
    openGas();
    for (String name : List.of("Data", "Check", "Analyses", "Tree", "Results", "Overview")) {
      show(name);
      assertFalse(Display.getCurrent().getFocusControl() instanceof Button, name);
    }
  }

  @Test
  void aNewFactorIsOneProblem() throws IOException {
    openGas();
    Robot.follow(current(), "Add a factor");
    Robot.waitFor(
        "the problem", () -> editor().session().problems().stream().anyMatch(Problem::isError));
    assertEquals(
        List.of(
            "Unit 'G01', factor 'Factor': the value is missing, as it is for every other unit."),
        editor().session().problems().stream()
            .filter(Problem::isError)
            .map(Problem::message)
            .toList());
  }

  /** Position 0 is that of the headings, and of the row numbers. */
  private static void rightClick(NatTable grid, int across, int down) {
    Rectangle cell = grid.getBoundsByPosition(across, down);
    Event click = new Event();
    Point pointer = grid.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2);
    click.x = pointer.x;
    click.y = pointer.y;
    click.detail = SWT.MENU_MOUSE;
    grid.notifyListeners(SWT.MenuDetect, click);
  }
}
