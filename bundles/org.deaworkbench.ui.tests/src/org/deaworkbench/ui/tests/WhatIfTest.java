package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.DeaWorkbench;
import org.deaworkbench.ui.internal.editing.Edits;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class WhatIfTest extends WorkbenchCase {
  private Allocation plan;
  private Budget staff;

  @BeforeEach
  void openThePlan() throws IOException {
    openGas();
    plan = (Allocation) study().getAnalyses().get(0);
    staff = plan.getBudgets().get(1);
  }

  @Test
  void thePlanFollowsADragWhichIsUndoneAsOneEdit() {
    Robot.see(show("What if"), "staff +300 (+4.7%)");
    Canvas track = track();
    int width = track.getSize().x;
    Robot.mouse(track, SWT.MouseDown, width * 62 / 100, 10);
    for (int percent : List.of(60, 55)) {
      Robot.mouse(track, SWT.MouseMove, width * percent / 100, 10);
      assertTrue(staff.getTotal().number() > 0 && staff.getTotal().number() < 300);
      Robot.see(current(), "staff " + staff.getTotal() + " (");
    }
    Robot.see(current(), "A first look");
    Robot.mouse(track, SWT.MouseUp, 0, 0);
    Robot.see(current(), "The plan for these budgets:");
    assertTrue(editor().session().currentResult().isPresent());
    assertEquals(
        Decimals.fixed(6446 + staff.getTotal().number(), 1), resultTable().getItem(20).getText(5));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(editor().isDirty());
    Robot.see(current(), "staff +300 (+4.7%)");
  }

  @Test
  void theMarkedRangeEndsWhereThePlansDo() {
    show("What if");
    Label range =
        Robot.find(
            current(),
            Label.class,
            label -> label.getData() == staff && label.getText().startsWith("A plan exists"));
    Robot.enter(total(), range.getText().replaceAll(".* to |\\.$", ""));
    Robot.see(current(), "staff " + staff.getTotal() + " (");
    track().forceFocus();
    Robot.press(SWT.ARROW_RIGHT);
    Robot.see(current(), "No plan exists.");
    assertEquals("What if", editor().getActivePageInstance().getId());
    Robot.click(current(), "Apply the advice");
    Robot.see(current(), "Compared with doing nothing");
  }

  @Test
  void aRefusalsAdviceIsAppliedWholeAndUndoneAsOneEdit() {
    show("Analyses");
    Robot.enter(total(), "+20000");
    Robot.enter(
        Robot.field(current(), Text.class, plan.getBudgets().get(0), Literals.BUDGET__TOTAL),
        "-5%");
    Study refused = EcoreUtil.copy(study());
    command(DeaWorkbench.RUN_COMMAND);
    Robot.waitFor("the refusal", () -> editor().session().runs().failure(plan).isPresent());
    Robot.see(current(), "Total for capital: ");
    Robot.see(current(), "Total for staff: ");
    Robot.click(current(), "Apply the advice");
    assertEquals(
        staff.getTotal().number(),
        Arrays.stream(Results.numbers(awaitResult(), "change.staff").orElseThrow()).sum(),
        1e-6);
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(EcoreUtil.equals(refused, study()));
  }

  @Test
  void adviceAlsoMendsABound() {
    new Edits(editor().session())
        .pin(plan, study().getUnits().get(0), staff.getFactor(), Optional.of(Amount.of(-500)));
    command(DeaWorkbench.RUN_COMMAND);
    Robot.waitFor("the refusal", () -> editor().session().runs().failure(plan).isPresent());
    Robot.see(show("Results"), "Greatest change in staff of G01: 0");
    Robot.click(current(), "Apply the advice");
    assertTrue(Results.numbers(awaitResult(), "change.staff").orElseThrow()[0] >= -129);
    assertSame(study().getUnits().get(0), plan.getBounds().get(4).getUnit());
  }

  @Test
  void todaysTotalIsBesideTheBudget() {
    Robot.see(show("Analyses"), "6,446 → 6,746 (+4.7%)");
    Robot.enter(total(), "-50%");
    Robot.see(current(), "6,446 → 3,223 (-50.0%)");
  }

  private Canvas track() {
    return Robot.find(current(), Canvas.class, canvas -> canvas.getData() == staff);
  }

  private Text total() {
    return Robot.field(current(), Text.class, staff, Literals.BUDGET__TOTAL);
  }
}
