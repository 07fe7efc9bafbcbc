package org.deaworkbench.io.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.io.internal.pdf.PdfReport;
import org.deaworkbench.io.internal.report.HtmlReport;
import org.deaworkbench.io.internal.text.ReportParts;
import org.deaworkbench.model.AtomicFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.results.Result;

/** One report with the results of several analyses, one after the other. */
public final class StudyReport {
  /** The other formats hold one result. */
  public static final List<ReportFormat> FORMATS =
      List.of(ReportFormat.PDF, ReportFormat.HTML, ReportFormat.JSON, ReportFormat.TEXT);

  private StudyReport() {}

  /**
   * The format that a file's name asks for.
   *
   * @throws InvalidInputException if that holds only one result
   */
  public static ReportFormat formatOf(Path file) {
    if (!FORMATS.contains(ReportFormat.of(file))) {
      throw new InvalidInputException(
          file + ": a report of a whole study must end in .pdf, .html, .json or .txt.");
    }
    return ReportFormat.of(file);
  }

  /** Writes at least one result to a file, atomically. */
  public static void save(List<Result> results, boolean appendix, Path file) {
    ReportFormat format = formatOf(file);
    AtomicFiles.write(file, out -> write(results, appendix, format, out));
  }

  /** In JSON, it is an array of the results. */
  public static void write(
      List<Result> results, boolean appendix, ReportFormat format, OutputStream out)
      throws IOException {
    List<ReportParts> parts =
        results.stream().map(result -> new ReportParts(result, appendix)).toList();
    if (format == ReportFormat.PDF) {
      PdfReport.write(parts, false, () -> {}, out);
    } else if (format == ReportFormat.HTML) {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      HtmlReport.write(parts, text);
      text.flush();
    } else {
      boolean json = format == ReportFormat.JSON;
      for (int i = 0; i < results.size(); i++) {
        out.write(
            (json ? i == 0 ? "[\n" : ",\n" : i == 0 ? "" : "\n\n")
                .getBytes(StandardCharsets.UTF_8));
        format.write(results.get(i), appendix, out);
      }
      out.write((json ? "]\n" : "").getBytes(StandardCharsets.UTF_8));
    }
  }
}
