package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;

/** What must hold in a stored study for its references and values to mean one thing. */
final class StudyIntegrity {
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private StudyIntegrity() {}

  /** Missing or repeated IDs, and values or texts that belong to no column. */
  static List<String> faults(Study study) {
    List<String> faults = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    Studies.elements(study)
        .forEach(
            element -> {
              if (element.getId() == null || !ids.add(element.getId())) {
                faults.add(
                    "'"
                        + element.getName()
                        + "' has "
                        + (element.getId() == null
                            ? "no ID."
                            : "the ID '" + element.getId() + "', which is already in use."));
              }
            });
    Set<String> factors =
        study.getFactors().stream().map(Factor::getId).collect(Collectors.toSet());
    for (Unit unit : study.getUnits()) {
      for (String key : Studies.values(unit).keys()) {
        if (!factors.contains(key)) {
          faults.add(
              "Unit '"
                  + unit.getName()
                  + "' has a value for '"
                  + key
                  + "', which is no factor's ID.");
        }
      }
    }
    Set<String> attributes = attributeIds(study);
    for (Unit unit : study.getUnits()) {
      for (String key : Studies.texts(unit).entries().keySet()) {
        if (!attributes.contains(key)) {
          faults.add(
              "Unit '"
                  + unit.getName()
                  + "' has a text for '"
                  + key
                  + "', which is no attribute's ID.");
        }
      }
    }
    if (study.getUnits().size() > SizeLimits.UNITS || factors.size() > SizeLimits.FACTORS) {
      faults.add(
          "It is past the limit of "
              + Decimals.readable(SizeLimits.UNITS)
              + " units and "
              + SizeLimits.FACTORS
              + " factors.");
    }
    return faults;
  }

  /**
   * Gives every part an ID of its own, and keeps only the values of present factors, in their
   * order, and the texts of present attributes.
   */
  static void prepareForSaving(Study study) {
    Ids ids = new Ids(study);
    Set<String> seen = new HashSet<>();
    Studies.elements(study)
        .forEach(
            element -> {
              if (element.getId() == null || !seen.add(element.getId())) {
                element.setId(ids.next(element));
              }
            });
    List<String> keys = List.copyOf(study.getFactors().stream().map(Factor::getId).toList());
    Set<String> attributes = attributeIds(study);
    blankControlCharacters(study);
    study.eAllContents().forEachRemaining(StudyIntegrity::blankControlCharacters);
    for (Unit unit : study.getUnits()) {
      if (unit.getTexts() != null) {
        Map<String, String> kept = new HashMap<>(unit.getTexts().entries());
        kept.keySet().retainAll(attributes);
        unit.setTexts(kept.isEmpty() ? null : new Texts(kept));
      }
      Values values = Studies.values(unit);
      if (!values.keys().equals(keys)) {
        unit.setValues(only(keys, values));
      }
    }
    Studies.actuals(study).forEach(actual -> actual.setValues(only(keys, Studies.values(actual))));
  }

  private static Values only(List<String> keys, Values values) {
    return Values.of(
        keys, keys.stream().mapToDouble(key -> values.get(key).orElse(Double.NaN)).toArray());
  }

  /** XML can't hold them, and one that nobody can see must not keep a study from being saved. */
  private static void blankControlCharacters(EObject part) {
    for (EAttribute setting : part.eClass().getEAllAttributes()) {
      if (setting.getEType() == EcorePackage.Literals.ESTRING && part.eIsSet(setting)) {
        part.eSet(
            setting,
            part.eGet(setting) instanceof List<?> many
                ? many.stream().map(StudyIntegrity::blanked).toList()
                : blanked(part.eGet(setting)));
      }
    }
  }

  private static String blanked(Object text) {
    return NOT_IN_XML.matcher((String) text).replaceAll(" ");
  }

  private static Set<String> attributeIds(Study study) {
    return study.getAttributes().stream().map(Attribute::getId).collect(Collectors.toSet());
  }
}
