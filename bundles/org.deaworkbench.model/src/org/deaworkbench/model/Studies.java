package org.deaworkbench.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.model.study.Actual;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Comparison;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.FollowUp;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Questions about a study that its generated classes don't answer. */
public final class Studies {
  private Studies() {}

  /** The factors, the attributes, the units and the analyses. */
  public static Stream<Element> elements(Study study) {
    return Stream.of(
            study.getFactors(), study.getAttributes(), study.getUnits(), study.getAnalyses())
        .flatMap(List::stream);
  }

  /** The study that a part belongs to. */
  public static Optional<Study> of(EObject part) {
    return EcoreUtil.getRootContainer(part) instanceof Study study
        ? Optional.of(study)
        : Optional.empty();
  }

  /** The analysis that a part is, or is in. */
  public static Optional<Analysis> analysisOf(EObject part) {
    return Stream.iterate(part, Objects::nonNull, EObject::eContainer)
        .filter(Analysis.class::isInstance)
        .map(Analysis.class::cast)
        .findFirst();
  }

  /** The factors that have a role, and so take part in analyses. */
  public static List<Factor> activeFactors(Study study) {
    return study.getFactors().stream().filter(factor -> factor.getRole() != Role.NONE).toList();
  }

  /** The factors with this role. */
  public static List<Factor> factors(Study study, Role role) {
    return study.getFactors().stream().filter(factor -> factor.getRole() == role).toList();
  }

  /** Whether a plan can change the factor: it has a role, and is not fixed. */
  public static boolean isMovable(Factor factor) {
    return isMovableRole(factor.getRole());
  }

  /** Whether a plan can change the factors with this role. */
  public static boolean isMovableRole(Role role) {
    return role != Role.NONE
        && role != Role.FIXED_INPUT
        && role != Role.FIXED_UNDESIRABLE_INPUT
        && role != Role.FIXED_OUTPUT;
  }

  /** A unit's values; none if they are unset. */
  public static Values values(Unit unit) {
    return Objects.requireNonNullElse(unit.getValues(), Values.NONE);
  }

  /** What a unit really had after a plan; none if that is unset. */
  public static Values values(Actual actual) {
    return Objects.requireNonNullElse(actual.getValues(), Values.NONE);
  }

  /** The rows of all follow-ups. */
  static Stream<Actual> actuals(Study study) {
    return EcoreUtil.<FollowUp>getObjectsByType(
            study.getAnalyses(), StudyPackage.Literals.FOLLOW_UP)
        .stream()
        .flatMap(followUp -> followUp.getActuals().stream());
  }

  /** A unit's value for a factor, unless it is missing. */
  public static OptionalDouble value(Unit unit, Factor factor) {
    return factor.getId() == null ? OptionalDouble.empty() : values(unit).get(factor.getId());
  }

  /** A factor's value for each unit, with NaN where it is missing. */
  static double[] column(Study study, Factor factor) {
    List<Unit> units = study.getUnits();
    String id = factor.getId();
    double[] column = new double[units.size()];
    for (int row = 0; row < column.length; row++) {
      column[row] = id == null ? Double.NaN : values(units.get(row)).orNaN(id);
    }
    return column;
  }

  /** A unit's texts; none if they are unset. */
  public static Texts texts(Unit unit) {
    return Objects.requireNonNullElse(unit.getTexts(), Texts.NONE);
  }

  /** A unit's text for an attribute; empty if it has none. */
  public static String text(Unit unit, Attribute attribute) {
    return attribute.getId() == null ? "" : texts(unit).get(attribute.getId());
  }

  /** The different texts that the units have for an attribute, in order. */
  public static List<String> groups(Study study, Attribute attribute) {
    return study.getUnits().stream()
        .map(unit -> text(unit, attribute))
        .filter(text -> !text.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  /** The sum of the values that a factor has, rounded alike for any order of the units. */
  public static double total(Study study, Factor factor) {
    double[] column = column(study, factor);
    for (int row = 0; row < column.length; row++) {
      column[row] = Double.isNaN(column[row]) ? 0 : column[row];
    }
    Arrays.sort(column);
    return Arrays.stream(column).sum();
  }

  /** An element's name; empty if it has none. */
  public static String name(Element element) {
    return Objects.requireNonNullElse(element.getName(), "");
  }

  /** A unit's period; empty if it has none. */
  public static String period(Unit unit) {
    return Objects.requireNonNullElse(unit.getPeriod(), "");
  }

  /** What tells a unit from every other: its name, and its period if it has one. */
  public static String label(Unit unit) {
    return period(unit).isEmpty() ? name(unit) : name(unit) + " (" + period(unit) + ")";
  }

  /** The allocations that a comparison runs. */
  public static List<Allocation> scenarios(Comparison comparison) {
    if (!comparison.getScenarios().isEmpty()) {
      return List.copyOf(comparison.getScenarios());
    }
    return of(comparison).stream()
        .flatMap(study -> study.getAnalyses().stream())
        .filter(analysis -> analysis instanceof Allocation && !Allocations.isOverhead(analysis))
        .map(Allocation.class::cast)
        .toList();
  }

  /** This name, with a number after it if an analysis of the study has it already. */
  public static String freeName(Study study, String name) {
    Set<String> taken = study.getAnalyses().stream().map(Studies::name).collect(Collectors.toSet());
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> name + (number > 1 ? " " + number : ""))
        .filter(free -> !taken.contains(free))
        .findFirst()
        .orElseThrow();
  }

  /** A role in plain words, such as "undesirable output". */
  public static String words(Role role) {
    return role == Role.NONE ? "not used" : role.getLiteral().replace('-', ' ');
  }

  /**
   * The fewest units that tell much about this many factors: Cooper, Seiford and Tone's rule of
   * thumb.
   */
  public static long advisedUnits(Study study) {
    long all = activeFactors(study).size();
    long outputs =
        Stream.of(Role.OUTPUT, Role.UNDESIRABLE_OUTPUT, Role.FIXED_OUTPUT)
            .mapToLong(role -> factors(study, role).size())
            .sum();
    return Math.max(outputs * (all - outputs), 3 * all);
  }

  /** Whether a row has a reason to be left out of every analysis. */
  public static boolean isLeftOut(Unit unit) {
    return unit.getLeftOut() != null && !unit.getLeftOut().isBlank();
  }
}
