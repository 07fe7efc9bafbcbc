package org.deaworkbench.io.internal.report;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.output.StringBuilderWriter;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Figure;
import org.deaworkbench.model.results.FlagColumn;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;

/**
 * One object. The tables about units merge into {@code units}; any other is an array under its key.
 */
public final class JsonReport {
  private static final int ROWS_AT_ONCE = 2048;
  private static final int LINE_LENGTH = 1024;

  private JsonReport() {}

  public static void write(Result result, Writer out) throws IOException {
    write(result, new JsonWriter(out));
    out.write('\n');
  }

  private static void write(Result result, JsonWriter json) throws IOException {
    json.setIndent(" ");
    json.beginObject();
    json.name("analysis").value(result.getAnalysis());
    json.name("name").value(result.getTitle());
    json.name("solver").value(result.getSolver());
    strings(json.name("warnings"), result.getWarnings());
    strings(json.name("conclusion"), result.getConclusion());
    if (!result.getAssumptions().isEmpty()) {
      strings(json.name("assumptions"), result.getAssumptions());
    }
    json.name("settings").beginObject();
    for (Setting setting : result.getSettings()) {
      json.name(setting.getName()).value(setting.getValue());
    }
    json.endObject();
    figures(json, result.getFigures());
    List<Table> aboutUnits = Results.unitTables(result);
    rows(
        json.name("units"),
        Results.unitColumns(result),
        aboutUnits.isEmpty() ? 0 : Results.rows(aboutUnits.get(0)));
    for (Table table : result.getTables()) {
      if (!aboutUnits.contains(table)) {
        rows(json.name(table.getKey()), table.getColumns(), Results.rows(table));
      }
    }
    json.endObject().flush();
  }

  /** A key with a dot, such as {@code meanProductivity.after}, is an entry of a map. */
  private static void figures(JsonWriter json, List<Figure> figures) throws IOException {
    Map<String, List<Figure>> fields =
        figures.stream()
            .collect(
                Collectors.groupingBy(
                    figure -> StringUtils.substringBefore(figure.getKey(), '.'),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (Map.Entry<String, List<Figure>> field : fields.entrySet()) {
      Figure first = field.getValue().get(0);
      json.name(field.getKey());
      if (first.getKey().equals(field.getKey())) {
        number(json, first.getValue());
        continue;
      }
      json.beginObject();
      for (Figure entry : field.getValue()) {
        number(json.name(StringUtils.substringAfter(entry.getKey(), '.')), entry.getValue());
      }
      json.endObject();
    }
  }

  private static void rows(JsonWriter json, List<Column> columns, int rows) throws IOException {
    Map<String, List<Column>> fields = new LinkedHashMap<>();
    columns.forEach(
        column ->
            fields
                .computeIfAbsent(
                    Objects.requireNonNullElse(column.getGroup(), column.getKey()),
                    key -> new ArrayList<>())
                .add(column));
    json.beginArray();
    // Writing numbers takes longer than finding them, so a large table is shared among the cores.
    for (int from = 0; from < rows; from += ROWS_AT_ONCE) {
      IntStream batch = IntStream.range(from, Math.min(rows, from + ROWS_AT_ONCE));
      for (String line :
          (rows > ROWS_AT_ONCE ? batch.parallel() : batch)
              .mapToObj(row -> line(fields, row))
              .toList()) {
        json.jsonValue(line);
      }
    }
    json.endArray();
  }

  /** A row on one line is easy to search and to compare. */
  private static String line(Map<String, List<Column>> fields, int row) {
    Writer text = new StringBuilderWriter(LINE_LENGTH);
    try (JsonWriter json = new JsonWriter(text)) {
      json.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
      json.beginObject();
      for (Map.Entry<String, List<Column>> field : fields.entrySet()) {
        field(json.name(field.getKey()), field.getValue(), row);
      }
      json.endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void field(JsonWriter json, List<Column> columns, int row) throws IOException {
    if (columns.get(0).getGroup() == null) {
      value(json, columns.get(0), row);
      return;
    }
    json.beginObject();
    for (Column column : columns) {
      value(json.name(column.getKey()), column, row);
    }
    json.endObject();
  }

  private static void value(JsonWriter json, Column column, int row) throws IOException {
    if (column instanceof NumberColumn numbers) {
      number(json, numbers.getValues()[row]);
    } else if (column instanceof FlagColumn flags) {
      json.value(flags.getValues().get(row));
    } else if (column instanceof SharesColumn shares) {
      Values values = shares.getValues().get(row);
      json.beginObject();
      for (int i = 0; i < values.keys().size(); i++) {
        number(json.name(values.keys().get(i)), values.at(i));
      }
      json.endObject();
    } else {
      String text = ((TextColumn) column).getValues().get(row);
      json.value(text.isEmpty() ? null : text);
    }
  }

  private static void number(JsonWriter json, double value) throws IOException {
    json.jsonValue(Double.isFinite(value) ? Decimals.exact(value) : null);
  }

  private static void strings(JsonWriter json, List<String> strings) throws IOException {
    json.beginArray();
    for (String string : strings) {
      json.value(string);
    }
    json.endArray();
  }
}
