package org.deaworkbench.io.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.deaworkbench.model.InvalidInputException;

/** Reads a workbook of Excel 97 to 2003 from Apache POI's stream of records. */
final class XlsReader {
  private static final String TOO_OLD = "it is from Excel 95 or earlier. Save it as xlsx or CSV";

  private final RecordFactoryInputStream records;
  private final List<BoundSheetRecord> listed = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private final DateStyles dateStyles = new DateStyles();
  private SSTRecord strings = new SSTRecord();

  private XlsReader(InputStream in) {
    records = new RecordFactoryInputStream(in, false);
  }

  static List<Sheet> read(Path file) throws IOException {
    try (POIFSFileSystem container = open(file);
        InputStream in = workbook(container.getRoot())) {
      return new XlsReader(in).sheets(file.toString());
    } catch (EncryptedDocumentException e) {
      throw new IOException(Workbook.PROTECTED, e);
    } catch (InvalidInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Archive.damaged(e.getMessage(), e);
    }
  }

  private static POIFSFileSystem open(Path file) throws IOException {
    try {
      return new POIFSFileSystem(file.toFile(), true);
    } catch (IOException e) {
      throw Archive.damaged(e.getMessage(), e);
    }
  }

  private static InputStream workbook(DirectoryNode root) throws IOException {
    if (root.hasEntryCaseInsensitive("Workbook")) {
      return root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
    }
    throw new IOException(
        root.hasEntryCaseInsensitive("EncryptedPackage")
            ? Workbook.PROTECTED
            : root.hasEntryCaseInsensitive("Book")
                ? TOO_OLD
                : "it is an Office document, but no workbook");
  }

  private List<Sheet> sheets(String file) throws IOException {
    if (!(records.nextRecord() instanceof BOFRecord start)
        || start.getVersion() < BOFRecord.VERSION) {
      throw new IOException(TOO_OLD);
    }
    for (Record record = next(); !(record instanceof EOFRecord); record = next()) {
      readShared(record);
    }
    List<Sheet> sheets = new ArrayList<>();
    for (BoundSheetRecord entry : BoundSheetRecord.orderByBofPosition(listed)) {
      boolean hasCells =
          next() instanceof BOFRecord bof && bof.getType() == BOFRecord.TYPE_WORKSHEET;
      XlsSheet sheet = new XlsSheet(strings, dateStyles);
      // A chart on a sheet has its own start and end, and its own copy of the numbers.
      for (int depth = 1; depth > 0; ) {
        Record record = next();
        depth += record instanceof BOFRecord ? 1 : record instanceof EOFRecord ? -1 : 0;
        if (hasCells && depth == 1) {
          sheet.take(record);
        }
      }
      if (hasCells) {
        SheetCells cells = sheet.cells(file, entry.getSheetname());
        boolean visible = !entry.isHidden() && !entry.isVeryHidden();
        sheets.add(new Sheet(entry.getSheetname(), visible, rows -> cells));
      }
    }
    return sheets;
  }

  private Record next() {
    return Objects.requireNonNull(records.nextRecord(), "it ends too early");
  }

  private void readShared(Record record) {
    if (record instanceof BoundSheetRecord sheet) {
      listed.add(sheet);
    } else if (record instanceof SSTRecord table) {
      strings = table;
    } else if (record instanceof FormatRecord format) {
      formats.put(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      dateStyles.add(style.getFormatIndex(), formats);
    } else if (record instanceof DateWindow1904Record window) {
      dateStyles.countFrom1904(window.getWindowing() == 1);
    }
  }
}
