package org.deaworkbench.io.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.grid.Letters;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.io.internal.text.FormulaColumns;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.internal.formula.FormulaParser;
import org.deaworkbench.model.internal.formula.Operation;
import org.deaworkbench.model.internal.formula.Term;
import org.deaworkbench.model.internal.formula.TermText;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.dhatim.fastexcel.Worksheet;

/**
 * The formulas after an analysis as a spreadsheet's own, so that an auditor can follow and change
 * them. They are written from the parsed terms, so no text of a user becomes a formula. A value
 * that does not exist is #N/A.
 */
final class FormulaSheet {
  static final String CONTENTS =
      "Formulas: The same as live formulas, with all that they use. Its sums follow a change in any"
          + " cell, but the scores and pc1 do not.";

  private static final int FLUSHED_ROWS = 1000;
  private static final int NAME_WIDTH = 28;
  private static final int NUMBER_WIDTH = 16;

  /** Their numbers in AGGREGATE, which can pass over the cells that have no value. */
  private static final Map<Operation, Integer> AGGREGATES =
      Map.of(Operation.SUM, 9, Operation.MEAN, 1, Operation.MEDIAN, 12);

  private final FormulaColumns calculation;
  private final UnitRows units;
  private final List<NumberColumn> columns;
  private final Optional<ColumnText> previousPeriods;
  private final int firstNumber;

  /** The result's rows in the sheet's order, where each period of a panel is one block. */
  private final List<int[]> blocks;

  /** The sheet's row for each of the result's, from 0. */
  private final int[] lines;

  private final Map<NumberColumn, Term> terms = new HashMap<>();
  private final Map<Term, NumberColumn> given = new IdentityHashMap<>();

  FormulaSheet(Result result) {
    calculation = new FormulaColumns(result);
    units = new UnitRows(result);
    columns =
        Stream.concat(
                calculation.workings().stream()
                    .sorted(Comparator.comparing(column -> column.getFormula() != null)),
                calculation.formulas().stream())
            .toList();
    columns.stream()
        .filter(column -> column.getFormula() != null)
        .forEach(column -> terms.put(column, FormulaParser.parse(column.getFormula())));
    previousPeriods = Results.column(result, Results.PREVIOUS_PERIOD).map(ColumnText::new);
    firstNumber =
        IntStream.range(0, units.size()).allMatch(row -> units.period(row).isEmpty()) ? 1 : 2;
    boolean recur =
        IntStream.range(0, units.size()).mapToObj(units::name).distinct().count() < units.size();
    blocks =
        IntStream.range(0, units.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> recur ? units.period(row) : "", LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(rows -> rows.stream().mapToInt(Integer::intValue).toArray())
            .toList();
    lines = new int[units.size()];
    int[] order = blocks.stream().flatMapToInt(Arrays::stream).toArray();
    IntStream.range(0, order.length).forEach(place -> lines[order[place]] = place + 1);
  }

  /** Its ranges must lie on one sheet. */
  static boolean suits(Result result) {
    return !new FormulaColumns(result).formulas().isEmpty()
        && Results.rows(Results.unitTables(result).get(0)) < Worksheet.MAX_ROWS;
  }

  void write(Worksheet sheet) throws IOException {
    writeHeadings(sheet);
    List<String> formats =
        columns.stream()
            .map(column -> WorkbookReport.format(column, new ColumnText(column).decimals()))
            .toList();
    for (int[] block : blocks) {
      for (int row : block) {
        WorkbookReport.text(sheet, lines[row], 0, units.name(row));
        WorkbookReport.text(sheet, lines[row], 1, units.period(row));
        for (int i = 0; i < columns.size(); i++) {
          writeCell(sheet, i, row, block);
          sheet.style(lines[row], firstNumber + i).format(formats.get(i)).set();
        }
        if (lines[row] % FLUSHED_ROWS == 0) {
          sheet.flush();
        }
      }
    }
    sheet.finish();
  }

  private void writeHeadings(Worksheet sheet) {
    WorkbookReport.fitPrintToWidth(sheet);
    sheet.pageOrientation("landscape");
    sheet.freezePane(firstNumber, 1);
    List<String> headings =
        Stream.concat(
                Stream.of("Unit", "Period").limit(firstNumber),
                columns.stream().map(NumberColumn::getKey))
            .toList();
    for (int i = 0; i < headings.size(); i++) {
      sheet.width(i, i == 0 ? NAME_WIDTH : NUMBER_WIDTH);
      WorkbookReport.text(sheet, 0, i, headings.get(i));
      sheet
          .style(0, i)
          .bold()
          .wrapText(true)
          .fillColor(WorkbookReport.HEADER_FILL)
          .horizontalAlignment(i < firstNumber ? "left" : "right")
          .set();
    }
  }

  private void writeCell(Worksheet sheet, int position, int row, int[] block) {
    NumberColumn column = columns.get(position);
    double value = column.getValues()[row];
    Optional<String> formula =
        Optional.ofNullable(terms.get(column))
            .flatMap(
                term ->
                    term instanceof Term.Call call
                            && call.operation().spansRows()
                            && calculation.workings().contains(column)
                        ? spanning(call, column, row, block)
                        : Optional.of(ofRow(term, row)));
    if (formula.isPresent() || Double.isNaN(value)) {
      // The library writes a formula into its XML as it is.
      sheet.formula(
          lines[row], firstNumber + position, formula.orElse("NA()").replace("<", "&lt;"));
    } else {
      sheet.value(lines[row], firstNumber + position, value);
    }
  }

  /** Empty where the value is to be written as it is. */
  private Optional<String> spanning(Term.Call call, NumberColumn column, int row, int[] block) {
    NumberColumn argument = columnOf(call.arguments().get(0));
    if (call.operation() == Operation.PREVIOUS) {
      String period = previousPeriods.map(periods -> periods.shown(row)).orElse("");
      return units.find(units.name(row) + " (" + period + ")").stream()
          .mapToObj(earlier -> cell(argument, earlier))
          .findFirst();
    } else if (call.operation() == Operation.PC1 || Double.isNaN(column.getValues()[row])) {
      return Optional.empty();
    } else if (row != block[0]) {
      // A sum in every row would take the square of the rows to recalculate.
      return Optional.of(cell(column, block[0]));
    }
    String range = cell(argument, block[0]) + ":" + cell(argument, block[block.length - 1]);
    return Optional.of(
        Arrays.stream(block).anyMatch(member -> Double.isNaN(argument.getValues()[member]))
            ? "_xlfn.AGGREGATE(" + AGGREGATES.get(call.operation()) + ",6," + range + ")"
            : (call.operation() == Operation.MEAN ? "AVERAGE" : call.operation().name())
                + "("
                + range
                + ")");
  }

  private String ofRow(Term term, int row) {
    return TermText.of(term, part -> inSheet(part, row));
  }

  private Optional<String> inSheet(Term part, int row) {
    if (FormulaColumns.isGiven(part)) {
      return Optional.of(cell(columnOf(part), row));
    } else if (part instanceof Term.Constant constant) {
      return Optional.of(Decimals.exact(constant.value()));
    }
    Term.Call call = (Term.Call) part;
    Operation operation = call.operation();
    if (!operation.isFunction() && !operation.isComparison()) {
      return Optional.empty();
    }
    List<String> arguments =
        new ArrayList<>(call.arguments().stream().map(argument -> ofRow(argument, row)).toList());
    if (operation.isComparison()) {
      // A spreadsheet's TRUE is not 1 in a sum, or in another comparison.
      return Optional.of("N(" + String.join(operation.symbol(), arguments) + ")");
    } else if (operation == Operation.ROUND && arguments.size() == 1) {
      arguments.add("0");
    }
    return Optional.of(operation.name() + "(" + String.join(",", arguments) + ")");
  }

  private NumberColumn columnOf(Term part) {
    return given.computeIfAbsent(part, first -> calculation.of(part).orElseThrow());
  }

  private String cell(NumberColumn column, int row) {
    return Letters.of(firstNumber + columns.indexOf(column)) + (lines[row] + 1);
  }
}
