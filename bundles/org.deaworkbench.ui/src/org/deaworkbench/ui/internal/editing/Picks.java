package org.deaworkbench.ui.internal.editing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.PurseItem;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A setting whose value is parts of the study, picked from a list that may be long. */
public record Picks(EObject owner, EStructuralFeature setting) {
  private static final int MOST_NAMED = 4;

  /** What it means to pick nothing, where that is not none. */
  private static final Map<EStructuralFeature, String> NOTHING =
      Map.of(
          Literals.BOUND__UNIT, "(all units)", Literals.COMPARISON__SCENARIOS, "(all allocations)");

  public static boolean appliesTo(EStructuralFeature setting) {
    return setting == Literals.BUDGET__ITEMS
        || setting instanceof EReference reference
            && !reference.isContainment()
            && !SettingValues.isChosen(setting);
  }

  /** What is picked now is always among them. */
  public List<?> candidates() {
    List<?> offered =
        setting == Literals.BUDGET__ITEMS
            ? Studies.of(owner).stream()
                .flatMap(study -> study.getFactors().stream())
                .filter(factor -> Studies.isMovableRole(Selection.role(factor, owner)))
                .toList()
            : SettingValues.offered(owner, setting);
    return Stream.concat(offered.stream(), picked().stream()).distinct().toList();
  }

  public List<?> picked() {
    if (setting == Literals.BUDGET__ITEMS) {
      return List.copyOf(Budgets.prices((Budget) owner).keySet());
    }
    return setting.isMany()
        ? List.copyOf((List<?>) owner.eGet(setting))
        : Stream.ofNullable(owner.eGet(setting)).toList();
  }

  /** A purse that pays for nothing would be no purse. */
  public boolean mayBeNone() {
    return setting != Literals.BUDGET__ITEMS;
  }

  public String summary() {
    List<?> picked = picked();
    if (picked.isEmpty()) {
      return NOTHING.getOrDefault(setting, "(none)");
    }
    return picked.stream().limit(MOST_NAMED).map(Labels::text).collect(Collectors.joining(", "))
        + (picked.size() > MOST_NAMED
            ? " and " + Decimals.readable(picked.size() - MOST_NAMED) + " more"
            : "");
  }

  public void set(Session session, List<?> parts) {
    if (!parts.equals(picked())) {
      new Edits(session)
          .set(
              owner,
              setting,
              setting == Literals.BUDGET__ITEMS
                  ? Optional.of(parts.stream().map(factor -> item((Factor) factor)).toList())
                  : setting.isMany() ? Optional.of(parts) : parts.stream().findFirst());
    }
  }

  /** A factor that stays in the purse keeps its price. */
  private PurseItem item(Factor factor) {
    PurseItem item = StudyFactory.eINSTANCE.createPurseItem();
    item.setFactor(factor);
    item.setPrice(Budgets.prices((Budget) owner).getOrDefault(factor, 1.0));
    return item;
  }
}
