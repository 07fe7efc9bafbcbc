package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;

/** The keys and the toolbar that a spreadsheet's user reaches for. */
class HabitsTest extends WorkbenchCase {
  @Test
  void controlYAndTheToolbarRedo() throws IOException {
    openGas();
    grid(1, 0);
    Robot.press(SWT.DEL);
    Robot.press(SWT.MOD1 | 'z');
    assertEquals(124313, value(0, 0));
    Robot.press(SWT.MOD1 | 'y');
    assertEquals(Double.NaN, value(0, 0));
    tool("Undo");
    assertEquals(124313, value(0, 0));
    tool("Run");
    awaitResult();
  }

  @Test
  void controlNStartsAStudyAndControlOOpensOne() throws IOException, ParseException {
    openGas();
    Robot.dialog(
        "New Study", () -> Robot.press(SWT.MOD1 | 'n'), dialog -> Robot.click(dialog, "Cancel"));
    // The dialog that it opens is the system's own, which a test can't close.
    assertEquals(
        "org.deaworkbench.app.open",
        PlatformUI.getWorkbench()
            .getService(IBindingService.class)
            .getPerfectMatch(KeySequence.getInstance("M1+O"))
            .getParameterizedCommand()
            .getId());
  }

  private static void tool(String text) {
    ToolItem item =
        Robot.all(window(), ToolBar.class).stream()
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(each -> each.getText().replace("&", "").equals(text))
            .findFirst()
            .orElseThrow();
    Robot.waitFor(text + " to be enabled", item::isEnabled);
    item.notifyListeners(SWT.Selection, new Event());
    Robot.settle();
  }
}
