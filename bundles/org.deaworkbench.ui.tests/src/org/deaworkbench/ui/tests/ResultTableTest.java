package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class ResultTableTest extends WorkbenchCase {
  @Test
  void aSelectedRowSurvivesOtherTablesAndOtherRuns() throws IOException {
    openGas();
    run();
    for (String title : List.of("Budgets", "Reasons", "Outcome", "Slacks")) {
      Robot.select(resultTable(), resultTable().getItemCount() - 1);
      Robot.view(current(), title);
    }
    Robot.view(current(), "Plan");
    Robot.select(resultTable(), 4);
    run();
    assertEquals("G05", resultTable().getSelection()[0].getText(0));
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
