package com.example.roadmap;

import java.io.IOException;
import java.util.stream.Stream;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Study;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;

/** Makes a roadmap beside the selected study, from its first allocation. */
public final class MakeRoadmapHandler extends AbstractHandler {
  /** Returns the job that does the work. */
  @Override
  public Job execute(ExecutionEvent event) throws ExecutionException {
    IFile file =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
    Allocation plan =
        Stream.ofNullable(Adapters.adapt(file, Study.class))
            .flatMap(study -> study.getAnalyses().stream())
            .filter(Allocation.class::isInstance)
            .map(Allocation.class::cast)
            .findFirst()
            .orElseThrow(() -> new ExecutionException("Select a study that has an allocation."));
    DeaService service =
        HandlerUtil.getActiveWorkbenchWindowChecked(event).getService(DeaService.class);
    Job job =
        Job.create(
            "Making a roadmap",
            monitor -> {
              try {
                Roadmaps.make(
                    service, plan, file.getLocation().addFileExtension("xmi").toPath(), monitor);
                return Status.OK_STATUS;
              } catch (IOException | InvalidInputException | NoPlanException e) {
                return Status.error(e.getMessage(), e);
              }
            });
    job.schedule();
    return job;
  }
}
