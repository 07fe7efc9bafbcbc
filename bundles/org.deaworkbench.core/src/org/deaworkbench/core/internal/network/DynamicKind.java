package org.deaworkbench.core.internal.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Dynamic;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A unit over all its periods, which carry-overs tie together. */
public final class DynamicKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.DYNAMIC;
  }

  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    return PeriodUse.ORDERED;
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return candidates.stream()
        .filter(choice -> !(choice instanceof ReturnsToScale) || PartRules.RETURNS.contains(choice))
        .toList();
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    Dynamic settings = (Dynamic) analysis;
    List<Problem> problems =
        new ArrayList<>(PartRules.returns(analysis, Literals.DYNAMIC__RETURNS));
    if (settings.getCarryOvers().isEmpty()) {
      problems.add(
          Problem.error(
              analysis,
              Literals.DYNAMIC__CARRY_OVERS,
              "Nothing ties the periods together. Add a carry-over, or score each period by"
                  + " itself."));
    }
    Set<Factor> named = new HashSet<>();
    settings
        .getCarryOvers()
        .forEach(
            each ->
                problems.addAll(
                    PartRules.passing(
                        study, each, Literals.CARRY_OVER__COLUMN, each.getColumn(), named)));
    List<Role> roles =
        Stream.concat(
                Studies.activeFactors(study).stream().map(Factor::getRole),
                settings.getCarryOvers().stream().flatMap(each -> DynamicRun.role(each).stream()))
            .toList();
    PartRules.emptySide(roles, settings.getOrientation())
        .ifPresent(
            side ->
                problems.add(
                    Problem.error(
                        analysis,
                        Literals.DYNAMIC__ORIENTATION,
                        "This orientation needs an ordinary " + side + ".")));
    List<String> periods = Periods.of(study);
    study.getUnits().stream()
        .collect(Collectors.groupingBy(Studies::name, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, rows) -> {
              List<String> missing = new ArrayList<>(periods);
              rows.forEach(row -> missing.remove(Studies.period(row)));
              if (!missing.isEmpty()) {
                problems.add(
                    Problem.error(
                        rows.get(0),
                        Literals.UNIT__PERIOD,
                        "Unit '"
                            + name
                            + "' is missing from "
                            + Words.list(missing)
                            + ", and a dynamic analysis needs every unit in every period. Add its"
                            + " rows, or leave it out."));
              }
            });
    return problems;
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    new DynamicRun(run, (Dynamic) analysis).run();
  }
}
