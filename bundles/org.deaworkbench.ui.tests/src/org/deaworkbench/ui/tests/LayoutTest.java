package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.IntStream;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.editing.Edits;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the user works on is in sight, and whole. */
@Tag("slow")
class LayoutTest extends WorkbenchCase {
  @Test
  void anAddedRowIsInSightAndHasTheFocus() throws IOException {
    openGas();
    Allocation plan = (Allocation) study().getAnalyses().get(0);
    // These push the link, and the next row, below the window's edge.
    IntStream.range(0, 12)
        .forEach(
            row ->
                new Edits(editor().session())
                    .addNew(plan, Literals.ALLOCATION__BUDGETS, Literals.BUDGET));
    Control form = show("Analyses");
    for (int added = 0; added < 2; added++) {
      Robot.follow(form, "Add a budget");
      Budget last = plan.getBudgets().get(plan.getBudgets().size() - 1);
      Control field = Robot.field(form, Combo.class, last, Literals.BUDGET__FACTOR);
      int top = field.getDisplay().map(field, form, 0, 0).y;
      assertTrue(top >= 0 && top + field.getSize().y <= form.getSize().y, "at " + top);
      assertTrue(field.isFocusControl());
    }
  }

  @Test
  void aLongNameFarDownIsShownWhole() {
    String name = "Regional University Hospital of the Northern District, East Wing";
    StudyBuilder builder = new StudyBuilder("Names");
    builder.factor("staff", Role.INPUT);
    builder.factor("patients", Role.OUTPUT);
    IntStream.range(1, 300)
        .forEach(unit -> builder.unit(unit < 299 ? "U" + unit : name, unit, 300 - unit));
    builder.analysis(name.repeat(4), StudyFactory.eINSTANCE.createEfficiency());
    DeaFiles.save(builder.study(), folder.resolve("names.dea"));
    open(folder.resolve("names.dea"));
    NatTable grid = grid(0, 0);
    GC gc = new GC(grid);
    int width = gc.textExtent(name).x;
    gc.dispose();
    assertTrue(grid.getColumnWidthByPosition(1) > width);
    assertTrue(Robot.button(current(), "Run").getSize().x < current().getSize().x * 2 / 3);
    run();
    assertTrue(Robot.find(current(), Table.class, any -> true).getColumn(0).getWidth() > width);
  }
}
