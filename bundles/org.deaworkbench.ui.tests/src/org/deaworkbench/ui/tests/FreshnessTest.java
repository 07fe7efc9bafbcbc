package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

/** A result, and a run's error, hold for as long as what they came from is the same. */
class FreshnessTest extends WorkbenchCase {
  @Test
  void editingAScenarioMakesOnlyItAndItsComparisonStale() throws IOException {
    openGas();
    Edits edits = new Edits(editor().session());
    Allocation plan = (Allocation) study().getAnalyses().get(0);
    Allocation other = (Allocation) edits.duplicate(plan);
    Analysis comparison =
        (Analysis) edits.addNew(study(), Literals.STUDY__ANALYSES, Literals.COMPARISON);
    List<Analysis> all = List.of(plan, other, comparison);
    for (Analysis analysis : all) {
      editor().session().select(analysis);
      run();
    }
    edits.set(study(), Literals.STUDY__NOTES, Optional.of("No result shows these."));
    assertEquals(List.of(), stale(all));
    edits.set(
        other.getBudgets().get(0), Literals.BUDGET__TOTAL, Optional.of(Amount.of(15000.000001)));
    assertEquals(List.of(other, comparison), stale(all));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    edits.duplicate(plan);
    assertEquals(List.of(comparison), stale(all));
  }

  @Test
  void everyKindOfEditThatBearsOnAResultMakesItStale() throws IOException {
    openGas();
    run();
    Edits edits = new Edits(editor().session());
    Allocation plan = (Allocation) study().getAnalyses().get(0);
    Unit unit = study().getUnits().get(19);
    Factor factor = study().getFactors().get(0);
    List<Runnable> changes =
        List.of(
            () ->
                edits.set(
                    unit,
                    Literals.UNIT__VALUES,
                    Optional.of(
                        Studies.values(unit)
                            .with(factor.getId(), OptionalDouble.of(Math.nextUp(value(19, 0)))))),
            () -> edits.set(unit, Literals.ELEMENT__NAME, Optional.of("Other")),
            () -> edits.set(unit, Literals.UNIT__PERIOD, Optional.of("2020")),
            () -> edits.set(factor, Literals.FACTOR__ROLE, Optional.of(Role.NONE)),
            () -> edits.set(plan, Literals.ANALYSIS__WITHOUT, Optional.of(List.of(unit))),
            () -> edits.set(plan, Literals.ALLOCATION__REFINE, Optional.of(!plan.isRefine())),
            () -> edits.set(plan.getBounds().get(1), Literals.BOUND__FACTOR, Optional.of(factor)),
            () -> edits.delete(List.of(unit)));
    for (Runnable change : changes) {
      change.run();
      assertEquals(List.of(plan), stale(List.of(plan)), "change " + changes.indexOf(change));
      command(IWorkbenchCommandConstants.EDIT_UNDO);
      assertEquals(List.of(), stale(List.of(plan)));
    }
  }

  @Test
  void anErrorLeavesTheResultsOnceItIsMended() throws IOException {
    openGas();
    grid(1, 0);
    command(IWorkbenchCommandConstants.EDIT_DELETE);
    Robot.click(current(), "Run");
    Robot.waitFor("the refusal", () -> editor().session().runs().progress().isEmpty());
    Robot.see(show("Results"), "the value is missing");
    grid(1, 0);
    Ui.copy("5");
    command(IWorkbenchCommandConstants.EDIT_PASTE);
    Robot.see(show("Results"), "has not been run yet");
  }

  private static List<Analysis> stale(List<Analysis> analyses) {
    return analyses.stream().filter(editor().session().runs()::isStale).toList();
  }
}
