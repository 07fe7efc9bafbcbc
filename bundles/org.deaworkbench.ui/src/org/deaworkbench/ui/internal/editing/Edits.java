package org.deaworkbench.ui.internal.editing;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.AnalysisRules;
import org.deaworkbench.model.Ids;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.BudgetSweep;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Division;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.FollowUp;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;

/** The undoable edits that pages make, each leaving the study consistent. */
public final class Edits {
  private final Session session;

  public Edits(Session session) {
    this.session = session;
  }

  /** Sets a setting, unless it has that value already. An empty value unsets it. */
  public void set(EObject owner, EStructuralFeature setting, Optional<?> given) {
    Optional<?> value = FormulaEdits.stored(owner, setting, given, session.study());
    if (!Objects.equals(
        owner.eGet(setting), value.isPresent() ? value.get() : setting.getDefaultValue())) {
      CompoundCommand command = new CompoundCommand("Set " + Labels.name(setting));
      command.append(setting(owner, setting, value));
      FormulaEdits.accompany(this, session.study(), owner, setting, value, command);
      PassedColumns.takeRolesAway(owner, setting, value, command);
      if (setting == Literals.ALLOCATION__METHOD) {
        new AllocationEdits(session, this)
            .adaptToMethod((Allocation) owner, (AllocationMethod) value.orElseThrow(), command);
      } else if (owner instanceof Analysis analysis
          && setting instanceof EAttribute
          && !setting.isMany()) {
        adaptTo(analysis, setting, value, command);
      } else if (setting == Literals.CONDITION__COLUMN) {
        command.append(setting(owner, Literals.CONDITION__VALUE, Optional.empty()));
      } else if (owner instanceof BudgetSweep
          && setting instanceof EReference
          && value.isPresent()) {
        // A sweep is of a factor or of a budget, not of both.
        command.append(
            setting(
                owner,
                setting == Literals.BUDGET_SWEEP__FACTOR
                    ? Literals.BUDGET_SWEEP__BUDGET
                    : Literals.BUDGET_SWEEP__FACTOR,
                Optional.empty()));
      }
      execute(command);
    }
  }

  public void setText(Unit unit, Attribute attribute, String text) {
    if (!text.equals(Studies.text(unit, attribute))) {
      set(
          unit,
          Literals.UNIT__TEXTS,
          Optional.of(Studies.texts(unit).with(attribute.getId(), text)));
    }
  }

  public Command setting(EObject owner, EStructuralFeature setting, Optional<?> value) {
    return SetCommand.create(
        session.domain(), owner, setting, value.isPresent() ? value.get() : SetCommand.UNSET_VALUE);
  }

  /** Adds a new part with a name and settings to start from, and returns it. */
  public EObject addNew(EObject owner, EReference list, EClass type) {
    EObject part = newPart(owner, list, type);
    execute(addingNew(owner, list, part));
    return part;
  }

  /** With a first budget, as one edit. */
  public EObject addAllocation() {
    EObject plan = newPart(session.study(), Literals.STUDY__ANALYSES, Literals.ALLOCATION);
    execute(
        new FollowedCommand(
            addingNew(session.study(), Literals.STUDY__ANALYSES, plan),
            command ->
                command.appendAndExecute(
                    StartingBounds.after(
                        addingNew(
                            plan,
                            Literals.ALLOCATION__BUDGETS,
                            newPart(plan, Literals.ALLOCATION__BUDGETS, Literals.BUDGET)),
                        session.study()))));
    return plan;
  }

  private EObject newPart(EObject owner, EReference list, EClass type) {
    EObject part =
        type == Literals.GOAL
            ? new AllocationEdits(session, this).newGoal((Allocation) owner)
            : EcoreUtil.create(type);
    if (part instanceof FollowUp followUp) {
      Stream.concat(session.analysis().stream(), session.study().getAnalyses().stream())
          .filter(Allocation.class::isInstance)
          .findFirst()
          .ifPresent(plan -> followUp.setPlan((Allocation) plan));
    } else if (part instanceof Formula formula) {
      formula.setName("formula" + (((Analysis) owner).getFormulas().size() + 1));
    } else if (part instanceof Condition condition) {
      Conditions.start(condition, session.study());
    }
    if (part instanceof Element element) {
      element.setName(Labels.type(type));
    } else if (type != Literals.GOAL
        && type.getEStructuralFeature("factor") instanceof EReference factor
        && factor.getEType() == Literals.FACTOR
        && !factor.isMany()) {
      // The first factor that has no such row yet is the likeliest.
      List<Object> used =
          ((List<?>) owner.eGet(list)).stream().map(row -> ((EObject) row).eGet(factor)).toList();
      session.study().getFactors().stream()
          .filter(candidate -> Studies.isMovableRole(Selection.role(candidate, owner)))
          .min(Comparator.comparing(used::contains))
          .ifPresent(first -> part.eSet(factor, first));
    }
    return part;
  }

  private Command addingNew(EObject owner, EReference list, EObject part) {
    Command adding = addingRenamed("Add " + Labels.type(part.eClass()), owner, list, List.of(part));
    if (part instanceof Division && owner.eIsSet(Literals.NETWORK__INTERMEDIATES)) {
      // Divisions take the place of the two stages.
      return new FollowedCommand(
          adding,
          command ->
              command.appendAndExecute(
                  setting(owner, Literals.NETWORK__INTERMEDIATES, Optional.empty())));
    }
    return part instanceof Allocation allocation
        ? new FollowedCommand(
            adding, command -> new AllocationEdits(session, this).start(allocation, command))
        : adding;
  }

  public void addPurse(Allocation allocation) {
    add(
        "Add Purse",
        allocation,
        Literals.ALLOCATION__BUDGETS,
        List.of(new AllocationEdits(session, this).newPurse()));
  }

  /** Adds parts, giving each element an ID and a name of its own. */
  public void add(String label, EObject owner, EReference list, List<? extends EObject> parts) {
    execute(addingRenamed(label, owner, list, parts));
  }

  /** As {@link #add}, but leaves the command to the caller. */
  public Command addingRenamed(
      String label, EObject owner, EReference list, List<? extends EObject> parts) {
    rename(owner, list, parts);
    return adding(label, owner, list, parts);
  }

  /** As {@link #add}, but leaves names as they are, and the command to the caller. */
  public Command adding(
      String label, EObject owner, EReference list, List<? extends EObject> parts) {
    Ids ids = new Ids(session.study());
    parts.stream()
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .forEach(element -> element.setId(ids.next(element)));
    return new AppendPartsCommand(label, owner, list, parts);
  }

  public Analysis duplicate(Analysis analysis) {
    Analysis copy = EcoreUtil.copy(analysis);
    add("Duplicate", session.study(), Literals.STUDY__ANALYSES, List.of(copy));
    return copy;
  }

  /**
   * Deletes parts, and the rows that are about them: left behind, a unit's bound would bind all
   * units.
   */
  public void delete(Collection<? extends EObject> parts) {
    Set<EObject> doomed = new LinkedHashSet<>(parts);
    Set<EObject> chosen = Set.copyOf(doomed);
    doomed.removeIf(part -> part.eContainer() == null || chosen.contains(part.eContainer()));
    Optional<String> refusal = UnknownAnalyses.whyNotDelete(session.study(), doomed);
    if (refusal.isPresent()) {
      Ui.showError("Nothing was deleted", refusal.get());
      return;
    }
    CompoundCommand command = new CompoundCommand("Delete");
    for (Analysis analysis : session.study().getAnalyses()) {
      if (!doomed.contains(analysis)) {
        // In this order, a sweep follows the budget that it varies.
        for (EObject row : analysis.eContents()) {
          if (refersTo(row, doomed)) {
            doomed.add(row);
          }
        }
        Stream.concat(Stream.of(analysis), analysis.eContents().stream())
            .filter(part -> !doomed.contains(part))
            .forEach(part -> forget(part, doomed, command));
      }
    }
    doomed.stream()
        .collect(
            Collectors.groupingBy(
                part -> List.of(part.eContainer(), part.eContainmentFeature()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(group -> command.append(new RemovePartsCommand(group)));
    execute(command);
  }

  /** Fixes one unit's change in a factor; an empty amount frees it again. */
  public void pin(Allocation allocation, Unit unit, Factor factor, Optional<Amount> change) {
    CompoundCommand command = new CompoundCommand(change.isPresent() ? "Pin" : "Unpin");
    allocation.getBounds().stream()
        .filter(bound -> bound.getUnit() == unit && bound.getFactor() == factor)
        .forEach(bound -> command.append(new RemovePartsCommand(List.of(bound))));
    change.ifPresent(
        amount -> {
          Bound bound = StudyFactory.eINSTANCE.createBound();
          bound.setFactor(factor);
          bound.setUnit(unit);
          bound.setLower(amount);
          bound.setUpper(amount);
          command.append(
              new AppendPartsCommand(
                  "Pin", allocation, Literals.ALLOCATION__BOUNDS, List.of(bound)));
        });
    session.execute(command);
  }

  private void execute(Command edit) {
    session.execute(StartingBounds.after(edit, session.study()));
  }

  private static boolean refersTo(EObject part, Set<EObject> doomed) {
    return part.eClass().getEAllReferences().stream()
            .anyMatch(reference -> !reference.isMany() && doomed.contains(part.eGet(reference)))
        || part.eContents().stream().anyMatch(item -> refersTo(item, doomed));
  }

  private void forget(EObject part, Set<EObject> doomed, CompoundCommand command) {
    for (EReference reference : part.eClass().getEAllReferences()) {
      if (!reference.isContainment()
          && part.eGet(reference) instanceof List<?> targets
          && targets.stream().anyMatch(doomed::contains)) {
        command.append(
            setting(
                part,
                reference,
                Optional.of(targets.stream().filter(target -> !doomed.contains(target)).toList())));
      } else if (!reference.isMany() && doomed.contains(part.eGet(reference))) {
        command.append(setting(part, reference, Optional.empty()));
      }
    }
  }

  /**
   * A form hides the settings and the choices that a new value rules out, so they must not linger.
   */
  private void adaptTo(
      Analysis analysis, EStructuralFeature changed, Optional<?> value, CompoundCommand command) {
    AnalysisRules rules = AnalysisKinds.rules(analysis);
    Analysis after = EcoreUtil.copy(analysis);
    value.ifPresentOrElse(chosen -> after.eSet(changed, chosen), () -> after.eUnset(changed));
    for (EStructuralFeature setting : analysis.eClass().getEAllStructuralFeatures()) {
      Object now = analysis.eGet(setting);
      if (setting != changed
          && analysis.eIsSet(setting)
          && rules.takes(analysis, setting)
          && !rules.takes(after, setting)) {
        command.append(
            setting instanceof EReference list
                    && list.isContainment()
                    && now instanceof List<?> rows
                ? new RemovePartsCommand(rows.stream().map(EObject.class::cast).toList())
                : setting(analysis, setting, Optional.empty()));
      } else if (setting != changed
          && now instanceof Enumerator
          && SettingValues.offered(analysis, setting).contains(now)) {
        List<?> offered = SettingValues.offered(after, setting);
        if (!offered.contains(now)) {
          command.append(setting(analysis, setting, offered.stream().findFirst()));
        }
      }
    }
  }

  private static void rename(EObject owner, EReference list, List<? extends EObject> parts) {
    Set<String> taken =
        ((List<?>) owner.eGet(list)).stream().map(Labels::text).collect(Collectors.toSet());
    for (EObject part : parts) {
      if (part instanceof Element element) {
        String stem = Studies.name(element);
        for (int number = 2; !taken.add(Labels.text(element)); number++) {
          element.setName(stem + " " + number);
        }
      }
    }
  }
}
