package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.widgets.Section;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ChoosingTest extends WorkbenchCase {
  @Test
  void anAnalysisOfAPanelChoosesItsPeriodItsUnitsAndItsFactors() {
    openPanel();
    Analysis analysis = study().getAnalyses().get(0);
    Robot.follow(whichUnits(), "Add a condition");
    Robot.see(current(), "It covers 5 of the study's 10 rows: those whose period is FY2023.");
    Robot.choose(
        Robot.field(current(), Combo.class, analysis.getWhere().get(0), Literals.CONDITION__VALUE),
        "FY2022");
    pick(analysis, Literals.ANALYSIS__WITHOUT, "B");
    assertEquals(2, analysis.getWithout().size());
    Robot.follow(current(), "Add a role");
    Robot.choose(
        Robot.field(current(), Combo.class, analysis.getRoles().get(0), Literals.OWN_ROLE__FACTOR),
        "rent");

    Result result = run();
    assertArrayEquals(
        new double[] {10, 30, 40, 2}, Results.numbers(result, "observed.staff").orElseThrow());
    assertEquals(Optional.empty(), Results.column(result, "observed.rent"));
  }

  @Test
  void theCheckPageNamesASuspectWhichCanThenBeLeftOut() {
    openPanel();
    Robot.see(show("Check"), "1 of 10 rows makes suspiciously much of what it uses: E (FY2022).");
    Table suspects = Robot.find(current(), Table.class, any -> true);
    suspects.setSelection(0);
    suspects.notifyListeners(SWT.Selection, new Event());
    viewEverything();
    Robot.dialog(
        "Leave out",
        () -> Robot.click(current(), "Leave out"),
        dialog -> {
          Robot.find(dialog, Text.class, any -> true).setText("a slip");
          Robot.click(dialog, "OK");
        });
    Robot.see(current(), "No unit makes suspiciously much");
    Robot.see(current(), "all but E (FY2022) (a slip)");
    assertEquals(1, study().getAnalyses().size());

    command(IWorkbenchCommandConstants.EDIT_UNDO);
    Robot.see(current(), "1 of 10 rows makes");
    grid(2, 0);
    command(IWorkbenchCommandConstants.EDIT_DELETE);
    Robot.see(show("Check"), "the value is missing");
  }

  @Test
  void periodsWhoseNamesDoNotTellAreOrderedOnTheOverview() {
    StudyBuilder builder = panel(List.of("wet", "dry"));
    builder.analysis("Change", StudyFactory.eINSTANCE.createMalmquist());
    open(builder);
    Robot.see(show("Overview"), "can't be told from their names");
    Robot.enter(
        Robot.field(current(), Text.class, study(), Literals.STUDY__PERIOD_ORDER), "dry, wet");
    assertTrue(run().getConclusion().get(0).contains("between dry and wet"));
  }

  private void openPanel() {
    StudyBuilder builder = panel(List.of("FY2023", "FY2022"));
    builder.analysis("Scores", StudyFactory.eINSTANCE.createEfficiency());
    open(builder);
  }

  private void open(StudyBuilder builder) {
    DeaFiles.save(builder.study(), folder.resolve("panel.dea"));
    open(folder.resolve("panel.dea"));
  }

  /** The last row has a slip in its staff. */
  private static StudyBuilder panel(List<String> periods) {
    StudyBuilder builder = new StudyBuilder("Panel");
    builder.factor("staff", Role.INPUT);
    builder.factor("rent", Role.INPUT);
    builder.factor("sales", Role.OUTPUT);
    for (int row = 0; row < 10; row++) {
      int size = row % 5 + 1;
      builder
          .unit(
              "ABCDE".substring(size - 1, size),
              row == 9 ? 2 : 10 * size,
              3 + size,
              100 * size + row)
          .setPeriod(periods.get(row / 5));
    }
    return builder;
  }

  private static Control whichUnits() {
    return Robot.find(
        show("Analyses"), Section.class, section -> section.getText().equals("Which units"));
  }
}
