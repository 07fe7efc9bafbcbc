package org.deaworkbench.ui.internal.editing;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.deaworkbench.io.table.CellBlock;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Efficiencies;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.StudyPackage;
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
          "(all units)",
          Literals.OPEN_MINIMUM__GROUP,
          "(each group)",
          Literals.MERGER_ANALYSIS__GROUP_BY,
          "(no groups)",
          Literals.CONDITION__COLUMN,
          "(period)",
          Literals.EFFICIENCY__GROUP_BY,
          "(no groups)",
          Literals.EFFICIENCY__ORDER_BY,
          "(no order)",
          Literals.MALMQUIST__GROUP_BY,
          "(no groups)");

  private SettingValues() {}

  /** Whether the setting is picked from a short list. */
  public static boolean isChosen(EStructuralFeature setting) {
    return !setting.isMany()
        && (setting.getEType() instanceof EEnum
            || setting == Literals.BUDGET__GROUP
            || setting == Literals.OPEN_MINIMUM__GROUP
            || setting == Literals.CONDITION__VALUE
            || setting instanceof EReference && setting.getEType() != Literals.UNIT);
  }

  /** The values to pick from; an empty one means "none". The present value is always among them. */
  public static List<Optional<?>> choices(EObject owner, EStructuralFeature setting) {
    Set<Optional<?>> choices = new LinkedHashSet<>();
    boolean optionalOfAPlugIn =
        setting instanceof EReference
            && !setting.isRequired()
            && owner.eClass().getEPackage() != StudyPackage.eINSTANCE;
    if (NONE.containsKey(setting) || optionalOfAPlugIn || owner.eGet(setting) == null) {
      choices.add(Optional.empty());
    }
    offered(owner, setting).forEach(value -> choices.add(Optional.of(value)));
    choices.add(Optional.ofNullable(owner.eGet(setting)));
    return List.copyOf(choices);
  }

  /** The values that suit a setting, by the metamodel and by the kind of analysis. */
  static List<?> offered(EObject owner, EStructuralFeature setting) {
    List<?> candidates = candidates(owner, setting);
    return Studies.analysisOf(owner)
        .filter(analysis -> !(owner instanceof Condition))
        .filter(
            analysis ->
                !Selection.SETTINGS.contains(
                    owner.eContainmentFeature() == null ? setting : owner.eContainmentFeature()))
        .<List<?>>map(analysis -> AnalysisKinds.rules(analysis).choices(owner, setting, candidates))
        .orElse(candidates);
  }

  private static List<?> candidates(EObject owner, EStructuralFeature setting) {
    if (setting.getEType() instanceof EEnum type) {
      return type.getELiterals().stream().map(EEnumLiteral::getInstance).toList();
    } else if (setting == Literals.BUDGET__GROUP || setting == Literals.OPEN_MINIMUM__GROUP) {
      return groups(owner);
    } else if (owner instanceof Condition condition) {
      return setting == Literals.CONDITION__COLUMN
          ? Conditions.columns(condition)
          : Conditions.values(condition);
    } else if (setting instanceof EReference reference
        && !Literals.ELEMENT.isSuperTypeOf(reference.getEReferenceType())) {
      // Such as a budget or a division: a row of the same analysis.
      return Studies.analysisOf(owner).stream()
          .flatMap(analysis -> analysis.eContents().stream())
          .filter(setting.getEType()::isInstance)
          .toList();
    }
    return Studies.of(owner).stream()
        .flatMap(Studies::elements)
        .filter(setting.getEType()::isInstance)
        .toList();
  }

  public static String choiceText(EObject owner, EStructuralFeature setting, Optional<?> choice) {
    if (owner instanceof Efficiency analysis && choice.equals(Optional.of(Orientation.DEFAULT))) {
      return "As usual: "
          + Labels.text(Efficiencies.usualOrientation(analysis))
              .replaceFirst(":.*", "")
              .toLowerCase(Locale.ROOT);
    }
    return choice
        .map(value -> value instanceof Budget budget ? Budgets.subject(budget) : Labels.text(value))
        .orElse(NONE.getOrDefault(setting, ""));
  }

  /**
   * Reads typed text as the setting's value. Several have commas between them.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Optional<?> parse(EStructuralFeature setting, String typed) {
    String text = setting == Literals.STUDY__NOTES ? typed : typed.strip();
    if (setting.isMany()) {
      return Optional.of(
          Arrays.stream(text.split(","))
              .filter(name -> !name.isBlank())
              .map(name -> parseOne(setting, name.strip()))
              .distinct()
              .toList());
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(parseOne(setting, text));
  }

  private static Object parseOne(EStructuralFeature setting, String text) {
    Class<?> type = setting.getEType().getInstanceClass();
    if (type == double.class || type == Double.class) {
      return Decimals.parse(
              setting == Literals.ALLOCATION__EFFICIENCY_GAIN
                      || setting == Literals.ALLOCATION__NOISE
                      || setting == Literals.EFFICIENCY__DOMINANCE
                  ? text.replaceFirst(" *%$", "")
                  : text)
          .orElseThrow(
              () -> new IllegalArgumentException("'" + text + "' is not a number such as 12.5."));
    }
    try {
      return EcoreUtil.createFromString((EDataType) setting.getEType(), text);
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

  private static List<String> groups(EObject budget) {
    return budget.eContainer() instanceof Allocation allocation && allocation.getGroupBy() != null
        ? Studies.of(allocation)
            .map(study -> Studies.groups(study, allocation.getGroupBy()))
            .orElse(List.of())
        : List.of();
  }
}
