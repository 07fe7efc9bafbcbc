package org.deaworkbench.ui.internal.wizards;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.ImportAdvice;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.ui.internal.WorkbenchWording;

/** The study that a table gives, with what the user should know. It is made off the UI thread. */
record ImportedStudy(FilePage.Read read, StudyBuilder builder, List<String> warnings) {
  /**
   * Imports and validates.
   *
   * @param uses by the columns' positions; the source says which hold names and periods
   * @throws InvalidInputException with its remedies, if the study would have errors
   */
  static ImportedStudy of(FilePage.Read read, TableSource source, Map<Integer, ColumnUse> uses) {
    if (source.values(ReadingOption.PERIOD_COLUMN).size() > 1) {
      throw new InvalidInputException("Only one column can hold the periods.");
    }
    SourceTable table = read.table();
    TableImport plan = new TableImport(table);
    plan.numberUnits();
    for (Heading column : table.columns()) {
      ColumnUse use = uses.getOrDefault(column.index(), ColumnUse.NOT_IMPORTED);
      use.role().ifPresent(role -> plan.assign(column, column.name(), role));
      if (use.equals(ColumnUse.ATTRIBUTE)) {
        plan.keepAsAttribute(column);
      }
    }
    source.applyTo(plan, table);
    TableImport.Imported imported = plan.run("");
    Study study = imported.builder().study();
    if (Periods.of(study).size() > 1) {
      imported.builder().analysis("Malmquist index", StudyFactory.eINSTANCE.createMalmquist());
    }
    List<Problem> found = Validation.of(study);
    List<Problem> errors = found.stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new InvalidInputException(
          ImportAdvice.added(
              Message.of(
                  InvalidInputException.listing(errors.stream().map(Problem::message).toList())),
              errors,
              table,
              imported));
    }
    return new ImportedStudy(
        read,
        imported.builder(),
        Stream.concat(
                Message.in(WorkbenchWording.INSTANCE, imported.messages()).stream(),
                found.stream().map(Problem::message))
            .map(warning -> "Warning: " + warning)
            .toList());
  }
}
