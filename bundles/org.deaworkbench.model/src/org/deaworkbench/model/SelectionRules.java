package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.OwnRole;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The rules for an analysis's choice of units and roles. */
final class SelectionRules {
  private final Study study;
  private final Analysis analysis;
  private final String name;
  private final List<Problem> problems = new ArrayList<>();

  private SelectionRules(Study study, Analysis analysis) {
    this.study = study;
    this.analysis = analysis;
    name = "'" + Studies.name(analysis) + "'";
  }

  static List<Problem> check(Study study, Analysis analysis) {
    SelectionRules rules = new SelectionRules(study, analysis);
    List<Analysis> others = AnalysisKinds.rules(analysis).prerequisites(analysis);
    if (others.isEmpty()) {
      rules.checkOwn();
    } else {
      others.forEach(other -> rules.problems.addAll(new SelectionRules(study, other).checkOwn()));
      rules.checkAgreement(others);
    }
    return rules.problems;
  }

  private List<Problem> checkOwn() {
    EcoreUtil.<Condition>getObjectsByType(analysis.eContents(), Literals.CONDITION)
        .forEach(this::checkCondition);
    checkRoles();
    if (problems.isEmpty() && !Selection.of(analysis).isWholeStudy()) {
      checkUnits();
    }
    return problems;
  }

  private void checkCondition(Condition condition) {
    String column = Selection.column(condition);
    if (condition.getColumn() instanceof Unit || condition.getColumn() instanceof Analysis) {
      error(
          condition,
          Literals.CONDITION__COLUMN,
          "A condition of " + name + " is on '" + column + "', which is no column.");
    } else if (condition.getValue() == null) {
      error(
          condition,
          Literals.CONDITION__VALUE,
          "The condition of " + name + " on the " + column + " has no value.");
    } else if (study.getUnits().stream().noneMatch(unit -> Selection.meets(unit, condition))) {
      error(
          condition,
          Literals.CONDITION__VALUE,
          name + " chooses the " + column + " '" + condition.getValue() + "', which no unit has.");
    }
  }

  private void checkRoles() {
    Set<Factor> named = new HashSet<>();
    for (OwnRole own : analysis.getRoles()) {
      if (own.getFactor() == null) {
        error(own, Literals.OWN_ROLE__FACTOR, "A role of " + name + " has no factor.");
      } else if (!named.add(own.getFactor())) {
        error(
            own,
            Literals.OWN_ROLE__FACTOR,
            name + " gives '" + Studies.name(own.getFactor()) + "' a role twice.");
      }
    }
  }

  /** A bound or a group that names a unit would lose its meaning without it. */
  private void checkUnits() {
    Set<Unit> chosen = new HashSet<>(Selection.of(analysis).units());
    if (chosen.isEmpty()) {
      error(
          analysis,
          Literals.ANALYSIS__WITHOUT,
          name + " chooses no unit: none meets all its conditions and is not left out.");
      return;
    }
    List<EObject> parts = new ArrayList<>(List.of(analysis));
    analysis.eAllContents().forEachRemaining(parts::add);
    for (EObject part : parts) {
      for (EReference setting : part.eClass().getEAllReferences()) {
        Object value = part.eGet(setting);
        (value instanceof List<?> many ? many.stream() : Stream.ofNullable(value))
            .filter(
                target ->
                    setting != Literals.ANALYSIS__WITHOUT
                        && target instanceof Unit
                        && !chosen.contains(target))
            .forEach(
                unit ->
                    error(
                        part,
                        setting,
                        name
                            + " names the unit '"
                            + Studies.label((Unit) unit)
                            + "' in a setting, but does not choose it."));
      }
    }
  }

  private void checkAgreement(List<Analysis> others) {
    Selection.SETTINGS.stream()
        .filter(analysis::eIsSet)
        .forEach(
            setting ->
                error(
                    analysis,
                    setting,
                    name
                        + " has the units and the roles of the analyses that it runs, and can't"
                        + " choose its own."));
    List<List<?>> first = choice(others.get(0));
    others.stream()
        .skip(1)
        .filter(other -> !choice(other).equals(first))
        .findFirst()
        .ifPresent(
            other ->
                error(
                    analysis,
                    Literals.ELEMENT__NAME,
                    name
                        + " runs '"
                        + Studies.name(others.get(0))
                        + "' and '"
                        + Studies.name(other)
                        + "', which choose different units or roles. Name only analyses that agree"
                        + " in those."));
  }

  private List<List<?>> choice(Analysis other) {
    Selection selection = Selection.of(other);
    return List.of(selection.units(), study.getFactors().stream().map(selection::role).toList());
  }

  private void error(EObject subject, EStructuralFeature setting, String message) {
    problems.add(Problem.error(subject, setting, message));
  }
}
