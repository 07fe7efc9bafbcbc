package org.deaworkbench.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.text.TextGrid;
import org.deaworkbench.io.internal.workbook.WorkbookGrid;
import org.deaworkbench.model.InvalidInputException;

/** Tells a file's kind from its first bytes, since names often mislead, and picks its reader. */
final class FileKind {
  private static final int SIGNATURE_BYTES = 400;

  private FileKind() {}

  static Grid read(Path file, TableOptions options) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (Files.isRegularFile(file)) {
      String start;
      try (InputStream in = Files.newInputStream(file)) {
        start = new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
      }
      refuseOtherFormats(file, start);
      if (start.startsWith("PK\3\4")) {
        return WorkbookGrid.read(file, options);
      }
    }
    if (options.sheet().isPresent()) {
      throw new InvalidInputException(
          file + " is a text file, which has no sheets. Leave out --sheet.");
    }
    return TextGrid.read(file, options.encoding(), options.delimiter());
  }

  private static void refuseOtherFormats(Path file, String start) {
    String advice =
        " Open it in your spreadsheet program, choose File > Save As, and pick Excel Workbook"
            + " (.xlsx) or CSV.";
    if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw new InvalidInputException(
          file + " is an old Excel file (.xls), or is protected by a password." + advice);
    }
    if (start.startsWith("PK") && start.contains("opendocument")) {
      throw new InvalidInputException(file + " is an OpenDocument file (.ods)." + advice);
    }
    if (start.contains("urn:dea-workbench:")) {
      throw new InvalidInputException(
          file + " is a study, not a table. Run it with: dea run " + file);
    }
    if (start.stripLeading().matches("(?is)<(\\?xml|!doctype|html|table).*")) {
      throw new InvalidInputException(file + " is an XML or web page, not a table." + advice);
    }
  }
}
