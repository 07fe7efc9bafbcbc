package org.deaworkbench.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.text.TextGrid;
import org.deaworkbench.io.internal.workbook.Sheet;
import org.deaworkbench.io.internal.workbook.Workbook;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Remedy;

/** Tells a file's kind from its first bytes, since names often mislead, and picks its reader. */
final class FileKind {
  private static final int SIGNATURE_BYTES = 400;

  private FileKind() {}

  static Grid read(Path file, TableOptions options) throws IOException {
    if (options.content().isEmpty() && Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (options.content().isEmpty() && Files.isRegularFile(file)) {
      String start;
      try (InputStream in = Files.newInputStream(file)) {
        start = new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
      }
      boolean zipped = start.startsWith("PK\3\4");
      if (zipped || start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
        try (Workbook workbook = zipped ? Workbook.ofZip(file) : Workbook.ofXls(file)) {
          return sheet(workbook.sheets(), file, options);
        }
      }
      refuseOtherFormats(file, start);
    }
    if (options.sheet().isPresent()) {
      throw new InvalidInputException(
          Message.of(file + " is a text file, which has no sheets.")
              .advising("To read it", ReadingOption.SHEET.clear()));
    }
    return TextGrid.read(
        options.content().isPresent() ? options.content().get() : Files.readAllBytes(file),
        file.toString(),
        options.encoding(),
        options.delimiter(),
        options.expectedWords());
  }

  private static Grid sheet(List<Sheet> sheets, Path file, TableOptions options)
      throws IOException {
    Sheet sheet =
        options.sheet().isPresent()
            ? Names.find(options.sheet().get(), sheets, Sheet::name, "sheet", file.toString())
            : withTable(sheets, file);
    return sheet.read(
        sheets.size() == 1 ? file.toString() : file + ", sheet '" + sheet.name() + "'",
        Stream.concat(Stream.of(sheet), sheets.stream().filter(other -> other != sheet))
            .map(Sheet::name)
            .toList());
  }

  /** The one visible sheet that holds a table. With several, the user must choose. */
  private static Sheet withTable(List<Sheet> sheets, Path file) throws IOException {
    List<Sheet> candidates = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheets.size() > 1 && sheet.showsTable()) {
        candidates.add(sheet);
      }
    }
    if (candidates.size() > 1) {
      throw new SeveralSheetsException(file, candidates.stream().map(Sheet::name).toList());
    }
    return candidates.isEmpty() ? sheets.get(0) : candidates.get(0);
  }

  private static void refuseOtherFormats(Path file, String start) {
    // Before Stata 13, a file starts with its version, its byte order, a 1 and a 0.
    if (start.matches("(?s)(<stata_dta>|[f-s][\\x01\\x02]\\x01\\x00).*")) {
      throw new InvalidInputException(
          file
              + " is a Stata data file. In Stata, write it as a table with: export delimited using"
              + " data.csv");
    }
    if (start.contains("urn:dea-workbench:")) {
      throw new InvalidInputException(
          Message.of(file + " is a study, not a table.")
              .advising("To run it", new Remedy.OpenStudy(file)));
    }
    if (start.stripLeading().matches("(?is)<(\\?xml|!doctype|html|table).*")) {
      throw new InvalidInputException(
          file
              + " is an XML or web page, not a table. Open it in your spreadsheet program, choose"
              + " File > Save As, and pick Excel Workbook (.xlsx) or CSV.");
    }
  }
}
