package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.Texts;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Comparison;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.OwnRole;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An analysis that chooses gives what a study of just its choice gives. */
class SelectionTest {
  private static final double[][] ROWS = {
    {2, 4, 20}, {4, 2, 20}, {6, 6, 50}, {6, 8, 30}, {12, 10, 60}, {5, 4, 20}
  };

  private final StudyBuilder panel = new StudyBuilder("Panel");
  private final Factor staff = panel.factor("staff", Role.INPUT);
  private final Factor space = panel.factor("space", Role.INPUT);
  private final Factor sales = panel.factor("sales", Role.OUTPUT);
  private final Attribute region = panel.attribute("region");

  @TempDir Path folder;

  @BeforeEach
  void addTwoYears() {
    for (int year = 0; year < 2; year++) {
      for (int i = 0; i < ROWS.length; i++) {
        Unit unit = panel.unit("U" + i, ROWS[i][0], ROWS[i][1], ROWS[i][2] + (1 - year) * 7 * i);
        unit.setPeriod("FY2" + year);
        unit.setTexts(Texts.NONE.with(region.getId(), List.of("east", "west", "north").get(i % 3)));
      }
    }
  }

  @Test
  void unitsAndFactorsAreChosenAndStored() {
    Efficiency chosen = ofLastYear(StudyFactory.eINSTANCE.createEfficiency());
    where(chosen, Optional.of(region), "east");
    where(chosen, Optional.of(region), "west");
    chosen.getWithout().add(unit(10));
    leaveOut(chosen, space);
    DeaFiles.save(panel.study(), folder.resolve("panel.dea"));
    Result result = run(DeaFiles.loadStudy(folder.resolve("panel.dea")).getAnalyses().get(0));

    StudyBuilder plain = new StudyBuilder("Plain");
    plain.factor("staff", Role.INPUT);
    plain.factor("sales", Role.OUTPUT);
    IntStream.of(0, 1, 3).forEach(i -> plain.unit("U" + i, ROWS[i][0], ROWS[i][2]));
    SameNumbers.check(
        run(plain.analysis("Plain", StudyFactory.eINSTANCE.createEfficiency())),
        result,
        ".*",
        1e-12);
    assertEquals(
        Stream.of(6, 7, 9).map(i -> unit(i).getId()).toList(),
        Results.unitTables(result).get(0).getUnitIds());
    assertEquals(
        "It covers 3 of the study's 12 rows: those whose period is FY21 and whose region is"
            + " east or west, but not U4 (FY21).",
        result.getConclusion().get(result.getConclusion().size() - 1));
  }

  @Test
  void aBudgetIsAShareOfTheChosenUnitsTotal() {
    double[] changes = Results.numbers(run(plan("+10%")), "change.staff").orElseThrow();
    assertEquals(6, changes.length);
    assertEquals(3.5, Arrays.stream(changes).sum(), 1e-9);
  }

  @Test
  void aRefusalPointsIntoTheWholeStudyAndItsRemedyRunsThere() {
    Allocation plan = plan("-99%");
    NoPlanException refusal = assertThrows(NoPlanException.class, () -> run(plan));
    assertSame(plan.getBudgets().get(0), refusal.causes().get(0).subject());
    Allocation workable = panel.analysis("Workable", refusal.workable().orElseThrow());
    assertEquals(6, Results.numbers(run(workable), "change.staff").orElseThrow().length);
  }

  @Test
  void onlyTheChosenValuesMustBeValid() {
    Analysis mpss = ofLastYear(StudyFactory.eINSTANCE.createMpssAnalysis());
    unit(0).setValues(unit(0).getValues().with(staff.getId(), OptionalDouble.empty()));
    assertEquals(List.of(), errors());
    unit(7).setValues(unit(7).getValues().with(space.getId(), OptionalDouble.of(-1)));
    assertEquals(List.of(unit(7)), errors().stream().map(Problem::subject).toList());
    leaveOut(mpss, space);
    assertEquals(List.of(), errors());
    leaveOut(mpss, sales);
    assertSame(mpss, errors().get(0).subject());
    assertTrue(errors().get(0).message().startsWith("In 'Chosen': There is no output."));
  }

  @Test
  void aValueThatNoUnitHasIsAnErrorAndNotAnEmptyGroup() {
    where(ofLastYear(StudyFactory.eINSTANCE.createMpssAnalysis()), Optional.empty(), "FY22");
    assertEquals(
        "'Chosen' chooses the period 'FY22', which no unit has.", errors().get(0).message());
  }

  @Test
  void aBoundOnAUnitThatIsNotChosenIsAnError() {
    Bound pin = StudyFactory.eINSTANCE.createBound();
    pin.setFactor(staff);
    pin.setUnit(unit(0));
    pin.setUpper(Amount.parse("0"));
    plan("+1").getBounds().add(pin);
    assertEquals(List.of(pin), errors().stream().map(Problem::subject).toList());
  }

  @Test
  void scenariosAreComparedOnlyOnTheSameUnits() {
    plan("+1").setName("First");
    Allocation second = plan("+2");
    Comparison comparison = panel.analysis("Both", StudyFactory.eINSTANCE.createComparison());
    assertEquals(6, Results.numbers(run(comparison), "reevaluated.First").orElseThrow().length);
    second.getWithout().add(unit(6));
    assertTrue(
        assertThrows(InvalidStudyException.class, () -> run(comparison))
            .getMessage()
            .contains("choose different units"));
  }

  private Allocation plan(String total) {
    Allocation plan = ofLastYear(StudyFactory.eINSTANCE.createAllocation());
    Budget budget = StudyFactory.eINSTANCE.createBudget();
    budget.setFactor(staff);
    budget.setTotal(Amount.parse(total));
    plan.getBudgets().add(budget);
    return plan;
  }

  private <T extends Analysis> T ofLastYear(T analysis) {
    where(analysis, Optional.empty(), "FY21");
    return panel.analysis("Chosen", analysis);
  }

  private static void where(Analysis analysis, Optional<Element> column, String value) {
    Condition condition = StudyFactory.eINSTANCE.createCondition();
    column.ifPresent(condition::setColumn);
    condition.setValue(value);
    analysis.getWhere().add(condition);
  }

  private static void leaveOut(Analysis analysis, Factor factor) {
    OwnRole role = StudyFactory.eINSTANCE.createOwnRole();
    role.setFactor(factor);
    analysis.getRoles().add(role);
  }

  private Unit unit(int position) {
    return panel.study().getUnits().get(position);
  }

  private List<Problem> errors() {
    return Validation.of(panel.study()).stream().filter(Problem::isError).toList();
  }

  private static Result run(Analysis analysis) {
    return DeaService.create().run(analysis, RunOptions.defaults(), new NullProgressMonitor());
  }
}
