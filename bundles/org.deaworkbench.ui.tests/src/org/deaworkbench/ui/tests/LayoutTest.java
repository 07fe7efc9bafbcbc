package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

/** What the user works on is in sight, and whole. */
class LayoutTest extends WorkbenchCase {
  @Test
  void anAddedRowIsInSightAndHasTheFocus() throws IOException {
    openGas();
    Allocation plan = (Allocation) study().getAnalyses().get(0);
    Control form = show("Analyses");
    for (int added = 0; added < 14; added++) {
      Robot.follow(form, "Add a budget");
      Budget last = plan.getBudgets().get(plan.getBudgets().size() - 1);
      Control field = Robot.field(form, Combo.class, last, Literals.BUDGET__FACTOR);
      int top = field.getDisplay().map(field, form, 0, 0).y;
      assertTrue(top >= 0 && top + field.getSize().y <= form.getSize().y, "at " + top);
      assertTrue(field.isFocusControl());
    }
  }
}
