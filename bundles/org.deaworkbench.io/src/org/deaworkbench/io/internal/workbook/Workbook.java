package org.deaworkbench.io.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** An open workbook. Only stored values are read, never formulas or links. */
public interface Workbook extends Closeable {
  /** Why an encrypted workbook can't be read. */
  String PROTECTED = "it is protected by a password. Save a copy without one";

  /** At least one, in the workbook's order. */
  List<Sheet> sheets();

  /** Opens an xlsx or an ods file, told apart by its parts. */
  static Workbook ofZip(Path file) throws IOException {
    Archive archive = Archive.open(file);
    try {
      return archive.has(OdsReader.CONTENT)
          ? withSheets(OdsReader.read(archive, file.toString()), archive)
          : withSheets(XlsxReader.read(archive, file.toString()), archive);
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  /** Opens an xls file. No other kind of file loads Apache POI. */
  static Workbook ofXls(Path file) throws IOException {
    return withSheets(XlsReader.read(file), () -> {});
  }

  private static Workbook withSheets(List<Sheet> sheets, Closeable source) throws IOException {
    if (sheets.isEmpty()) {
      throw new IOException("it has no sheet of cells");
    }
    return new Workbook() {
      @Override
      public List<Sheet> sheets() {
        return sheets;
      }

      @Override
      public void close() throws IOException {
        source.close();
      }
    };
  }
}
