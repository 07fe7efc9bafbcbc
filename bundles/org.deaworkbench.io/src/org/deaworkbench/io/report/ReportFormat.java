package org.deaworkbench.io.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.deaworkbench.io.internal.pdf.PdfReport;
import org.deaworkbench.io.internal.report.CsvReport;
import org.deaworkbench.io.internal.report.HtmlReport;
import org.deaworkbench.io.internal.report.JsonReport;
import org.deaworkbench.io.internal.report.TextReport;
import org.deaworkbench.io.internal.report.WorkbookReport;
import org.deaworkbench.io.internal.text.ReportParts;
import org.deaworkbench.io.internal.text.SystemFonts;
import org.deaworkbench.model.AtomicFiles;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.results.Result;

/** The forms that a result can be written in. */
public enum ReportFormat {
  /** The conclusion and aligned columns, for a terminal. */
  TEXT("txt"),
  /** Everything, in full precision. */
  JSON("json"),
  /** A row for each unit, in full precision. */
  CSV("csv"),
  /** One page with charts, for the screen and for print. */
  HTML("html"),
  /** A workbook with a sheet for each table. */
  XLSX("xlsx"),
  /** The result as an EMF model, for other tools' models to refer to. */
  MODEL("dearesult"),
  /** Pages with charts, for print. */
  PDF("pdf");

  private final String extension;

  ReportFormat(String extension) {
    this.extension = extension;
  }

  /**
   * The format that a file's name asks for.
   *
   * @throws InvalidInputException if its ending is none of them
   */
  public static ReportFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format.extension))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    file
                        + ": a report's name must end in one of "
                        + Arrays.stream(values())
                            .map(format -> "." + format.extension)
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  /** The ending of its files, without the dot. */
  public String extension() {
    return extension;
  }

  /** What this machine keeps such a report from showing, as for lack of fonts. */
  public List<String> warnings(Result result) {
    if (this == PDF) {
      return PdfReport.warnings(result);
    }
    return this == HTML && !SystemFonts.areAvailable()
        ? List.of(SystemFonts.NONE_FOUND)
        : List.of();
  }

  /** Writes the report, in UTF-8 if it is text, and leaves the stream open. */
  public void write(Result result, OutputStream out) throws IOException {
    write(result, false, out);
  }

  /** The same, with the appendix that a brief report for readers otherwise leaves out, if asked. */
  public void write(Result result, boolean appendix, OutputStream out) throws IOException {
    ReportParts parts = new ReportParts(result, appendix);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    switch (this) {
      case JSON -> JsonReport.write(result, out);
      case HTML -> HtmlReport.write(List.of(parts), text);
      case XLSX -> WorkbookReport.write(result, out);
      case PDF -> PdfReport.write(List.of(parts), false, () -> {}, out);
      case MODEL -> DeaFiles.write(result, out);
      case CSV -> CsvReport.write(result, text);
      default -> TextReport.write(parts, text);
    }
    text.flush();
  }

  /** Writes the report to a file, atomically. */
  public void save(Result result, Path file) {
    save(result, false, file);
  }

  /** The same, with the appendix if asked. */
  public void save(Result result, boolean appendix, Path file) {
    AtomicFiles.write(
        file,
        out -> {
          if (this == CSV) {
            // Without the mark, Excel reads UTF-8 as a legacy code page.
            out.write("\ufeff".getBytes(StandardCharsets.UTF_8));
          }
          write(result, appendix, out);
        });
  }
}
