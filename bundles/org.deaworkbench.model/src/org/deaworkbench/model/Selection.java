package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.OwnRole;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Which of a study's units an analysis has chosen, and which roles it gives the factors. */
public final class Selection {
  /** The settings of any analysis that make its selection. */
  public static final List<EReference> SETTINGS =
      List.of(Literals.ANALYSIS__WHERE, Literals.ANALYSIS__WITHOUT, Literals.ANALYSIS__ROLES);

  private static final int MOST_NAMED = 8;

  private final Study study;
  private final Analysis chooser;

  private Selection(Study study, Analysis chooser) {
    this.study = study;
    this.chooser = chooser;
  }

  /** An analysis that runs others, such as a comparison, has their selection. */
  public static Selection of(Analysis analysis) {
    return new Selection(
        Studies.of(analysis)
            .orElseThrow(() -> new IllegalArgumentException("The analysis is in no study")),
        AnalysisKinds.rules(analysis).prerequisites(analysis).stream()
            .findFirst()
            .orElse(analysis));
  }

  /** The unit's value in a condition's column, as a condition writes it. */
  public static String value(Condition condition, Unit unit) {
    if (condition.getColumn() instanceof Factor factor) {
      return Studies.value(unit, factor).stream().mapToObj(Decimals::exact).findFirst().orElse("");
    }
    return condition.getColumn() instanceof Attribute attribute
        ? Studies.text(unit, attribute)
        : Studies.period(unit);
  }

  /** Whether nothing is chosen, so that the study is taken as it is. */
  public boolean isWholeStudy() {
    return SETTINGS.stream().noneMatch(chooser::eIsSet)
        && usesFactors()
        && study.getUnits().stream().noneMatch(Studies::isLeftOut)
        && history().isEmpty();
  }

  /** The chosen units, in the study's order. With a {@link #history}, those of its last period. */
  public List<Unit> units() {
    List<List<Unit>> history = history();
    return history.isEmpty() ? rows() : history.get(history.size() - 1);
  }

  /**
   * The chosen rows of each period, the earliest first, if the analysis is about the last period of
   * a panel. Otherwise none.
   */
  public List<List<Unit>> history() {
    if (!AnalysisKinds.rules(chooser).takesLastPeriod(chooser)
        || study.getUnits().stream().allMatch(unit -> Studies.period(unit).isEmpty())) {
      return List.of();
    }
    List<Unit> rows = rows();
    return Periods.recur(rows)
        ? Periods.rowsInOrder(study, rows).filter(periods -> periods.size() > 1).orElse(List.of())
        : List.of();
  }

  List<Unit> rows() {
    Set<Unit> without = new HashSet<>(chooser.getWithout());
    return study.getUnits().stream()
        .filter(unit -> !without.contains(unit) && !Studies.isLeftOut(unit))
        .filter(meeting(chooser.getWhere()))
        .toList();
  }

  /** A unit must meet one of the conditions on each column that has any. */
  public static Predicate<Unit> meeting(List<Condition> conditions) {
    Collection<List<Condition>> columns = byColumn(conditions);
    return unit ->
        columns.stream()
            .allMatch(any -> any.stream().anyMatch(condition -> meets(unit, condition)));
  }

  /** The conditions in words, as in "those whose period is 2023 or 2024". */
  public static String describe(List<Condition> conditions) {
    return byColumn(conditions).stream()
        .map(
            any ->
                column(any.get(0))
                    + " is "
                    + any.stream().map(Condition::getValue).collect(Collectors.joining(" or ")))
        .collect(Collectors.joining(" and whose ", "those whose ", ""));
  }

  /** A factor's role in the analysis. */
  public Role role(Factor factor) {
    return !usesFactors()
        ? Role.NONE
        : chooser.getRoles().stream()
            .filter(own -> own.getFactor() == factor)
            .map(OwnRole::getRole)
            .findFirst()
            .orElse(factor.getRole());
  }

  /** A factor's role in the analysis that {@code part} is or is in; outside one, its own role. */
  public static Role role(Factor factor, EObject part) {
    return Studies.analysisOf(part)
        .filter(analysis -> Studies.of(analysis).isPresent())
        .map(analysis -> of(analysis).role(factor))
        .orElse(factor.getRole());
  }

  /** The rows that it would choose, were they not left out of the whole study. */
  public List<Unit> leftOut() {
    return study.getUnits().stream()
        .filter(Studies::isLeftOut)
        .filter(meeting(chooser.getWhere()))
        .toList();
  }

  /** Which units are chosen, in a sentence; empty if all are. */
  public Optional<String> describe() {
    List<String> parts = new ArrayList<>();
    if (!chooser.getWhere().isEmpty()) {
      parts.add(describe(chooser.getWhere()));
    }
    List<Unit> without =
        Stream.concat(chooser.getWithout().stream(), leftOut().stream()).distinct().toList();
    if (!without.isEmpty()) {
      parts.add(
          without.stream()
              .limit(MOST_NAMED)
              .map(
                  unit ->
                      Studies.label(unit)
                          + (Studies.isLeftOut(unit) ? " (" + unit.getLeftOut() + ")" : ""))
              .collect(
                  Collectors.joining(
                      ", ",
                      parts.isEmpty() ? "all but " : "but not ",
                      without.size() > MOST_NAMED ? " and more" : "")));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "It covers "
                + Decimals.readable(rows().size())
                + " of the study's "
                + Decimals.readable(study.getUnits().size())
                + " rows: "
                + String.join(", ", parts)
                + ".");
  }

  private boolean usesFactors() {
    return AnalysisKinds.rules(chooser).usesFactors(chooser);
  }

  static String column(Condition condition) {
    return condition.getColumn() == null ? "period" : Studies.name(condition.getColumn());
  }

  static boolean meets(Unit unit, Condition condition) {
    String wanted = Objects.requireNonNullElse(condition.getValue(), "");
    if (condition.getColumn() instanceof Factor factor) {
      OptionalDouble number = Decimals.parse(wanted);
      return number.isPresent()
          && Studies.value(unit, factor).stream().anyMatch(value -> value == number.getAsDouble());
    }
    return !wanted.isEmpty() && wanted.equals(value(condition, unit));
  }

  private static Collection<List<Condition>> byColumn(List<Condition> conditions) {
    return conditions.stream()
        .collect(
            Collectors.groupingBy(
                condition -> Optional.ofNullable(condition.getColumn()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }
}
