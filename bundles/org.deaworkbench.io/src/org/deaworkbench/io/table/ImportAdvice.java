package org.deaworkbench.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.Unit;

/** What to do about the errors of a study that was just imported, and whether that did harm. */
public final class ImportAdvice {
  private static final int MOST_COLUMNS = 6;

  private ImportAdvice() {}

  /** Other ways to read the table that may mend the errors. */
  public static Message added(
      Message message, List<Problem> errors, SourceTable table, TableImport.Imported imported) {
    Message advised = message;
    if (errors.stream()
        .anyMatch(
            error ->
                error.subject() instanceof Unit
                    && error.feature().equals(Optional.of(StudyPackage.Literals.ELEMENT__NAME)))) {
      advised =
          identifying(table, imported)
              .map(
                  columns ->
                      message.advising(
                          "To name the units by columns that tell them apart",
                          ReadingOption.NAME_COLUMNS.setTo(columns)))
              .orElse(message)
              .advising("If each row is a unit of its own", ReadingOption.NUMBER_REPEATS.set());
    }
    if (errors.stream().anyMatch(ImportAdvice::lacksComputedValue)) {
      advised = advised.advising("To leave out such rows", ReadingOption.SKIP_INCOMPLETE.set());
    }
    return advised;
  }

  /**
   * Whether a way to read the table keeps its rows: no range cuts through it, no unit is taken as
   * the header, and at least half are left unless conditions choose them.
   */
  public static boolean keepsRows(TableSource source, SourceTable table, int units) {
    boolean unitAsHeader =
        source.has(ReadingOption.HEADER_ROW)
            && table.frame(table.columns().get(0)).headerLooksLikeData();
    return !unitAsHeader
        && table.messages().stream().noneMatch(warning -> warning.advises(ReadingOption.CELLS))
        && (source.has(ReadingOption.ROW_CONDITION) || 2 * units >= table.rows());
  }

  private static boolean lacksComputedValue(Problem error) {
    return error.subject() instanceof Unit unit
        && error
            .factor()
            .filter(
                column ->
                    Definitions.isComputed(column)
                        && column.getRole() != Role.NONE
                        && Studies.value(unit, column).isEmpty())
            .isPresent();
  }

  /** One spare column, or the first with another. A column of numbers is likelier a measure. */
  private static Optional<String> identifying(SourceTable table, TableImport.Imported imported) {
    List<Heading> spare =
        table.columns().stream()
            .filter(
                column ->
                    !imported.factors().containsKey(column)
                        && (column.index() == 0 || !table.looksNumeric(column)))
            .limit(MOST_COLUMNS)
            .toList();
    return Stream.concat(
            spare.stream().map(List::of),
            spare.stream().skip(1).map(other -> List.of(spare.get(0), other)))
        .filter(columns -> tellApart(columns, table))
        .map(columns -> columns.stream().map(Heading::name).collect(Collectors.joining(",")))
        .findFirst();
  }

  private static boolean tellApart(List<Heading> columns, SourceTable table) {
    Set<List<String>> seen = new HashSet<>();
    return IntStream.range(0, table.rows())
        .mapToObj(row -> columns.stream().map(column -> table.cell(row, column)).toList())
        .allMatch(cells -> !cells.get(0).isEmpty() && seen.add(cells));
  }
}
