package org.deaworkbench.ui.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.deaworkbench.io.report.ReportFormat;
import org.deaworkbench.io.report.StudyReport;
import org.deaworkbench.io.report.UnitPages;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Runs;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.export.ExportDialog.Kind;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Writes a result as a report that the user chooses, and offers to open it. */
public final class ReportExport {
  private static final Kind PDF = kind("Document for print", ReportFormat.PDF);
  private static final Kind HTML = kind("Web page", ReportFormat.HTML);
  private static final List<Kind> KINDS =
      List.of(
          kind("Excel workbook", ReportFormat.XLSX),
          PDF,
          HTML,
          kind("Table", ReportFormat.CSV),
          kind("Data", ReportFormat.JSON),
          kind("EMF model", ReportFormat.MODEL));

  private final Shell shell;
  private final Result result;
  private boolean unitPages;
  private boolean appendix;

  private ReportExport(Shell shell, Result result) {
    this.shell = shell;
    this.result = result;
  }

  /** The suggestion has no ending. */
  public static void ask(Shell shell, Path suggestion, Result result) {
    new ReportExport(shell, result).ask(suggestion);
  }

  /** One report of all analyses, if each has a result that matches the study. */
  public static void askForAll(Shell shell, Path suggestion, Session session) {
    Runs runs = session.runs();
    List<Analysis> analyses = session.study().getAnalyses();
    List<String> lacking =
        analyses.stream()
            .filter(analysis -> runs.result(analysis).isEmpty() || runs.isStale(analysis))
            .map(analysis -> "'" + Labels.text(analysis) + "'")
            .toList();
    if (analyses.isEmpty() || !lacking.isEmpty()) {
      MessageDialog.openInformation(
          shell,
          "Export",
          Ui.literal(
              "Choose Run All first, so that the report matches the study."
                  + (lacking.isEmpty()
                      ? ""
                      : " There is no current result of " + String.join(", ", lacking) + ".")));
      return;
    }
    List<Result> results =
        analyses.stream().map(analysis -> runs.result(analysis).orElseThrow()).toList();
    new ExportDialog(
            shell, "Export", List.of(PDF, HTML, kind("Data", ReportFormat.JSON)), suggestion)
        .ask()
        .ifPresent(
            file ->
                Job.create(
                        "Writing " + file.getFileName(),
                        (ICoreRunnable)
                            monitor ->
                                write(
                                    shell,
                                    results,
                                    file,
                                    () -> StudyReport.save(results, false, file)))
                    .schedule());
  }

  private void ask(Path suggestion) {
    new ExportDialog(shell, "Export", KINDS, suggestion) {
      @Override
      Consumer<Kind> addOptions(Composite area) {
        Button whole = box(area, "Add the &appendix, with all tables and charts");
        whole.addListener(SWT.Selection, event -> appendix = whole.getSelection());
        Button pages = box(area, "Add a &page for each unit (PDF only)");
        pages.addListener(SWT.Selection, event -> unitPages = pages.getSelection());
        return kind -> {
          // The other kinds of file, and the other results, leave nothing out.
          whole.setEnabled(result.isBrief() && (kind == PDF || kind == HTML));
          whole.setSelection(appendix || !whole.getEnabled());
          pages.setEnabled(kind == PDF);
        };
      }
    }.ask()
        .ifPresent(
            file ->
                Job.create(
                        "Writing " + file.getFileName(),
                        (ICoreRunnable) monitor -> write(file, monitor))
                    .schedule());
  }

  private void write(Path file, IProgressMonitor monitor) {
    write(
        shell,
        List.of(result),
        file,
        () -> {
          if (unitPages && PDF.ends(file.toString())) {
            UnitPages.save(result, appendix, file, SubMonitor.convert(monitor)::checkCanceled);
          } else {
            ReportFormat.of(file).save(result, appendix, file);
          }
        });
  }

  private static void write(Shell shell, List<Result> results, Path file, Runnable saving) {
    try {
      saving.run();
      List<String> warnings =
          results.stream()
              .flatMap(each -> ReportFormat.of(file).warnings(each).stream())
              .distinct()
              .toList();
      Ui.later(shell, () -> offerToOpen(shell, file, warnings));
    } catch (InvalidInputException e) {
      Ui.later(shell, () -> Ui.showError("The report was not written", e.getMessage()));
    }
  }

  private static void offerToOpen(Shell shell, Path file, List<String> warnings) {
    int answer =
        MessageDialog.open(
            MessageDialog.INFORMATION,
            shell,
            "The report is written",
            Ui.literal((file + "\n\n" + String.join("\n", warnings)).strip()),
            SWT.NONE,
            "Open",
            "Close");
    if (answer == 0 && !Program.launch(file.toString())) {
      Ui.showError(
          "The report was not opened",
          "No program on this machine opens such a file. It is at " + file + ".");
    }
  }

  private static Button box(Composite area, String text) {
    new Label(area, SWT.NONE);
    Button box = Ui.wrapping(new Button(area, SWT.CHECK), 2);
    box.setText(text);
    return box;
  }

  private static Kind kind(String name, ReportFormat format) {
    return new Kind(name, "." + format.extension());
  }
}
