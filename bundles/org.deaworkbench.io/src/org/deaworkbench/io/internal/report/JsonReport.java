package org.deaworkbench.io.internal.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Figure;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.Table;

/**
 * One object. The tables about units merge into {@code units}; any other is an array under its key.
 */
public final class JsonReport {
  private JsonReport() {}

  public static void write(Result result, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    write(result, new JsonWriter(text), out);
    text.write('\n');
    text.flush();
  }

  private static void write(Result result, JsonWriter json, OutputStream out) throws IOException {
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
    figures(json, result.getFigures(), 0);
    List<Table> aboutUnits = Results.unitTables(result);
    rows(
        json.name("units"),
        Results.unitColumns(result),
        aboutUnits.isEmpty() ? 0 : Results.rows(aboutUnits.get(0)),
        out);
    for (Table table : result.getTables()) {
      if (!aboutUnits.contains(table)) {
        rows(json.name(table.getKey()), table.getColumns(), Results.rows(table), out);
      }
    }
    json.endObject().flush();
  }

  /** Writes the figures whose paths agree in their first {@code depth} names. */
  private static void figures(JsonWriter json, List<Figure> figures, int depth) throws IOException {
    Map<String, List<Figure>> fields =
        figures.stream()
            .filter(figure -> path(figure).size() > depth)
            .collect(
                Collectors.groupingBy(
                    figure -> path(figure).get(depth), LinkedHashMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Figure>> field : fields.entrySet()) {
      Figure first = field.getValue().get(0);
      json.name(field.getKey());
      if (path(first).size() > depth + 1) {
        figures(json.beginObject(), field.getValue(), depth + 1);
        json.endObject();
      } else if (first.getText() != null) {
        json.value(first.getText());
      } else {
        number(json, first.getValue());
      }
    }
  }

  /** A key with a dot, such as {@code meanProductivity.after}, is an entry of a map. */
  private static List<String> path(Figure figure) {
    return figure.getPath().isEmpty() ? List.of(figure.getKey().split("\\.", 2)) : figure.getPath();
  }

  private static void rows(JsonWriter json, List<Column> columns, int rows, OutputStream out)
      throws IOException {
    // The empty value has Gson write the name, and take what follows as given.
    json.jsonValue("").flush();
    JsonRows.write(columns, rows, out);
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
