package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class ResultTableTest extends WorkbenchCase {
  @Test
  void aSelectedRowSurvivesOtherTablesAndOtherRuns() throws IOException {
    openGas();
    run();
    Table table = Robot.find(current(), Table.class, any -> true);
    Combo tables = Robot.find(current(), Combo.class, combo -> combo.indexOf("Reasons") >= 0);
    for (String title : tables.getItems()) {
      Robot.select(table, table.getItemCount() - 1);
      Robot.choose(tables, title);
    }
    Robot.choose(tables, tables.getItem(0));
    Robot.select(table, 4);
    run();
    assertEquals("G05", table.getSelection()[0].getText(0));
  }

  @Test
  void aRowThatHasNoPositionIsLeftAlone() throws IOException {
    openGas();
    run();
    Table table = Robot.find(current(), Table.class, any -> true);
    Event gone = new Event();
    gone.item = table.getItem(0);
    gone.index = -1;
    table.notifyListeners(SWT.SetData, gone);
    assertEquals("G01", table.getItem(0).getText(0));
  }
}
