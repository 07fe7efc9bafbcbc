package org.deaworkbench.model;

import java.util.List;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.util.InternalEList;

/** Builds a study in code: factors first, then units with a value for each, then analyses. */
public final class StudyBuilder {
  private final Study study = StudyFactory.eINSTANCE.createStudy();
  private final Ids ids = new Ids(study);
  private List<String> factorIds = List.of();

  /** Starts an empty study. */
  public StudyBuilder(String name) {
    study.setName(name);
  }

  /** Adds a factor. */
  public Factor factor(String name, Role role) {
    Factor factor = named(StudyFactory.eINSTANCE.createFactor(), name);
    factor.setRole(role);
    study.getFactors().add(factor);
    factorIds = List.copyOf(study.getFactors().stream().map(Factor::getId).toList());
    return factor;
  }

  /** Adds a column of text. A unit gets its text through {@link Unit#setTexts}. */
  public Attribute attribute(String name) {
    Attribute attribute = named(StudyFactory.eINSTANCE.createAttribute(), name);
    study.getAttributes().add(attribute);
    return attribute;
  }

  /** Adds a unit, with a value for each factor so far. NaN stands for a missing one. */
  public Unit unit(String name, double... values) {
    Unit unit = named(StudyFactory.eINSTANCE.createUnit(), name);
    unit.setValues(Values.of(factorIds, values));
    ((InternalEList<Unit>) study.getUnits()).addUnique(unit);
    return unit;
  }

  /** Names an analysis and adds it. */
  public <T extends Analysis> T analysis(String name, T analysis) {
    study.getAnalyses().add(named(analysis, name));
    return analysis;
  }

  /** The study so far. */
  public Study study() {
    return study;
  }

  private <T extends Element> T named(T element, String name) {
    element.setName(name);
    element.setId(ids.next(element));
    return element;
  }
}
