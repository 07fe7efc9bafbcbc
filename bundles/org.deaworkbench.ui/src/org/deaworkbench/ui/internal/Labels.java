package org.deaworkbench.ui.internal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InstalledKind;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Actual;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Division;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.Merger;
import org.deaworkbench.model.study.PurseItem;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.model.study.provider.StudyEditPlugin;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.Image;

/** The words and icons for the parts of a study. */
public final class Labels {
  private Labels() {}

  public static String type(EClass type) {
    return kind(type)
        .map(InstalledKind::name)
        .orElseGet(() -> label(type, "_UI_" + type.getName() + "_type"));
  }

  public static String description(EClass type) {
    return kind(type)
        .map(InstalledKind::description)
        .orElseGet(() -> documentation(type, "_UI_" + type.getName() + "_description"));
  }

  /** The question that a kind of analysis answers. A plug-in's has only its description. */
  public static String question(EClass type) {
    return isOwn(type)
        ? StudyEditPlugin.INSTANCE.getString("_UI_" + type.getName() + "_question")
        : description(type);
  }

  public static String name(EStructuralFeature setting) {
    return label(setting, key(setting) + "_feature");
  }

  public static String description(EStructuralFeature setting) {
    return documentation(setting, key(setting) + "_description");
  }

  public static String text(Object value) {
    if (value instanceof Role role) {
      return Studies.words(role);
    } else if (value instanceof Enumerator choice) {
      return choice(choice);
    } else if (value instanceof Double number) {
      return Decimals.exact(number);
    } else if (value instanceof List<?> items
        && !items.isEmpty()
        && items.get(0) instanceof PurseItem item
        && item.eContainer() instanceof Budget purse) {
      return Budgets.factors(purse);
    } else if (value instanceof List<?> values) {
      return values.stream().map(Labels::text).collect(Collectors.joining(", "));
    }
    return value instanceof EObject part ? part(part) : Objects.toString(value, "");
  }

  /** A role in plain words. */
  public static String meaning(Role role) {
    return switch (role) {
      case INPUT -> "Used up; less is better (staff, capital)";
      case UNDESIRABLE_INPUT -> "Taken in; more is better (waste treated)";
      case FIXED_INPUT -> "Helps, and nobody controls it (rainfall)";
      case FIXED_UNDESIRABLE_INPUT -> "Hinders, and nobody controls it (smog)";
      case OUTPUT -> "Produced; more is better (sales)";
      case UNDESIRABLE_OUTPUT -> "Produced; less is better (emissions)";
      case FIXED_OUTPUT -> "Served, and nobody controls it (residents)";
      case NONE -> "Kept for formulas, weights or prices";
    };
  }

  public static Image image(EObject part) {
    if (part instanceof Analysis) {
      return Ui.image(part instanceof Allocation ? "allocation" : "analysis");
    }
    return Ui.image(
        part instanceof Study
            ? "study"
            : part instanceof Unit
                ? "unit"
                : part instanceof Factor || part instanceof Attribute ? "factor" : "setting");
  }

  private static String part(EObject part) {
    if (part instanceof Element element) {
      String name = element instanceof Unit unit ? Studies.label(unit) : Studies.name(element);
      return name.isBlank() ? "(no name)" : name;
    } else if (part instanceof Study study) {
      return study.getName() == null || study.getName().isBlank() ? "Study" : study.getName();
    } else if (part instanceof Budget budget) {
      return (Budgets.isPurse(budget) ? "Purse: " : "Budget: ")
          + Budgets.subject(budget)
          + " "
          + text(budget.getRelation())
          + " "
          + text(budget.getTotal())
          + (budget.isSoft() ? ", soft" : "");
    } else if (part instanceof Division division) {
      return Objects.requireNonNullElse(division.getName(), "(no name)");
    } else if (part instanceof Formula formula) {
      return "Formula: " + text(formula.getName());
    }
    return row(part);
  }

  /** A part that has no name goes by its settings. */
  private static String row(EObject part) {
    if (part instanceof Actual actual) {
      return "New values: " + text(actual.getUnit());
    } else if (part instanceof Merger merger) {
      return "Merger: "
          + merger.getUnits().stream().map(Labels::text).collect(Collectors.joining(" + "));
    } else if (part instanceof Condition condition) {
      return "Condition: "
          + (condition.getColumn() == null ? "period" : text(condition.getColumn()))
          + " is "
          + text(condition.getValue());
    } else if (part instanceof Bound bound) {
      return "Bound: "
          + text(bound.getFactor())
          + (bound.getUnit() == null ? "" : " of " + text(bound.getUnit()))
          + " "
          + text(bound.getLower())
          + ".."
          + text(bound.getUpper());
    }
    return part.eClass().getEAllStructuralFeatures().stream()
        .filter(setting -> !setting.getName().equals("steps"))
        .map(setting -> text(part.eGet(setting)))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" ", type(part.eClass()) + ": ", ""));
  }

  private static String choice(Enumerator choice) {
    String type = choice.getClass().getSimpleName();
    return StudyPackage.eINSTANCE.getEClassifier(type) instanceof EEnum own
            && own.isInstance(choice)
        ? StudyEditPlugin.INSTANCE.getString("_UI_" + type + "_" + choice.getName() + "_literal")
        : choice.getLiteral().replace('-', ' ');
  }

  private static String key(EStructuralFeature setting) {
    return "_UI_" + setting.getEContainingClass().getName() + "_" + setting.getName();
  }

  private static Optional<InstalledKind> kind(EClass type) {
    return AnalysisKinds.installed().find(type);
  }

  /** A plug-in's metamodel has no properties, so its names are made into words. */
  private static String label(ENamedElement element, String key) {
    String words =
        element.getName().replaceAll("(?<=[a-z])([A-Z])", " $1").toLowerCase(Locale.ROOT);
    return isOwn(element)
        ? StudyEditPlugin.INSTANCE.getString(key)
        : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String documentation(ENamedElement element, String key) {
    return isOwn(element)
        ? StudyEditPlugin.INSTANCE.getString(key)
        : Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
  }

  private static boolean isOwn(ENamedElement element) {
    return EcoreUtil.isAncestor(StudyPackage.eINSTANCE, element);
  }

  /** Names tend to differ at their ends, so the middle goes. */
  public static String shortened(String name, int letters) {
    int end = (letters - 3) / 2;
    return name.length() <= letters
        ? name
        : name.substring(0, end) + "..." + name.substring(name.length() - end);
  }

  /** Such as "30 units in 3 periods". */
  public static String size(Study study) {
    return Periods.unitsRecur(study)
        ? Decimals.readable(study.getUnits().stream().map(Studies::name).distinct().count())
            + " units in "
            + Periods.of(study).size()
            + " periods"
        : Decimals.readable(study.getUnits().size()) + " units";
  }
}
