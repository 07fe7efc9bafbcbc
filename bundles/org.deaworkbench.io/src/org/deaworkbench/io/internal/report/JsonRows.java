package org.deaworkbench.io.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.FlagColumn;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.results.TextColumn;

/**
 * Writes a table as an array with an object on each line, which is easy to search and to compare.
 * The rows are nearly all of a large report, so they go straight into bytes, on all cores.
 */
final class JsonRows {
  private static final int BLOCK_ROWS = 256;
  private static final int BLOCKS_AT_ONCE = 8;

  private final Field[] fields;
  private final byte[] closing;

  /** A column, with all that stands between the previous value and its own. */
  private record Field(byte[] opening, ObjIntConsumer<JsonBytes> value) {}

  private JsonRows(Map<String, List<Column>> groups) {
    List<Field> found = new ArrayList<>();
    StringBuilder opening = new StringBuilder("\n  {");
    for (Map.Entry<String, List<Column>> group : groups.entrySet()) {
      boolean nested = group.getValue().get(0).getGroup() != null;
      opening
          .append(found.isEmpty() ? "" : ", ")
          .append(JsonBytes.quoted(group.getKey()))
          .append(": ");
      String separator = "{";
      for (Column column : nested ? group.getValue() : group.getValue().subList(0, 1)) {
        if (nested) {
          opening.append(separator).append(JsonBytes.quoted(column.getKey())).append(": ");
        }
        found.add(new Field(JsonBytes.encoded(opening.toString()), valuesOf(column)));
        opening.setLength(0);
        separator = ", ";
      }
      opening.append(nested ? "}" : "");
    }
    fields = found.toArray(new Field[0]);
    closing = JsonBytes.encoded(opening.append('}').toString());
  }

  /** The columns of a group make an object, in the place of the first of them. */
  static void write(List<Column> columns, int rows, OutputStream out) throws IOException {
    Map<String, List<Column>> groups = new LinkedHashMap<>();
    for (Column column : columns) {
      groups
          .computeIfAbsent(
              Objects.requireNonNullElse(column.getGroup(), column.getKey()),
              key -> new ArrayList<>())
          .add(column);
    }
    out.write('[');
    new JsonRows(groups).write(rows, out);
    out.write(JsonBytes.encoded(rows > 0 ? "\n ]" : "]"));
  }

  private void write(int rows, OutputStream out) throws IOException {
    JsonBytes[] blocks = new JsonBytes[BLOCKS_AT_ONCE];
    Arrays.setAll(blocks, unused -> new JsonBytes());
    for (int first = 0; first < rows; first += BLOCKS_AT_ONCE * BLOCK_ROWS) {
      int start = first;
      IntStream turn = IntStream.range(0, BLOCKS_AT_ONCE);
      (rows > BLOCKS_AT_ONCE * BLOCK_ROWS ? turn.parallel() : turn)
          .forEach(i -> fill(blocks[i], start + i * BLOCK_ROWS, rows));
      for (JsonBytes block : blocks) {
        block.moveTo(out);
      }
    }
  }

  private void fill(JsonBytes block, int first, int rows) {
    for (int row = first; row < Math.min(rows, first + BLOCK_ROWS); row++) {
      if (row > 0) {
        block.put(',');
      }
      for (Field field : fields) {
        block.put(field.opening());
        field.value().accept(block, row);
      }
      block.put(closing);
    }
  }

  private static ObjIntConsumer<JsonBytes> valuesOf(Column column) {
    if (column instanceof NumberColumn numbers) {
      double[] values = numbers.getValues();
      return (json, row) -> json.number(values[row]);
    } else if (column instanceof FlagColumn flags) {
      return (json, row) -> json.flag(flags.getValues().get(row));
    } else if (column instanceof SharesColumn shares) {
      return (json, row) -> json.shares(shares.getValues().get(row));
    }
    return (json, row) -> json.text(((TextColumn) column).getValues().get(row));
  }
}
