package org.deaworkbench.core.internal.followup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.core.internal.allocation.planning.AllocationSettings;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Planner;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Actual;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.FollowUp;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A plan beside what happened afterwards. */
public final class FollowUpKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.FOLLOW_UP;
  }

  @Override
  public List<Analysis> prerequisites(Analysis analysis) {
    return Stream.<Analysis>ofNullable(((FollowUp) analysis).getPlan()).toList();
  }

  /** Its plan checks the periods. */
  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    return PeriodUse.OPTIONAL;
  }

  /** It has the units and the roles of its plan. */
  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return !Selection.SETTINGS.contains(setting);
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    FollowUp followUp = (FollowUp) analysis;
    String name = "'" + Studies.name(analysis) + "'";
    Allocation plan = followUp.getPlan();
    if (plan == null || plan.eContainer() != study) {
      return List.of(
          Problem.error(
              analysis,
              Literals.FOLLOW_UP__PLAN,
              name + " has no plan to follow up. Choose an allocation."));
    }
    if (Allocations.isOverhead(plan) || plan.getClose() > 0) {
      return List.of(
          Problem.error(
              analysis,
              Literals.FOLLOW_UP__PLAN,
              "'"
                  + Studies.name(plan)
                  + "' can't be followed up, since "
                  + (plan.getClose() > 0
                      ? "the fit can't tell what moved from a closed unit from what the others"
                          + " achieved."
                      : "it shares out an overhead and changes no factor.")));
    }
    List<Problem> problems = new ArrayList<>();
    if (followUp.getYear() < 0 || followUp.getYear() > Math.max(1, plan.getYears())) {
      problems.add(
          Problem.error(
              analysis,
              Literals.FOLLOW_UP__YEAR,
              "'"
                  + Studies.name(plan)
                  + "' has no milestone for year "
                  + followUp.getYear()
                  + ": it "
                  + (plan.getYears() > 1
                      ? "runs over the years 1 to " + plan.getYears()
                      : "is made in one step")
                  + "."));
    }
    faults(study, followUp)
        .forEach(
            fault -> problems.add(Problem.error(analysis, Literals.FOLLOW_UP__ACTUALS, fault)));
    return problems;
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    FollowUp followUp = (FollowUp) analysis;
    AllocationSettings.describe(followUp.getPlan(), run.result());
    Progress progress =
        new Progress(FoundPlan.of(run, new Planner(run), followUp.getPlan()), followUp);
    run.result().cover(run.data().of(progress.matched()));
    new FollowUpVerdict(progress).write();
    new FollowUpTables(progress).write();
    run.result().keepBrief();
    run.result().hidePeriods();
  }

  private static List<String> faults(Study study, FollowUp followUp) {
    if (followUp.getActuals().isEmpty()) {
      return List.of(
          "'" + Studies.name(followUp) + "' has no new values yet. Read them from a table.");
    }
    Set<String> planned = study.getUnits().stream().map(Studies::name).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    List<String> faults = new ArrayList<>();
    for (Actual actual : followUp.getActuals()) {
      if (!planned.contains(actual.getUnit())) {
        continue;
      }
      String unit = "In the new values, unit '" + actual.getUnit() + "'";
      if (!seen.add(actual.getUnit())) {
        faults.add(unit + " has several rows.");
      }
      for (Factor factor : Studies.activeFactors(study)) {
        OptionalDouble value = Studies.values(actual).get(Objects.toString(factor.getId()));
        if (!(value.orElse(-1) >= 0)) {
          faults.add(
              unit
                  + (value.isEmpty() ? " has no value" : " has a negative value")
                  + " for '"
                  + Studies.name(factor)
                  + "'.");
        }
      }
    }
    if (seen.isEmpty() && !planned.isEmpty()) {
      faults.add(
          "No unit of the new values has a name of the plan's: they start with '"
              + followUp.getActuals().get(0).getUnit()
              + "', and the plan with '"
              + Studies.name(study.getUnits().get(0))
              + "'.");
    }
    return faults;
  }
}
