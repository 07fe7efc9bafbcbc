package org.deaworkbench.io.internal.report;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.internal.digits.Digits;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.FlagColumn;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.results.TextColumn;

/**
 * Writes a table as an array with an object on each line, which is easy to search and to compare.
 * The rows are nearly all of a large report, so they go straight into bytes.
 */
final class JsonRows {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final byte[] NULL = bytes("null");
  private static final byte[] TRUE = bytes("true");
  private static final byte[] FALSE = bytes("false");
  private static final byte[] BETWEEN_KEYS = bytes(", ");
  private static final byte[] AFTER_KEY = bytes(": ");

  private final OutputStream out;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int size;

  /** A column, with all that stands between the previous value and its own. */
  private record Field(byte[] opening, IntConsumer value) {}

  private JsonRows(OutputStream out) {
    this.out = out;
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
    try {
      new JsonRows(out).array(groups, rows);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void array(Map<String, List<Column>> groups, int rows) {
    List<Field> fields = new ArrayList<>();
    StringBuilder opening = new StringBuilder("\n  {");
    for (Map.Entry<String, List<Column>> group : groups.entrySet()) {
      boolean nested = group.getValue().get(0).getGroup() != null;
      opening.append(fields.isEmpty() ? "" : ", ").append(quoted(group.getKey())).append(": ");
      String separator = "{";
      for (Column column : nested ? group.getValue() : group.getValue().subList(0, 1)) {
        if (nested) {
          opening.append(separator).append(quoted(column.getKey())).append(": ");
        }
        fields.add(new Field(bytes(opening.toString()), valuesOf(column)));
        opening.setLength(0);
        separator = ", ";
      }
      opening.append(nested ? "}" : "");
    }
    byte[] closing = bytes(opening.append('}').toString());
    Field[] inOrder = fields.toArray(new Field[0]);
    put('[');
    for (int row = 0; row < rows; row++) {
      if (row > 0) {
        put(',');
      }
      row(inOrder, row);
      put(closing);
    }
    put(bytes(rows > 0 ? "\n ]" : "]"));
    drain();
  }

  private void row(Field[] fields, int row) {
    for (Field field : fields) {
      put(field.opening());
      field.value().accept(row);
    }
  }

  private IntConsumer valuesOf(Column column) {
    if (column instanceof NumberColumn numbers) {
      double[] values = numbers.getValues();
      return row -> number(values[row]);
    } else if (column instanceof FlagColumn flags) {
      return row -> put(flags.getValues().get(row) ? TRUE : FALSE);
    } else if (column instanceof SharesColumn shares) {
      return row -> shares(shares.getValues().get(row));
    }
    return row -> text(((TextColumn) column).getValues().get(row));
  }

  private void shares(Values values) {
    List<String> keys = values.keys();
    put('{');
    for (int i = 0; i < keys.size(); i++) {
      if (i > 0) {
        put(BETWEEN_KEYS);
      }
      string(keys.get(i));
      put(AFTER_KEY);
      number(values.at(i));
    }
    put('}');
  }

  private void text(String text) {
    if (text.isEmpty()) {
      put(NULL);
    } else {
      string(text);
    }
  }

  private void number(double value) {
    if (Double.isFinite(value)) {
      makeRoom(Digits.LONGEST);
      size = Digits.write(value, buffer, size);
    } else {
      put(NULL);
    }
  }

  private void string(String text) {
    if (needsEscapes(text)) {
      put(bytes(quoted(text)));
    } else {
      put('"');
      put(bytes(text));
      put('"');
    }
  }

  private void put(char sign) {
    makeRoom(1);
    buffer[size++] = (byte) sign;
  }

  private void put(byte[] bytes) {
    makeRoom(bytes.length);
    if (bytes.length > BUFFER_BYTES) {
      send(bytes, bytes.length);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
  }

  private void makeRoom(int bytes) {
    if (bytes > BUFFER_BYTES - size) {
      drain();
    }
  }

  private void drain() {
    send(buffer, size);
    size = 0;
  }

  private void send(byte[] bytes, int length) {
    try {
      out.write(bytes, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean needsEscapes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < ' ' || letter == '"' || letter == '\\' || letter == 0x2028 || letter == 0x2029) {
        return true;
      }
    }
    return false;
  }

  private static String quoted(String text) {
    return new JsonPrimitive(text).toString();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
