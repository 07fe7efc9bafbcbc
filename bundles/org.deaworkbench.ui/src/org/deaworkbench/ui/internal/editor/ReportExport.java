package org.deaworkbench.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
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
  private static final List<ReportFormat> FORMATS =
      List.of(
          ReportFormat.XLSX,
          ReportFormat.HTML,
          ReportFormat.CSV,
          ReportFormat.JSON,
          ReportFormat.MODEL);
  private static final List<String> KINDS =
      List.of(
          "Excel workbook (.xlsx)",
          "Web page (.html)",
          "Table (.csv)",
          "Data (.json)",
          "EMF model (.dearesult)");

  private ReportExport() {}

  static void ask(Shell shell, Path study, Result result) {
    String name =
        StudyFiles.stem(study) + " - " + result.getTitle().replaceAll("[\\\\/:*?\"<>|.]", " ");
    StudyFiles.askWhereToSave(
            shell,
            study.resolveSibling(name),
            FORMATS.stream().map(format -> "." + format.extension()).toList(),
            KINDS)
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
