package org.deaworkbench.ui.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Cure;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The changes that let a refused analysis run, which are made as one edit. */
public final class Advice {
  private static final int MOST_NAMED = 4;

  private final Session session;
  private final String promise;
  private final CompoundCommand command = new CompoundCommand("Apply the advice");
  private final List<String> changes = new ArrayList<>();

  /**
   * The workable copy has the same budgets and bounds in the same order, and then any new bounds.
   */
  Advice(Session session, Allocation allocation, Allocation workable) {
    this.session = session;
    promise = "This gives a plan. ";
    adopt(allocation, workable, Literals.ALLOCATION.getEAttributes(), "");
    adopt(allocation, workable, List.of(Literals.ALLOCATION__WHOLE), "");
    for (int i = 0; i < allocation.getBudgets().size(); i++) {
      Budget budget = allocation.getBudgets().get(i);
      adopt(
          budget,
          workable.getBudgets().get(i),
          Literals.BUDGET.getEAttributes(),
          " for " + Budgets.subject(budget));
    }
    for (int i = 0; i < workable.getBounds().size(); i++) {
      Bound bound = workable.getBounds().get(i);
      if (i < allocation.getBounds().size()) {
        adopt(
            allocation.getBounds().get(i),
            bound,
            Literals.BOUND.getEAttributes(),
            " in "
                + Labels.text(bound.getFactor())
                + (bound.getUnit() == null ? "" : " of " + Labels.text(bound.getUnit())));
      } else {
        command.append(
            new AppendPartsCommand(
                "Add Bound",
                allocation,
                Literals.ALLOCATION__BOUNDS,
                List.of(EcoreUtil.copy(bound))));
        changes.add(Labels.text(bound));
      }
    }
  }

  Advice(Session session, Analysis analysis, Cure cure) {
    this.session = session;
    promise = "This mends it. ";
    for (Cure.Change change : cure.changes()) {
      EStructuralFeature setting = change.setting();
      command.append(
          setting instanceof EReference list
                  && list.isContainment()
                  && analysis.eGet(list) instanceof List<?> rows
              ? new RemovePartsCommand(rows.stream().map(EObject.class::cast).toList())
              : new Edits(session).setting(analysis, setting, change.value()));
      changes.add(
          Labels.name(setting)
              + ": "
              + change
                  .value()
                  .<Object>map(value -> value)
                  .or(
                      () ->
                          Optional.ofNullable(setting.getDefaultValue())
                              .filter(Enumerator.class::isInstance))
                  .map(value -> Labels.text(value).split(":")[0])
                  .orElse("none"));
    }
  }

  /** What would change. */
  public String summary() {
    return promise
        + changes.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
        + (changes.size() > MOST_NAMED ? "; and " + (changes.size() - MOST_NAMED) + " more" : "");
  }

  public void apply() {
    session.execute(command);
  }

  private void adopt(
      EObject part, EObject model, List<? extends EStructuralFeature> settings, String place) {
    for (EStructuralFeature setting : settings) {
      Object value =
          model.eGet(setting) instanceof List<?> many ? List.copyOf(many) : model.eGet(setting);
      if (!Objects.equals(value, part.eGet(setting))) {
        command.append(new Edits(session).setting(part, setting, Optional.ofNullable(value)));
        changes.add(
            Labels.name(setting)
                + place
                + ": "
                + (value instanceof Boolean
                    ? "yes"
                    : Labels.text(value).isEmpty() ? "none" : Labels.text(value)));
      }
    }
  }
}
