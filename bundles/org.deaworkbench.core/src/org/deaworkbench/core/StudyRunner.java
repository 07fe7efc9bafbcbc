package org.deaworkbench.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.response.History;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.core.internal.run.BudgetRanges;
import org.deaworkbench.core.internal.run.DataWarnings;
import org.deaworkbench.core.internal.run.FormulaTables;
import org.deaworkbench.core.internal.run.Histories;
import org.deaworkbench.core.internal.run.LpFolder;
import org.deaworkbench.core.internal.run.ProgressAdapter;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.core.kind.AnalysisKind;
import org.deaworkbench.lp.dense.SolverIncidents;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.ChosenStudy;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.InstalledKind;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.DataCheck;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.InstalledBackend;
import org.deaworkbench.solver.SolverException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Validates, picks the solver, and hands the analysis to its kind. */
final class StudyRunner implements DeaService {
  @Override
  public Backends backends() {
    return Backends.installed();
  }

  @Override
  public Result run(Analysis analysis, RunOptions options, IProgressMonitor monitor) {
    List<Problem> problems = validate(analysis);
    monitor.beginTask(Studies.name(analysis), IProgressMonitor.UNKNOWN);
    try {
      return run(analysis, problems, options, options.lpFolder(), new HashMap<>(), monitor);
    } finally {
      monitor.done();
    }
  }

  /** {@code done} has the results of the analyses that others read, so that each runs once. */
  private Result run(
      Analysis analysis,
      List<Problem> problems,
      RunOptions options,
      Optional<Path> lpFolder,
      Map<Analysis, Result> done,
      IProgressMonitor monitor) {
    List<Result> sources = new ArrayList<>();
    for (Analysis source : Formulas.sources(analysis)) {
      if (!done.containsKey(source)) {
        done.put(source, run(source, validate(source), options, Optional.empty(), done, monitor));
      }
      sources.add(done.get(source));
    }
    ChosenStudy chosen = new ChosenStudy(analysis);
    InstalledBackend backend = backend(options);
    InstalledKind kind = AnalysisKinds.installed().find(analysis.eClass()).orElseThrow();
    StudyData data = new StudyData(chosen.study());
    ResultBuilder result = new ResultBuilder(data, kind.id(), analysis, backend);
    problems.forEach(problem -> result.warn(problem.message()));
    try (Workers workers = workers(backend, options, monitor)) {
      lpFolder.ifPresent(folder -> workers.exportTo(new LpFolder(folder, data.units().size())));
      Run run =
          new Run(
              data,
              chosen.history(),
              workers,
              result,
              options.wording(),
              copy -> Optional.ofNullable(done.get(chosen.original(copy))));
      ((AnalysisKind) kind.rules()).run(chosen.analysis(), run);
      Selection.of(analysis).describe().ifPresent(result::conclude);
      Selection.of(analysis)
          .leftOut()
          .forEach(unit -> result.setting("Left out: " + Studies.label(unit), unit.getLeftOut()));
      warnOf(workers.incidents(), result);
      warnOf(sources, result);
      Result found =
          result.build(
              workers.incidents().wasBackendCalled()
                  || sources.stream().anyMatch(source -> source.getSolver().equals(backend.id())));
      if (!(analysis instanceof DataCheck) && kind.rules().usesFactors(analysis)) {
        found.getWarnings().addAll(0, DataWarnings.of(run, chosen.analysis(), found));
      }
      new FormulaTables(result, found, chosen.analysis()).write(run.sources());
      return found;
    } catch (NoPlanException e) {
      throw new NoPlanException(
          chosen.inWholeStudy(e.causes()),
          e.workable().map(workable -> chosen.inWholeStudy(workable, Allocation.class)));
    } catch (InvalidStudyException e) {
      throw new InvalidStudyException(chosen.inWholeStudy(e.problems()));
    } catch (Refusal e) {
      throw new InvalidStudyException(
          List.of(Problem.error(analysis, StudyPackage.Literals.ELEMENT__NAME, e.getMessage())));
    } catch (CancellationException e) {
      throw new OperationCanceledException();
    }
  }

  @Override
  public List<Amount> totalsWithAPlan(
      Budget budget, List<Amount> totals, RunOptions options, IProgressMonitor monitor) {
    Allocation whole = (Allocation) budget.eContainer();
    validate(whole);
    ChosenStudy chosen = new ChosenStudy(whole);
    // The search changes the budget, so it gets a study of its own.
    Study study = EcoreUtil.copy(chosen.study());
    Allocation trial =
        (Allocation)
            study.getAnalyses().get(chosen.study().getAnalyses().indexOf(chosen.analysis()));
    InstalledBackend backend = backend(options);
    StudyData data = new StudyData(study);
    try (Workers workers = workers(backend, options, monitor)) {
      Run run =
          new Run(
              data,
              chosen.history(),
              workers,
              new ResultBuilder(data, "", trial, backend),
              options.wording(),
              other -> Optional.empty());
      Budget searched = trial.getBudgets().get(whole.getBudgets().indexOf(budget));
      return ((BudgetRanges) AnalysisKinds.rules(trial)).totalsWithAPlan(run, searched, totals);
    } catch (CancellationException e) {
      throw new OperationCanceledException();
    }
  }

  @Override
  public boolean hasFit(Allocation allocation) {
    ChosenStudy chosen = new ChosenStudy(allocation);
    List<List<Unit>> periods =
        chosen.history().isEmpty() ? List.of(chosen.study().getUnits()) : chosen.history();
    History history = Histories.of(Studies.activeFactors(chosen.study()), periods);
    int results = history.rows().factorsWhere(Role::isResult).length;
    return results > 0 && new ResponseFit(history).all().size() == results;
  }

  /** Returns the warnings, and throws if there is an error. */
  private static List<Problem> validate(Analysis analysis) {
    List<Problem> problems = Validation.of(analysis);
    if (problems.stream().anyMatch(Problem::isError)) {
      throw new InvalidStudyException(problems.stream().filter(Problem::isError).toList());
    }
    return problems;
  }

  private static Workers workers(
      InstalledBackend backend, RunOptions options, IProgressMonitor monitor) {
    return new Workers(backend, options.threads(), strategy(options), new ProgressAdapter(monitor));
  }

  private static Strategy strategy(RunOptions options) {
    if (options.isPlain()) {
      return Strategy.PLAIN;
    }
    return options.solver().isPresent() ? Strategy.ON_BACKEND : Strategy.FAST;
  }

  /** What several of them say is said once. */
  private static void warnOf(List<Result> sources, ResultBuilder result) {
    Map<String, List<String>> byWarning = new LinkedHashMap<>();
    sources.forEach(
        source ->
            source
                .getWarnings()
                .forEach(
                    warning ->
                        byWarning
                            .computeIfAbsent(warning, first -> new ArrayList<>())
                            .add("'" + source.getTitle() + "'")));
    byWarning.forEach((warning, names) -> result.warn("In " + Words.list(names) + ": " + warning));
  }

  private static void warnOf(SolverIncidents incidents, ResultBuilder result) {
    incidents
        .integerFailure()
        .ifPresent(
            failure ->
                result.warn(
                    failure.getMessage()
                        + " The plan in whole numbers is the best that was found without it. Try"
                        + " another solver."));
    incidents
        .failure()
        .ifPresent(
            failure ->
                result.warn(
                    failure.getMessage()
                        + " That happened "
                        + (incidents.failures() == 1 ? "once" : incidents.failures() + " times")
                        + ", and each such program was solved and checked in another way."));
    if (incidents.unproven() > 0) {
      result.warn(
          "The answers to "
              + incidents.unproven()
              + " of the linear programs could not be proven, and have too many rows for exact"
              + " arithmetic, so some scores may be wrong. Look for columns that are nearly"
              + " proportional, and leave out one of each pair.");
    }
  }

  private InstalledBackend backend(RunOptions options) {
    Backends backends = backends();
    if (options.solver().isEmpty()) {
      return backends.preferred().orElseThrow(() -> new SolverException("No solver is available."));
    }
    String id = options.solver().get();
    InstalledBackend backend =
        backends
            .find(id)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "There is no solver '"
                            + id
                            + "'. Installed: "
                            + backends.all().stream()
                                .map(InstalledBackend::id)
                                .collect(Collectors.joining(", "))
                            + "."));
    if (backend.availability() instanceof Availability.Unavailable why) {
      throw new InvalidInputException(
          "The solver "
              + backend.name()
              + " is unavailable. "
              + why.reason()
              + "\n"
              + why.remedy());
    }
    return backend;
  }
}
