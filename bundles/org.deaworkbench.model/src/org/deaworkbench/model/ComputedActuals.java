package org.deaworkbench.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deaworkbench.model.study.Actual;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** The computed columns of a follow-up's new values. */
public final class ComputedActuals {
  private ComputedActuals() {}

  /**
   * Gives the values after a plan the computed factors that they lack. For {@code previous}, they
   * follow the period that the plan starts from.
   */
  public static void complete(List<Actual> actuals, Allocation plan) {
    Study whole = Studies.of(plan).orElseThrow();
    Selection selection = Selection.of(plan);
    List<Factor> lacking =
        Definitions.of(whole).stream()
            .filter(
                column ->
                    selection.role(column) != Role.NONE
                        && actuals.stream()
                            .allMatch(
                                actual -> Studies.values(actual).get(column.getId()).isEmpty()))
            .toList();
    if (lacking.isEmpty()) {
      return;
    }
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.getFactors().addAll(EcoreUtil.copyAll(whole.getFactors()));
    List<List<Unit>> periods =
        selection.history().isEmpty() ? List.of(selection.units()) : selection.history();
    for (List<Unit> rows : periods) {
      rows.forEach(row -> addRow(study, Studies.name(row), Studies.values(row)));
      study.getPeriodOrder().add(Integer.toString(study.getPeriodOrder().size()));
    }
    List<Unit> later =
        actuals.stream()
            .map(actual -> addRow(study, actual.getUnit(), Studies.values(actual)))
            .toList();
    study.getPeriodOrder().add(Integer.toString(periods.size()));
    Set<String> planned = selection.units().stream().map(Studies::name).collect(Collectors.toSet());
    new ComputedColumns(study, unit -> planned.contains(unit.getName())).store(Optional::of);
    for (int row = 0; row < actuals.size(); row++) {
      for (Factor column : lacking) {
        actuals
            .get(row)
            .setValues(
                Studies.values(actuals.get(row))
                    .with(column.getId(), Studies.value(later.get(row), column)));
      }
    }
  }

  /** Its period is the first that is not in the study's order yet. */
  private static Unit addRow(Study study, String name, Values values) {
    Unit unit = StudyFactory.eINSTANCE.createUnit();
    unit.setName(name);
    unit.setPeriod(Integer.toString(study.getPeriodOrder().size()));
    unit.setValues(values);
    ((InternalEList<Unit>) study.getUnits()).addUnique(unit);
    return unit;
  }
}
