package org.deaworkbench.promises.replay;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deaworkbench.promises.Folders;

/** Reads each kind of output that has fields as a JSON tree, so that one comparison serves all. */
final class OutputFiles {
  private static final String NUMBER = "-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?";
  private static final Pattern SHARE = Pattern.compile("\\G(?:, )?(.+?) \\((" + NUMBER + ")\\)");
  private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+)");

  private OutputFiles() {}

  static boolean hasFields(Path file) {
    return file.toString().matches(".*\\.(json|csv|help)");
  }

  static JsonElement read(Path file) {
    if (file.toString().endsWith(".csv")) {
      return table(csvRows(file));
    }
    if (file.toString().endsWith(".help")) {
      JsonObject help = new JsonObject();
      flags(file).forEach(flag -> help.addProperty(flag, true));
      return help;
    }
    return Objects.requireNonNullElse(
        new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .create()
            .fromJson(Folders.read(file), JsonElement.class),
        JsonNull.INSTANCE);
  }

  /** The flags that a command's help lists, short and long. */
  static List<String> flags(Path help) {
    return FLAG.matcher(Folders.read(help))
        .results()
        .flatMap(flag -> Stream.of(flag.group(1), flag.group(2)))
        .filter(Objects::nonNull)
        .toList();
  }

  static List<List<String>> csvRows(Path file) {
    return CsvReader.builder().ofCsvRecord(Folders.read(file)).stream()
        .map(CsvRecord::getFields)
        .toList();
  }

  static boolean isNumber(String text) {
    return text.matches(NUMBER);
  }

  /**
   * Columns are keyed by their place, so that new ones may only follow. Rows get the same paths as
   * in JSON.
   */
  private static JsonObject table(List<List<String>> rows) {
    List<String> header = rows.isEmpty() ? List.of() : rows.get(0);
    JsonObject table = new JsonObject();
    for (int i = 0; i < header.size(); i++) {
      table.addProperty("column " + (i + 1), header.get(i));
    }
    JsonArray units = new JsonArray();
    rows.stream()
        .skip(1)
        .forEach(
            row -> {
              JsonObject unit = new JsonObject();
              for (int i = 0; i < header.size(); i++) {
                unit.add(header.get(i), cell(row.get(i)));
              }
              units.add(unit);
            });
    table.add("units", units);
    return table;
  }

  private static JsonElement cell(String text) {
    if (text.isEmpty()) {
      return JsonNull.INSTANCE;
    }
    if (isNumber(text)) {
      return new JsonPrimitive(Double.valueOf(text));
    }
    // Peers are written as "A (0.25), B (0.75)".
    List<MatchResult> shares = SHARE.matcher(text).results().toList();
    if (shares.isEmpty() || shares.get(shares.size() - 1).end() < text.length()) {
      return new JsonPrimitive(text);
    }
    JsonObject peers = new JsonObject();
    shares.forEach(share -> peers.addProperty(share.group(1), Double.valueOf(share.group(2))));
    return peers;
  }
}
