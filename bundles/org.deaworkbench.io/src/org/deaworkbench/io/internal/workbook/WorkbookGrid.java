package org.deaworkbench.io.internal.workbook;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.io.table.SeveralSheetsException;
import org.deaworkbench.io.table.TableOptions;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads one sheet of an xlsx workbook: stored values only, never formulas or links. */
public final class WorkbookGrid {
  private static final Pattern DATE_FORMAT =
      Pattern.compile("(?i).*(yy|dd|d[-/. ]m|m[-/. ]d|mmm|h:mm).*");

  private WorkbookGrid() {}

  public static Grid read(Path file, TableOptions options) throws IOException {
    boolean styled = inspect(file);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true))) {
      List<Sheet> sheets = workbook.getSheets().toList();
      Sheet sheet =
          options.sheet().isPresent()
              ? Names.find(options.sheet().get(), sheets, Sheet::getName, "sheet", file.toString())
              : withTable(sheets, file);
      String place =
          sheets.size() == 1 ? file.toString() : file + ", sheet '" + sheet.getName() + "'";
      List<Line> lines = new ArrayList<>();
      try (Stream<Row> rows = sheet.openStream()) {
        rows.forEach(row -> Grid.append(lines, line(row), place));
      }
      List<String> names =
          Stream.concat(Stream.of(sheet), sheets.stream().filter(other -> other != sheet))
              .map(Sheet::getName)
              .toList();
      return new Grid(place, lines, Optional.empty(), names, List.of());
    } catch (InvalidInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InvalidInputException(
          file
              + " is not a readable xlsx workbook ("
              + ExceptionUtils.getRootCause(e).getMessage()
              + ").",
          e);
    }
  }

  /** Refuses a workbook that unpacks past the limit, and says whether it has cell formats. */
  private static boolean inspect(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long declared = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        declared += Math.min(Math.max(0, entry.getSize()), SizeLimits.BYTES + 1);
      }
      if (declared > SizeLimits.BYTES) {
        throw new IOException(
            "it unpacks to more than the limit of "
                + Decimals.readable(SizeLimits.BYTES)
                + " bytes");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          in.skipNBytes(entry.getSize());
          if (in.read() >= 0) {
            throw new ZipException("a part is larger than it says");
          }
        }
      }
      return zip.getEntry("xl/styles.xml") != null;
    } catch (ZipException | EOFException e) {
      throw new IOException("it is a damaged workbook (" + e.getMessage() + ")", e);
    }
  }

  /** The one visible sheet that holds a table. With several, the user must choose. */
  private static Sheet withTable(List<Sheet> sheets, Path file) throws IOException {
    List<Sheet> candidates = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheets.size() > 1 && sheet.getVisibility() == SheetVisibility.VISIBLE) {
        try (Stream<Row> rows = sheet.openStream()) {
          if (rows.limit(1000).filter(row -> line(row).filled() > 1).limit(2).count() == 2) {
            candidates.add(sheet);
          }
        }
      }
    }
    if (candidates.size() > 1) {
      throw new SeveralSheetsException(file, candidates.stream().map(Sheet::getName).toList());
    }
    return candidates.isEmpty() ? sheets.get(0) : candidates.get(0);
  }

  private static Line line(Row row) {
    List<String> cells = new ArrayList<>();
    BitSet stored = new BitSet();
    for (Cell cell : row) {
      if (cell == null) {
        cells.add("");
        continue;
      }
      Object value =
          Objects.requireNonNullElse(
              cell.getValue(), cell.getFormula() == null ? "" : "#NOT CALCULATED");
      if (value instanceof BigDecimal && isDate(cell)) {
        cells.add(
            cell.getType() == CellType.NUMBER
                ? cell.asDate().toLocalDate().toString()
                : "date " + value);
      } else if (value instanceof BigDecimal number) {
        stored.set(cells.size());
        cells.add(Decimals.exact(number.doubleValue()));
      } else {
        cells.add(value.toString());
      }
    }
    return Line.of(row.getRowNum(), cells, stored);
  }

  /** Excel turns an entry such as 1.5 into a date; its serial number must not pass as the value. */
  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null
        && format.length() < 100
        && !format.contains("#")
        && !format.contains("0.0")
        && DATE_FORMAT.matcher(format).matches();
  }
}
