package org.deaworkbench.io.report;

import java.nio.file.Path;
import org.deaworkbench.io.internal.pdf.PdfReport;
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
    AtomicFiles.write(file, out -> PdfReport.write(result, true, onPage, out));
  }
}
