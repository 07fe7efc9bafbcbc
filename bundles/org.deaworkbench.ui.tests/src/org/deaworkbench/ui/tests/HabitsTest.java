package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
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

  @Test
  void controlFFindsInTheDataAndInTheResults() throws IOException {
    openGas();
    Robot.press(SWT.MOD1 | 'f');
    assertEquals("Data", editor().getActivePageInstance().getId());
    assertEquals(
        List.of("G20", "G10", "G11", "G01"),
        Stream.of("g2", "G1", "G1", "124313").map(HabitsTest::find).toList());
    find("no such thing");
    Robot.see(current(), "Nothing was found.");
    Display.getCurrent().getFocusControl().traverse(SWT.TRAVERSE_ESCAPE);
    assertInstanceOf(NatTable.class, Display.getCurrent().getFocusControl());
    run();
    Robot.press(SWT.MOD1 | 'f');
    assertEquals("G07", find("g07"));
    assertEquals("Results", editor().getActivePageInstance().getId());
  }

  @Test
  void controlCCopiesTheSelectedResults() throws IOException {
    openGas();
    run();
    Table table = Robot.find(current(), Table.class, any -> true);
    Robot.select(table, 2);
    table.select(new int[] {4, 20});
    assertEquals(List.of("G03", "G05", "Total"), copiedNames());
    Robot.press(SWT.MOD1 | 'a');
    assertEquals(List.of("Unit", "G01"), copiedNames().subList(0, 2));
  }

  private static List<String> copiedNames() {
    Robot.press(SWT.MOD1 | 'c');
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String text = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return text.lines().map(line -> line.split("\t")[0]).toList();
  }

  private static String find(String words) {
    Robot.enter((Text) Display.getCurrent().getFocusControl(), words);
    return editor().session().unit().orElseThrow().getName();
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
