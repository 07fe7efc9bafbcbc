package org.deaworkbench.ui.internal.editor;

import java.nio.file.Path;
import org.deaworkbench.io.report.ReportFormat;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;

/** Writes a result as a report that the user chooses. */
final class ReportExport {

  private ReportExport() {}

  static void ask(Shell shell, Path study, Result result) {
    String name =
        StudyFiles.stem(study) + " - " + result.getTitle().replaceAll("[\\\\/:*?\"<>|.]", " ");
    new ExportDialog(shell, study.resolveSibling(name))
        .ask()
        .ifPresent(
            file ->
                Job.create(
                        "Writing " + file.getFileName(),
                        (ICoreRunnable)
                            monitor -> {
                              try {
                                ReportFormat.of(file).save(result, file);
                              } catch (InvalidInputException e) {
                                Ui.later(
                                    shell,
                                    () ->
                                        Ui.showError("The report was not written", e.getMessage()));
                              }
                            })
                    .schedule());
  }
}
