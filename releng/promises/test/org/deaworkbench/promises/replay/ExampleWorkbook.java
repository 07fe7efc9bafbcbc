package org.deaworkbench.promises.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A workbook with several example tables as its sheets, made anew so that no binary is committed.
 */
final class ExampleWorkbook {
  private static final List<String> SHEETS = List.of("farms", "shops", "shops-by-year");

  private ExampleWorkbook() {}

  static void write(Path inputs, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "promises", "1.0")) {
      for (String name : SHEETS) {
        fill(workbook.newWorksheet(name), OutputFiles.csvRows(inputs.resolve(name + ".csv")));
      }
    }
  }

  private static void fill(Worksheet sheet, List<List<String>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        String cell = rows.get(row).get(column);
        if (OutputFiles.isNumber(cell)) {
          sheet.value(row, column, Double.valueOf(cell));
        } else {
          sheet.value(row, column, cell);
        }
      }
    }
  }
}
