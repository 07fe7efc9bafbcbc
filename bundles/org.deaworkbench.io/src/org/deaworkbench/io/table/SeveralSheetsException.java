package org.deaworkbench.io.table;

import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** A workbook has tables on several sheets, and none was chosen. */
public final class SeveralSheetsException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final transient Path file;
  private final transient List<String> sheets;

  /** With the names of those sheets. */
  public SeveralSheetsException(Path file, List<String> sheets) {
    super(
        Message.of(file + " has tables on several sheets: " + String.join(", ", sheets) + ".")
            .advising("To choose one", ReadingOption.SHEET.set())
            .advising("To join another to it", ReadingOption.JOINED_SHEET.set()));
    this.file = file;
    this.sheets = List.copyOf(sheets);
  }

  /** The workbook, which may be one that is joined to the table. */
  public Path file() {
    return file;
  }

  /** The sheets that hold tables. */
  public List<String> sheets() {
    return sheets;
  }
}
