package org.deaworkbench.io.report;

import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.io.internal.pdf.PdfReport;
import org.deaworkbench.io.internal.text.ReportParts;
import org.deaworkbench.model.AtomicFiles;
import org.deaworkbench.model.results.Result;

/**
 * The PDF report, followed by a page for each unit with its values beside its target and its peers.
 */
public final class UnitPages {
  private UnitPages() {}

  /**
   * Writes it to a file, atomically.
   *
   * @param onPage is run before each page; if it throws, the file stays as it was
   */
  public static void save(Result result, Path file, Runnable onPage) {
    save(result, false, file, onPage);
  }

  /** The same, with the appendix of a brief report if asked. */
  public static void save(Result result, boolean appendix, Path file, Runnable onPage) {
    AtomicFiles.write(
        file,
        out -> PdfReport.write(List.of(new ReportParts(result, appendix)), true, onPage, out));
  }
}
