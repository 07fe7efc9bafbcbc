package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * A study as one analysis sees it: a copy with only the chosen units, the chosen roles, and its
 * columns computed for them. So no kind of analysis needs to know of selections. Without one, it is
 * the study itself.
 */
public final class ChosenStudy {
  private final Analysis original;
  private final Map<EObject, EObject> originals = new HashMap<>();
  private final Analysis analysis;
  private final List<Problem> warnings = new ArrayList<>();
  private List<List<Unit>> history;

  /** The analysis must be in a study. */
  public ChosenStudy(Analysis original) {
    this.original = original;
    Selection selection = Selection.of(original);
    Study whole = Studies.of(original).orElseThrow();
    Optional<ComputedColumns> computed =
        Definitions.of(whole).isEmpty()
            ? Optional.empty()
            : Optional.of(new ComputedColumns(whole, counted(selection)));
    boolean differs = computed.filter(columns -> !columns.areStored()).isPresent();
    history = selection.history();
    analysis =
        selection.isWholeStudy() && !differs
            ? original
            : copy(whole, selection, computed.filter(any -> differs));
    computed.ifPresent(columns -> warnings.addAll(columns.warnings()));
  }

  /** The analysis, in {@link #study}. */
  public Analysis analysis() {
    return analysis;
  }

  /** The study to validate and to run. It must not be changed. */
  public Study study() {
    return (Study) analysis.eContainer();
  }

  /** The {@link Selection#history}, with the computed columns as this analysis has them. */
  public List<List<Unit>> history() {
    return history;
  }

  /** The analysis of the whole study that one of {@link #study} stands for. */
  public Analysis original(Analysis copy) {
    return (Analysis) originalOf(copy);
  }

  /** What its computed columns left out. */
  List<Problem> warnings() {
    return warnings;
  }

  /** The same problems, about the parts of the whole study. */
  public List<Problem> inWholeStudy(List<Problem> problems) {
    return problems.stream()
        .map(problem -> problem.about(part -> originals.getOrDefault(part, part)))
        .toList();
  }

  /**
   * A copy of a variant of {@link #analysis} that refers to the whole study, and has the selection.
   */
  public <T extends Analysis> T inWholeStudy(T variant, Class<T> type) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    T copy = type.cast(copier.copy(variant));
    copier.copyReferences();
    copier.values().forEach(this::redirect);
    copy.getWhere().addAll(EcoreUtil.copyAll(original.getWhere()));
    copy.getWithout().addAll(original.getWithout());
    copy.getRoles().addAll(EcoreUtil.copyAll(original.getRoles()));
    return copy;
  }

  /** A reference is not among the analysis's own units. */
  private Predicate<Unit> counted(Selection selection) {
    Predicate<Unit> chosen =
        selection.isWholeStudy() ? unit -> true : new HashSet<>(selection.rows())::contains;
    return original instanceof Efficiency scores && !scores.getReference().isEmpty()
        ? chosen.and(Selection.meeting(scores.getReference()).negate())
        : chosen;
  }

  private Analysis copy(Study whole, Selection selection, Optional<ComputedColumns> computed) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName(whole.getName());
    study.getPeriodOrder().addAll(whole.getPeriodOrder());
    study.getFactors().addAll(copier.copyAll(whole.getFactors()));
    whole
        .getFactors()
        .forEach(factor -> ((Factor) copier.get(factor)).setRole(selection.role(factor)));
    study.getAttributes().addAll(copier.copyAll(whole.getAttributes()));
    ((InternalEList<Unit>) study.getUnits()).addAllUnique(copier.copyAll(selection.units()));
    study.getAnalyses().addAll(copier.copyAll(whole.getAnalyses()));
    copier.copyReferences();
    if (computed.isPresent()) {
      history =
          history.stream()
              .map(
                  rows ->
                      rows.stream()
                          .map(
                              row ->
                                  (Unit)
                                      (copier.containsKey(row)
                                          ? copier.get(row)
                                          : copier.copy(row)))
                          .toList())
              .toList();
      computed.get().store(unit -> Optional.ofNullable((Unit) copier.get(unit)));
    }
    study.getAnalyses().forEach(copy -> Selection.SETTINGS.forEach(copy::eUnset));
    copier.forEach((part, copy) -> originals.put(copy, part));
    originals.put(study, whole);
    return (Analysis) copier.get(original);
  }

  private void redirect(EObject part) {
    for (EReference setting : part.eClass().getEAllReferences()) {
      if (!setting.isContainment() && part.eIsSet(setting)) {
        Object value = part.eGet(setting);
        part.eSet(
            setting,
            value instanceof List<?> many
                ? many.stream().map(this::originalOf).toList()
                : originalOf(value));
      }
    }
  }

  private Object originalOf(Object part) {
    return originals.containsKey(part) ? originals.get(part) : part;
  }
}
