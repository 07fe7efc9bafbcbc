package org.deaworkbench.ui.internal.editing;

import java.util.List;
import java.util.function.Consumer;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.DataCheck;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.ui.internal.SolverPreferencePage;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Checks the data that the selected analysis chooses, without adding an analysis to the study. */
public final class DataCheckJob extends Job {
  private final DataCheck check = StudyFactory.eINSTANCE.createDataCheck();
  private final Consumer<Result> onResult;
  private final Consumer<String> onFailure;

  /** The listeners are called on the job's thread, and neither is if it is cancelled. */
  public DataCheckJob(Session session, Consumer<Result> onResult, Consumer<String> onFailure) {
    super("Checking the data");
    this.onResult = onResult;
    this.onFailure = onFailure;
    StudySnapshot snapshot = new StudySnapshot(session.study());
    check.setName("Data check");
    session
        .analysis()
        .map(analysis -> snapshot.copyOf(analysis, Analysis.class))
        .ifPresent(
            chooser ->
                Selection.SETTINGS.forEach(
                    setting -> check.eSet(setting, List.copyOf((List<?>) chooser.eGet(setting)))));
    snapshot.copyOf(session.study(), Study.class).getAnalyses().add(check);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      onResult.accept(DeaService.create().run(check, SolverPreferencePage.options(), monitor));
    } catch (OperationCanceledException e) {
      return Status.CANCEL_STATUS;
    } catch (InvalidInputException | SolverException e) {
      onFailure.accept(e.getMessage());
    }
    return Status.OK_STATUS;
  }
}
