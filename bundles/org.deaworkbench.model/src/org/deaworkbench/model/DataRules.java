package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.deaworkbench.model.internal.formula.Series;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage;

/** The rules for factors, units and values. */
final class DataRules {
  /** Sums and ratios of values in this range stay far inside what a double holds. */
  private static final double LARGEST = 1e100;

  private DataRules() {}

  static List<Problem> names(Study study) {
    List<Problem> problems = new ArrayList<>(names(study.getFactors(), "factor", Studies::name));
    problems.addAll(names(study.getAttributes(), "attribute", Studies::name));
    problems.addAll(names(study.getUnits(), "unit", Studies::label));
    return problems;
  }

  static List<Problem> definitions(Study study) {
    return Definitions.of(study).isEmpty()
        ? new ArrayList<>()
        : new ComputedColumns(study, unit -> true).faults();
  }

  /** Says of a row that the factor has no value, and for a computed one why. */
  static IntFunction<String> whyMissing(Study study, Factor factor, double[] values) {
    if (!Definitions.isComputed(factor) || Arrays.stream(values).noneMatch(Double::isNaN)) {
      return row -> "the value is missing";
    }
    Series computed = new ComputedColumns(study, unit -> true).of(factor);
    return row ->
        "its formula gives no value"
            + (computed.isEmpty(row) ? ", because " + computed.reason().apply(row) : "");
  }

  static List<Problem> check(Study study, boolean needsInputs) {
    List<Problem> problems = new ArrayList<>();
    List<Factor> active = Studies.activeFactors(study);
    if (needsInputs
        && active.stream()
            .noneMatch(
                factor ->
                    factor.getRole() == Role.INPUT || factor.getRole() == Role.UNDESIRABLE_INPUT)) {
      problems.add(
          Problem.error(
              study,
              StudyPackage.Literals.STUDY__FACTORS,
              "There is no input. Give at least one column the role of input."
                  + (active.isEmpty()
                      ? ""
                      : " To rank by outputs alone, use the benefit-of-doubt model of"
                          + " efficiency.")));
    }
    if (active.stream()
        .noneMatch(
            factor ->
                factor.getRole() == Role.OUTPUT || factor.getRole() == Role.UNDESIRABLE_OUTPUT)) {
      problems.add(
          Problem.error(
              study,
              StudyPackage.Literals.STUDY__FACTORS,
              "There is no output. Give at least one column the role of output."));
    }
    if (study.getUnits().isEmpty()) {
      problems.add(
          Problem.error(
              study,
              StudyPackage.Literals.STUDY__UNITS,
              "There are no units. Add a row for each."));
    }
    for (Factor factor : active) {
      problems.addAll(
          Validation.values(
              study,
              factor,
              value -> value == 0 || Math.abs(value) <= LARGEST && Math.abs(value) >= 1 / LARGEST,
              "is too large or too small to compute with."));
    }
    tooFewUnits(study, active).ifPresent(problems::add);
    return problems;
  }

  static <T extends Element> List<Problem> names(
      List<T> elements, String kind, Function<T, String> label) {
    List<Problem> problems = new ArrayList<>();
    Map<String, Integer> positions = new HashMap<>(2 * elements.size());
    int position = 0;
    for (T element : elements) {
      Integer earlier = positions.putIfAbsent(label.apply(element), ++position);
      if (Studies.name(element).isBlank()) {
        problems.add(
            Problem.error(
                element,
                StudyPackage.Literals.ELEMENT__NAME,
                "The " + kind + " at position " + position + " has no name."));
      } else if (earlier != null) {
        problems.add(
            Problem.error(
                element,
                StudyPackage.Literals.ELEMENT__NAME,
                "The "
                    + kind
                    + " name '"
                    + label.apply(element)
                    + "' is used twice, at positions "
                    + earlier
                    + " and "
                    + position
                    + "."));
      }
    }
    return problems;
  }

  private static Optional<Problem> tooFewUnits(Study study, List<Factor> active) {
    long advised = Studies.advisedUnits(study);
    int units = study.getUnits().size();
    if (units == 0 || units >= advised) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.warning(
            study,
            String.format(
                Locale.ROOT,
                "Too few units for %d factors: %d, where at least %d are advised. Many will look"
                    + " ideal only because nothing comparable exists.",
                active.size(),
                units,
                advised)));
  }
}
