package org.deaworkbench.model;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something wrong with a study, or worth a warning.
 *
 * @param severity whether it stops an analysis
 * @param message names the cause and the place
 * @param subject the part of the study at fault
 * @param feature the subject's setting at fault, if it is a single one
 * @param factor for a unit's value, the factor
 */
public record Problem(
    Severity severity,
    String message,
    EObject subject,
    Optional<EStructuralFeature> feature,
    Optional<Factor> factor) {
  /** Whether a problem stops an analysis. */
  public enum Severity {
    /** It does. */
    ERROR,
    /** It doesn't. */
    WARNING
  }

  /** An error in one setting. */
  public static Problem error(EObject subject, EStructuralFeature feature, String message) {
    return new Problem(Severity.ERROR, message, subject, Optional.of(feature), Optional.empty());
  }

  /** A warning about a part of the study. */
  public static Problem warning(EObject subject, String message) {
    return new Problem(Severity.WARNING, message, subject, Optional.empty(), Optional.empty());
  }

  /** An error in one value; the message is prefixed with the unit and the factor. */
  public static Problem inValue(Unit unit, Factor factor, String fault) {
    return new Problem(
        Severity.ERROR,
        "Unit '" + Studies.label(unit) + "', factor '" + factor.getName() + "': " + fault,
        unit,
        Optional.of(StudyPackage.Literals.UNIT__VALUES),
        Optional.of(factor));
  }

  /** Whether it stops an analysis. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The same problem about other parts, such as the originals of a copy. */
  public Problem about(UnaryOperator<EObject> counterpart) {
    return new Problem(
        severity,
        message,
        counterpart.apply(subject),
        feature,
        factor.map(counterpart).map(Factor.class::cast));
  }
}
