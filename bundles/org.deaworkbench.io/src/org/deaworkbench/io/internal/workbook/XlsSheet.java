package org.deaworkbench.io.internal.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.deaworkbench.io.internal.grid.CellRange;

/** Makes cells of the records of one xls sheet, which may come in any order. */
final class XlsSheet {
  private final SSTRecord strings;
  private final DateStyles dateStyles;
  private final Map<Integer, List<CellValueRecordInterface>> rows = new TreeMap<>();
  private final List<FormulaRecord> formulas = new ArrayList<>();
  private final Map<FormulaRecord, String> formulaTexts = new HashMap<>();
  private final List<CellRangeAddress> merges = new ArrayList<>();
  private final BitSet hidden = new BitSet();

  XlsSheet(SSTRecord strings, DateStyles dateStyles) {
    this.strings = strings;
    this.dateStyles = dateStyles;
  }

  void take(Record record) {
    if (record instanceof CellValueRecordInterface cell) {
      rows.computeIfAbsent(cell.getRow(), row -> new ArrayList<>()).add(cell);
    }
    if (record instanceof FormulaRecord formula) {
      formulas.add(formula);
    } else if (record instanceof StringRecord text && !formulas.isEmpty()) {
      formulaTexts.put(formulas.get(formulas.size() - 1), text.getString());
    } else if (record instanceof RowRecord row) {
      hidden.set(row.getRowNumber(), row.getZeroHeight());
    } else if (record instanceof MergeCellsRecord areas) {
      for (int i = 0; i < areas.getNumAreas(); i++) {
        merges.add(areas.getAreaAt(i));
      }
    }
  }

  SheetCells cells(String file, String name) {
    SheetCells cells = new SheetCells(file, name);
    rows.forEach(
        (row, records) -> {
          cells.startRow(row + 1);
          records.forEach(record -> put(record, cells));
          cells.endRow(1, hidden.get(row));
        });
    for (CellRangeAddress area : merges) {
      cells.merge(
          new CellRange(
              area.getFirstRow() + 1,
              area.getLastRow() + 1,
              area.getFirstColumn(),
              area.getLastColumn()));
    }
    // LibreOffice asks for calculation even where it has stored the values.
    if (!cells.hasCalculatedFormula() && formulas.stream().anyMatch(FormulaRecord::isCalcOnLoad)) {
      cells.awaitCalculation();
    }
    return cells;
  }

  private void put(CellValueRecordInterface cell, SheetCells cells) {
    int column = Short.toUnsignedInt(cell.getColumn());
    if (cell instanceof NumberRecord number) {
      number(cell, number.getValue(), cells);
    } else if (cell instanceof LabelSSTRecord label) {
      cells.text(column, strings.getString(label.getSSTIndex()).getString());
    } else if (cell instanceof LabelRecord label) {
      cells.text(column, label.getValue());
    } else if (cell instanceof BoolErrRecord other) {
      cells.text(
          column,
          other.isError() ? error(other.getErrorValue()) : String.valueOf(other.getBooleanValue()));
    } else if (cell instanceof FormulaRecord formula) {
      switch (formula.getCachedResultTypeEnum()) {
        case NUMERIC -> {
          number(cell, formula.getValue(), cells);
          cells.formula(column, formula.getValue());
        }
        case BOOLEAN -> cells.text(column, String.valueOf(formula.getCachedBooleanValue()));
        case ERROR -> cells.text(column, error(formula.getCachedErrorValue()));
        default -> cells.text(column, formulaTexts.getOrDefault(formula, ""));
      }
    }
  }

  private void number(CellValueRecordInterface cell, double value, SheetCells cells) {
    int column = Short.toUnsignedInt(cell.getColumn());
    if (!dateStyles.put(Short.toUnsignedInt(cell.getXFIndex()), value, cells, column)) {
      cells.number(column, value);
    }
  }

  private static String error(int code) {
    return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR";
  }
}
