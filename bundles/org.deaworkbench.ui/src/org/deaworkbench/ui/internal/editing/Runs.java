package org.deaworkbench.ui.internal.editing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.deaworkbench.core.internal.fingerprint.Fingerprints;
import org.deaworkbench.io.summary.ResultChanges;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.SavedResult;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.kept.KeptResults;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Runs a session's analyses as jobs, one at a time, and keeps the last result of each. */
public final class Runs {

  private record Failure(RunOutcome.Failed outcome, String fingerprint) {}

  private final Session session;
  private final Widget owner;
  private final Map<String, SavedResult> results = new HashMap<>();
  private final Map<Analysis, Failure> failures = new HashMap<>();
  private final Map<Object, Fingerprints> ofPresentState = new HashMap<>();
  private final Set<String> inFile = new HashSet<>();
  private final Map<String, Result> beforeUpdate = new HashMap<>();
  private Object updatedState = this;
  private List<Analysis> waiting = List.of();
  private KeptResults onDisk;
  private Optional<Job> job = Optional.empty();
  private volatile String step = "";

  Runs(Session session, Path file, Widget owner) {
    this.session = session;
    this.owner = owner;
    owner.addListener(SWT.Dispose, event -> cancel());
    onDisk = new KeptResults(file);
    onDisk.load(
        (key, kept) ->
            Ui.later(
                owner,
                () -> {
                  results.putIfAbsent(key, kept);
                  session.fire(Session.Change.RUN);
                }));
    onDisk.loadSaved(saved -> Ui.later(owner, () -> adopt(saved)));
  }

  /** A result in the study's file counts, unless this machine has a current one. */
  private void adopt(List<SavedResult> saved) {
    for (SavedResult each : saved) {
      inFile.add(each.fingerprint());
      each.analysisIn(session.study())
          .filter(
              analysis ->
                  kept(analysis).isEmpty()
                      || isStale(analysis) && each.fingerprint().equals(fingerprint(analysis)))
          .ifPresent(analysis -> results.put(KeptResults.key(analysis), each));
    }
    session.preferAnalysis(analysis -> kept(analysis).isPresent());
    session.fire(Session.Change.RUN);
  }

  /** The last result of each analysis, stale or not. */
  public List<SavedResult> toSave() {
    return session.study().getAnalyses().stream()
        .flatMap(analysis -> kept(analysis).stream())
        .filter(SavedResult::fits)
        .toList();
  }

  /** Whether a colleague who gets the file would miss a result. */
  public boolean hasUnsaved() {
    return toSave().stream().anyMatch(result -> !inFile.contains(result.fingerprint()));
  }

  /** How the result differs from the one before the last update of the data. */
  public List<String> changes(Analysis analysis) {
    return Optional.ofNullable(beforeUpdate.get(KeptResults.key(analysis)))
        .filter(before -> session.state() == updatedState && !isStale(analysis))
        .flatMap(
            before ->
                result(analysis)
                    .filter(now -> now != before)
                    .map(now -> ResultChanges.between(before, now)))
        .orElse(List.of());
  }

  /** After an update of the data, runs again what had a result. */
  public void followUpdate() {
    updatedState = session.state();
    beforeUpdate.clear();
    results.forEach((key, kept) -> beforeUpdate.put(key, kept.result()));
    startAll(
        session.study().getAnalyses().stream()
            .filter(analysis -> kept(analysis).isPresent())
            .toList());
  }

  /** A refusal does not stop the others, and shows when its analysis is picked. */
  public void startAll(List<Analysis> analyses) {
    analyses.stream()
        .filter(analysis -> analysis.eContainer() == session.study())
        .findFirst()
        .ifPresent(
            first -> {
              start(first, obstacle -> {});
              waiting = List.copyOf(analyses.subList(analyses.indexOf(first) + 1, analyses.size()));
            });
  }

  /** Takes the results along to the file that the study is now saved in. */
  public void moveTo(Path file) {
    onDisk = new KeptResults(file);
    onDisk.retain(Set.of());
    results.forEach(onDisk::put);
  }

  /** Also clears the disk of the results of deleted analyses. */
  public void noteSaved() {
    inFile.clear();
    toSave().forEach(result -> inFile.add(result.fingerprint()));
    onDisk.retain(
        session.study().getAnalyses().stream().map(KeptResults::key).collect(Collectors.toSet()));
  }

  public Optional<Result> result(Analysis analysis) {
    return kept(analysis).map(SavedResult::result);
  }

  /** Whether anything that the analysis's result depends on has changed since it was found. */
  public boolean isStale(Analysis analysis) {
    return kept(analysis)
        .filter(kept -> !kept.fingerprint().equals(fingerprint(analysis)))
        .isPresent();
  }

  /** Why the analysis's last run gave no result, unless its cause may have been mended since. */
  public Optional<String> failure(Analysis analysis) {
    return failed(analysis).map(RunOutcome.Failed::reason);
  }

  /** How to get a result, if the analysis's last run was refused. */
  public Optional<Advice> advice(Analysis analysis) {
    return failed(analysis)
        .flatMap(
            failed ->
                failed
                    .workable()
                    .map(workable -> new Advice(session, (Allocation) analysis, workable))
                    .or(
                        () ->
                            failed.cures().stream()
                                .findFirst()
                                .map(cure -> new Advice(session, analysis, cure))));
  }

  /** What the running job is doing, if one is running. */
  public Optional<String> progress() {
    return job.map(running -> running.getName() + (step.isEmpty() ? "..." : ". " + step));
  }

  public void cancel() {
    waiting = List.of();
    job.ifPresent(Job::cancel);
  }

  /** Cancels a run that nobody waits for any more, so that its end is not reported. */
  public void abandon() {
    cancel();
    job = Optional.empty();
    session.fire(Session.Change.RUN);
  }

  /** A refusal leads to the setting at fault. */
  public void start(Analysis analysis) {
    start(analysis, session.host()::reveal);
  }

  /** {@code onObstacle} gets the first of the causes, if the analysis is refused. */
  public void start(Analysis analysis, Consumer<Problem> onObstacle) {
    cancel();
    step = "";
    failures.remove(analysis);
    job = Optional.of(new AnalysisJob(analysis, onObstacle));
    job.get().schedule();
    session.setObstacles(List.of());
    session.fire(Session.Change.RUN);
  }

  private Optional<RunOutcome.Failed> failed(Analysis analysis) {
    return Optional.ofNullable(failures.get(analysis))
        .filter(failure -> failure.fingerprint().equals(fingerprint(analysis)))
        .map(Failure::outcome);
  }

  private Optional<SavedResult> kept(Analysis analysis) {
    return Optional.ofNullable(results.get(KeptResults.key(analysis)));
  }

  private void keep(Analysis analysis, SavedResult kept) {
    results.put(KeptResults.key(analysis), kept);
    onDisk.put(KeptResults.key(analysis), kept);
  }

  private String fingerprint(Analysis analysis) {
    ofPresentState.keySet().retainAll(Set.of(session.state()));
    return ofPresentState
        .computeIfAbsent(session.state(), state -> new Fingerprints(session.study()))
        .of(analysis);
  }

  private final class AnalysisJob extends Job {
    private final Analysis analysis;
    private final String fingerprint;
    private final Object state = session.state();
    private final StudySnapshot snapshot = new StudySnapshot(session.study());
    private final Consumer<Problem> onObstacle;
    private RunOutcome outcome = new RunOutcome.Failed("The run was cancelled.");

    AnalysisJob(Analysis analysis, Consumer<Problem> onObstacle) {
      super("Running " + Labels.text(analysis));
      this.analysis = analysis;
      this.onObstacle = onObstacle;
      fingerprint = fingerprint(analysis);
      // Also told when the job is cancelled before it starts.
      addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(owner, this::finish)));
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      IProgressMonitor watched =
          new ProgressMonitorWrapper(monitor) {
            @Override
            public void subTask(String name) {
              super.subTask(name);
              step = name;
              Ui.later(owner, () -> session.fire(Session.Change.RUN));
            }
          };
      try {
        outcome = snapshot.run(analysis, watched);
      } catch (OperationCanceledException e) {
        return Status.CANCEL_STATUS;
      } catch (RuntimeException e) {
        outcome = new RunOutcome.Failed("An internal error occurred: " + e);
        throw e;
      }
      return Status.OK_STATUS;
    }

    private void finish() {
      if (job.orElse(null) != this) {
        return;
      }
      job = Optional.empty();
      List<Problem> obstacles = List.of();
      if (outcome instanceof RunOutcome.Found found) {
        keep(analysis, new SavedResult(found.result(), fingerprint));
      } else if (outcome instanceof RunOutcome.Failed failed) {
        failures.put(analysis, new Failure(failed, fingerprint));
        obstacles = failed.obstacles();
      }
      List<Analysis> rest = waiting;
      if (!rest.isEmpty()) {
        waiting = List.of();
        startAll(rest);
      }
      session.fire(Session.Change.RUN);
      if (job.isEmpty() && !obstacles.isEmpty() && state == session.state()) {
        session.setObstacles(obstacles);
        onObstacle.accept(obstacles.get(0));
      }
    }
  }
}
