package com.example.roadmap;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.solver.InstalledBackend;
import org.deaworkbench.ui.DeaWorkbench;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.expressions.EvaluationContext;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Goes through each way of using DEA Workbench once, on the study that {@code -Droadmap.study}
 * names.
 */
public final class Demo implements IApplication {
  private Object exitCode = 1;

  @Override
  public Object start(IApplicationContext context) {
    PlatformUI.createAndRunWorkbench(
        PlatformUI.createDisplay(),
        new WorkbenchAdvisor() {
          @Override
          public String getInitialWindowPerspectiveId() {
            return "org.eclipse.ui.resourcePerspective";
          }

          @Override
          public void postStartup() {
            Display.getCurrent()
                .asyncExec(
                    () -> {
                      SafeRunner.run(
                          () -> demonstrate(PlatformUI.getWorkbench().getWorkbenchWindows()[0]));
                      PlatformUI.getWorkbench().close();
                    });
          }
        });
    return exitCode;
  }

  @Override
  public void stop() {
    // The demonstration ends by itself.
  }

  private void demonstrate(IWorkbenchWindow window)
      throws CoreException, CommandException, InterruptedException, IOException {
    DeaService service = window.getService(DeaService.class);
    System.out.println(
        service.backends().all().stream()
            .map(InstalledBackend::id)
            .collect(Collectors.joining(", ", "Solvers: ", "")));

    StudyBuilder builder = service.newStudy("Two shops");
    builder.factor("staff", Role.INPUT);
    builder.factor("sales", Role.OUTPUT);
    builder.unit("North", 2, 10);
    builder.unit("South", 4, 10);
    Analysis scores = builder.analysis("Scores", StudyFactory.eINSTANCE.createEfficiency());
    System.out.println(
        service
            .run(scores, RunOptions.defaults(), new NullProgressMonitor())
            .getConclusion()
            .get(0));

    IFile file = copyIntoWorkspace(Path.of(System.getProperty("roadmap.study")));
    ((Job) execute(window, "com.example.roadmap.make", file)).join();
    Roadmaps.describe(file.getLocation().addFileExtension("xmi").toPath())
        .forEach(System.out::println);

    execute(window, DeaWorkbench.RUN_COMMAND, file);
    IEditorPart editor = window.getActivePage().getActiveEditor();
    while (editor.getAdapter(Result.class) == null) {
      if (!Display.getCurrent().readAndDispatch()) {
        Display.getCurrent().sleep();
      }
    }
    editor.getAdapter(Result.class).getConclusion().forEach(System.out::println);
    ResourcesPlugin.getWorkspace().save(true, null);
    exitCode = EXIT_OK;
  }

  private static IFile copyIntoWorkspace(Path study) throws CoreException, IOException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Plans");
    project.create(null);
    project.open(null);
    IFile file = project.getFile(study.getFileName().toString());
    file.create(new ByteArrayInputStream(Files.readAllBytes(study)), true, null);
    return file;
  }

  /** Runs a command as if the file were selected. */
  private static Object execute(IWorkbenchWindow window, String id, IFile file)
      throws CommandException {
    IHandlerService handlers = window.getService(IHandlerService.class);
    IEvaluationContext context = new EvaluationContext(handlers.getCurrentState(), List.of(file));
    context.addVariable(ISources.ACTIVE_CURRENT_SELECTION_NAME, new StructuredSelection(file));
    context.addVariable(ISources.ACTIVE_WORKBENCH_WINDOW_NAME, window);
    return handlers.executeCommandInContext(
        new ParameterizedCommand(window.getService(ICommandService.class).getCommand(id), null),
        null,
        context);
  }
}
