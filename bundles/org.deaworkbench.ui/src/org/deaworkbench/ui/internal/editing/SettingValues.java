package org.deaworkbench.ui.internal.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.deaworkbench.io.table.CellBlock;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Efficiencies;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.BudgetSweep;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Goal;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.PurseItem;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a setting may be, and how it is typed; shared by the forms and the Properties view. */
public final class SettingValues {
  /** What it means to choose nothing, where that is a choice. */
  private static final Map<EStructuralFeature, String> NONE =
      Map.of(
          Literals.ALLOCATION__WEIGHTS,
          "(all count equally)",
          Literals.ALLOCATION__GROUP_BY,
          "(no groups)",
          Literals.BUDGET__GROUP,
          "(all units)");

  private SettingValues() {}

  /** Whether the setting is picked from a short list. */
  public static boolean isChosen(EStructuralFeature setting) {
    return setting.getEType() instanceof EEnum
        || setting == Literals.BUDGET__GROUP
        || setting instanceof EReference
            && !setting.isMany()
            && setting.getEType() != Literals.UNIT;
  }

  /** The values to pick from; an empty one means "none". */
  public static List<Optional<?>> choices(EObject owner, EStructuralFeature setting) {
    List<Optional<?>> choices = new ArrayList<>();
    if (setting.getEType() instanceof EEnum type) {
      type.getELiterals().stream()
          .map(EEnumLiteral::getInstance)
          .filter(value -> suits(owner, value) || value == owner.eGet(setting))
          .forEach(value -> choices.add(Optional.of(value)));
      return choices;
    }
    if (NONE.containsKey(setting) || owner.eGet(setting) == null) {
      choices.add(Optional.empty());
    }
    if (setting == Literals.BUDGET__GROUP) {
      groups((Budget) owner).forEach(group -> choices.add(Optional.of(group)));
      return choices;
    }
    if (setting == Literals.BUDGET_SWEEP__BUDGET
        && owner.eContainer() instanceof Allocation allocation) {
      allocation.getBudgets().forEach(budget -> choices.add(Optional.of(budget)));
      return choices;
    }
    boolean movable =
        Stream.of(Budget.class, PurseItem.class, Bound.class, Goal.class, BudgetSweep.class)
            .anyMatch(type -> type.isInstance(owner));
    candidates(owner, setting)
        .filter(
            factor ->
                !movable || Studies.isMovable((Factor) factor) || factor == owner.eGet(setting))
        .forEach(factor -> choices.add(Optional.of(factor)));
    return choices;
  }

  public static String choiceText(EStructuralFeature setting, Optional<?> choice) {
    return choice
        .map(value -> value instanceof Budget budget ? Budgets.subject(budget) : Labels.text(value))
        .orElse(NONE.getOrDefault(setting, ""));
  }

  /**
   * Reads typed text as the setting's value. Parts are typed by name, with commas between several.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Optional<?> parse(EObject owner, EStructuralFeature setting, String typed) {
    String text = setting == Literals.STUDY__NOTES ? typed : typed.strip();
    if (setting == Literals.BUDGET__ITEMS) {
      return Optional.of(
          Budgets.parseItems(
              text, name -> (Factor) named(owner, Literals.PURSE_ITEM__FACTOR, name)));
    }
    if (setting.isMany()) {
      return Optional.of(
          Arrays.stream(text.split(","))
              .filter(name -> !name.isBlank())
              .map(name -> named(owner, setting, name.strip()))
              .distinct()
              .toList());
    }
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Class<?> type = setting.getEType().getInstanceClass();
    if (setting instanceof EReference) {
      return Optional.of(named(owner, setting, text));
    } else if (type == double.class || type == Double.class) {
      return Optional.of(
          Decimals.parse(
                  setting == Literals.ALLOCATION__EFFICIENCY_GAIN
                      ? text.replaceFirst(" *%$", "")
                      : text)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "'" + text + "' is not a number such as 12.5.")));
    }
    try {
      return Optional.of(EcoreUtil.createFromString((EDataType) setting.getEType(), text));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a whole number.", e);
    }
  }

  /** A typed number: with a decimal point, or in any form that can mean only one thing. */
  public static OptionalDouble number(String text) {
    OptionalDouble plain = Decimals.parse(text.strip());
    CellBlock block = CellBlock.parse(text);
    if (plain.isPresent() || text.isBlank()) {
      return plain;
    }
    if (block.isAmbiguous(new int[] {0}, false) || block.isText(0, 0)) {
      throw new InvalidInputException(
          "'" + text + "' is not a clear number. Write it as in 1234.5.");
    }
    double number = block.numbers(new int[] {0}, Optional.empty(), false)[0][0];
    return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
  }

  /** The parts that a reference may point to. */
  public static Stream<Element> candidates(EObject owner, EStructuralFeature reference) {
    return Studies.of(owner).stream()
        .flatMap(Studies::elements)
        .filter(reference.getEType()::isInstance)
        .filter(
            element ->
                reference != Literals.ALLOCATION__WHOLE
                    || Studies.isMovable((Factor) element)
                    || ((Allocation) owner).getWhole().contains(element));
  }

  /** With the budget's own, even if no unit is in it any more. */
  private static Stream<String> groups(Budget budget) {
    List<String> known =
        budget.eContainer() instanceof Allocation allocation && allocation.getGroupBy() != null
            ? Studies.of(allocation)
                .map(study -> Studies.groups(study, allocation.getGroupBy()))
                .orElse(List.of())
            : List.of();
    return Stream.concat(known.stream(), Stream.ofNullable(budget.getGroup())).distinct();
  }

  private static boolean suits(EObject owner, Object value) {
    if (!(value instanceof Orientation orientation) || orientation == Orientation.DEFAULT) {
      return true;
    }
    return owner instanceof Efficiency analysis
        ? Efficiencies.orientations(analysis.getModel()).contains(orientation)
        : orientation != Orientation.NONE;
  }

  private static Element named(EObject owner, EStructuralFeature reference, String name) {
    try {
      return Names.find(
          name,
          candidates(owner, reference).toList(),
          Labels::text,
          reference.getEType().getName().toLowerCase(Locale.ROOT),
          "The study");
    } catch (InvalidInputException e) {
      throw new IllegalArgumentException(e.getMessage().lines().findFirst().orElseThrow(), e);
    }
  }
}
