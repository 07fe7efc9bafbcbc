package org.deaworkbench.ui.internal.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.model.Cure;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.ui.internal.SolverPreferencePage;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A copy of a study for a background job, so that editing can go on meanwhile. */
public final class StudySnapshot {
  private final EcoreUtil.Copier copier = new EcoreUtil.Copier(false);

  public StudySnapshot(Study study) {
    copier.copy(study);
    copier.copyReferences();
  }

  public <T extends EObject> T copyOf(T original, Class<T> type) {
    return type.cast(copier.get(original));
  }

  /** The same problems, about the original parts. */
  List<Problem> original(List<Problem> problems) {
    Map<EObject, EObject> originals = problems.isEmpty() ? Map.of() : originals();
    return problems.stream().map(problem -> problem.about(originals::get)).toList();
  }

  /** Runs the copy of an analysis, on the calling thread. */
  public RunOutcome run(Analysis analysis, IProgressMonitor monitor) {
    try {
      return new RunOutcome.Found(
          DeaService.create()
              .run(copyOf(analysis, Analysis.class), SolverPreferencePage.options(), monitor));
    } catch (NoPlanException e) {
      return new RunOutcome.Failed(
          e.getMessage(),
          original(
              e.causes().stream()
                  .map(
                      cause ->
                          new Problem(
                              cause.severity(),
                              "No plan exists. " + cause.message(),
                              cause.subject(),
                              cause.feature(),
                              cause.factor()))
                  .toList()),
          e.workable().map(this::referringToOriginals),
          List.of());
    } catch (InvalidStudyException e) {
      return new RunOutcome.Failed(
          e.getMessage(),
          original(e.problems()),
          Optional.empty(),
          cures(copyOf(analysis, Analysis.class), e.problems()));
    } catch (InvalidInputException | SolverException e) {
      return new RunOutcome.Failed(e.getMessage());
    }
  }

  /** Only validation has tried them, so there are none for a refusal in computing. */
  private List<Cure> cures(Analysis copy, List<Problem> errors) {
    if (Validation.of(copy).stream().noneMatch(Problem::isError)) {
      return List.of();
    }
    Map<EObject, EObject> originals = originals();
    return Cure.of(copy, errors).stream()
        .map(
            cure ->
                new Cure(
                    cure.changes().stream()
                        .map(
                            change ->
                                new Cure.Change(
                                    change.setting(),
                                    change
                                        .value()
                                        .map(
                                            value ->
                                                value instanceof List<?> units
                                                    ? units.stream().map(originals::get).toList()
                                                    : value)))
                        .toList()))
        .toList();
  }

  private Allocation referringToOriginals(Allocation variant) {
    Map<EObject, EObject> originals = originals();
    // Entries would have their references copied as well, which would change the study itself.
    EcoreUtil.Copier back =
        new EcoreUtil.Copier() {
          private static final long serialVersionUID = 1L;

          @Override
          public EObject get(Object part) {
            return containsKey(part) ? super.get(part) : originals.get(part);
          }
        };
    Allocation copy = (Allocation) back.copy(variant);
    back.copyReferences();
    return copy;
  }

  private Map<EObject, EObject> originals() {
    Map<EObject, EObject> originals = new HashMap<>();
    copier.forEach((original, copy) -> originals.put(copy, original));
    return originals;
  }
}
