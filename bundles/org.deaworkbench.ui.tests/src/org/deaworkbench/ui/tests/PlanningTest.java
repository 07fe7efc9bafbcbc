package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.io.report.ReportFormat;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.BudgetSweep;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The settings of a plan, each set as a planner would. */
@Tag("slow")
class PlanningTest extends WorkbenchCase {
  @Test
  void aNewAllocationIsSoundAndStaysSoAcrossMethods() throws IOException {
    openGas();
    Robot.menu(Robot.button(show("Analyses"), "Add..."), "Allocation");
    Allocation plan = (Allocation) editor().session().analysis().orElseThrow();
    assertTrue(plan.isKeepProductivity() && plan.isRefine());
    assertEquals(Response.FITTED, plan.getResponse());
    choose(plan, Literals.ALLOCATION__METHOD, "Quota");
    assertFalse(plan.isKeepProductivity() || plan.isRefine());
    assertEquals(Response.FRONTIER, plan.getResponse());
    choose(plan, Literals.ALLOCATION__METHOD, "Goals for totals");
    assertTrue(plan.isKeepProductivity());
    assertFalse(plan.isRefine());
    assertEquals(Response.FITTED, plan.getResponse());
    assertEquals("subscribers", plan.getGoals().get(0).getFactor().getName());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(plan.getGoals().isEmpty());
  }

  @Test
  void aTableTooSmallForAFitIsPlannedOnTheFrontier() throws IOException {
    open(Files.copy(EXAMPLES.resolve("farms.dea"), folder.resolve("farms.dea")));
    Robot.menu(Robot.button(show("Analyses"), "Add..."), "Allocation");
    assertEquals(
        Response.FRONTIER,
        ((Allocation) editor().session().analysis().orElseThrow()).getResponse());
  }

  @Test
  void theStartingBoundsComeAndGoWithABudgetUntilTheyAreChanged() throws IOException {
    openGas();
    Robot.menu(Robot.button(show("Analyses"), "Add..."), "Allocation");
    Allocation plan = (Allocation) editor().session().analysis().orElseThrow();
    assertEquals(List.of("capital -20% +20%"), bounds(plan));
    choose(plan.getBudgets().get(0), Literals.BUDGET__FACTOR, "staff");
    assertEquals(List.of("staff -20% +20%"), bounds(plan));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of("capital -20% +20%"), bounds(plan));
    command(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(List.of("staff -20% +20%"), bounds(plan));
    type(plan.getBounds().get(0), Literals.BOUND__UPPER, "+5%");
    new Edits(editor().session()).delete(List.of(plan.getBudgets().get(0)));
    assertEquals(List.of("staff -20% +5%"), bounds(plan));
  }

  private static List<String> bounds(Allocation plan) {
    return plan.getBounds().stream()
        .map(bound -> bound.getFactor().getName() + " " + bound.getLower() + " " + bound.getUpper())
        .toList();
  }

  @Test
  void groupsAPurseAndAGoalGiveTheCommandLinesPlan() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "unit,side,(I)fuel,(I)staff,(O)power\n"
                + "A,east,10,2,20\n"
                + "B,west,30,2,40\n"
                + "C,west,20,4,20\n");
    Path file = folder.resolve("t.dea");
    List<String> shared =
        List.of(
            "allocate",
            table.toString(),
            "--bounds",
            "fuel=-20%..+20%",
            "--bounds",
            "staff=-1..+1",
            "--format",
            "csv");
    commandLine(with(shared, "--save", file.toString()));
    open(file);
    Robot.follow(show("Overview"), "Add an attribute");
    grid(4, 0);
    Ui.copy("east\nwest\nwest\n");
    command(IWorkbenchCommandConstants.EDIT_PASTE);

    Allocation plan = (Allocation) study().getAnalyses().get(0);
    show("Analyses");
    choose(plan, Literals.ALLOCATION__METHOD, "Goals for totals");
    choose(plan, Literals.ALLOCATION__GROUP_BY, "Attribute");
    type(plan, Literals.ALLOCATION__EFFICIENCY_GAIN, "30%");
    Robot.follow(current(), "Add a budget");
    Budget west = plan.getBudgets().get(0);
    choose(west, Literals.BUDGET__GROUP, "west");
    type(west, Literals.BUDGET__TOTAL, "-50%");
    Button soft = Robot.field(current(), Button.class, west, Literals.BUDGET__SOFT);
    soft.setSelection(true);
    soft.notifyListeners(SWT.Selection, new Event());
    Robot.follow(current(), "Add a purse");
    Budget purse = plan.getBudgets().get(1);
    type(purse.getItems().get(0), Literals.PURSE_ITEM__PRICE, "2");
    pick(purse, Literals.BUDGET__ITEMS, "power");
    assertEquals("2*fuel+staff+power", Budgets.subject(purse));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    type(purse, Literals.BUDGET__TOTAL, "+1%");

    assertEquals(
        commandLine(
            with(
                shared,
                "--method",
                "totals",
                "--maximise",
                "power",
                "--efficiency-gain",
                "30%",
                "--group",
                "side",
                "--budget",
                "fuel[west]=-50%",
                "--soft",
                "fuel",
                "--budget",
                "2*fuel+staff<=+1%")),
        csv(run()));
    Robot.see(current(), "The soft budget for fuel[west] (exactly -50%) is missed");

    new Edits(editor().session()).delete(List.of(study().getFactors().get(1)));
    assertEquals(List.of(west), plan.getBudgets());
  }

  @Test
  void thePlanEndsWithItsTotalsAndItsAdviceNamesNoFlag() throws IOException {
    openGas();
    editor().session().select(study().getAnalyses().get(3));
    Result result = run();
    Robot.see(current(), "To prevent that, turn on \"Keep productivity\".");
    Table table = Robot.find(current(), Table.class, any -> true);
    assertEquals("Total", table.getItem(20).getText(0));
    table.setSelection(20);
    table.notifyListeners(SWT.Selection, new Event());
    assertTrue(editor().session().unit().isEmpty());
    ReportFormat.HTML.save(result, folder.resolve("plan.html"));
    assertFalse(Files.readString(folder.resolve("plan.html")).matches("(?s).*[ (]--[a-z].*"));
  }

  private static void choose(EObject owner, EStructuralFeature setting, String item) {
    Robot.choose(Robot.field(current(), Combo.class, owner, setting), item);
  }

  private static void type(EObject owner, EStructuralFeature setting, String text) {
    Robot.enter(Robot.field(current(), Text.class, owner, setting), text);
  }

  private static String[] with(List<String> arguments, String... more) {
    return Stream.concat(arguments.stream(), Stream.of(more)).toArray(String[]::new);
  }

  @Test
  void aSweepSaysWhichTotalsHaveNoPlan() throws IOException {
    openGas();
    Allocation plan = (Allocation) study().getAnalyses().get(0);
    Robot.follow(show("Analyses"), "Add a budget sweep");
    BudgetSweep sweep = plan.getBudgetSweeps().get(0);
    choose(sweep, Literals.BUDGET_SWEEP__FACTOR, "staff");
    type(sweep, Literals.BUDGET_SWEEP__FROM, "+300");
    type(sweep, Literals.BUDGET_SWEEP__TO, "+4300");
    type(sweep, Literals.BUDGET_SWEEP__STEPS, "3");
    ReportFormat.HTML.save(run(), folder.resolve("plan.html"));
    Robot.see(current(), "In the sweep of staff, no plan exists for +2,300 and +4,300.");
    assertTrue(Files.readString(folder.resolve("plan.html")).contains("(shaded: no solution)"));
  }
}
