package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.cli.internal.terminal.Console;

/** The outcome of one command, run in this process. */
public record Dea(int exit, String out, String err) {
  static final Path EXAMPLES = Path.of(System.getProperty("dea.root"), "examples");
  static final String GAS_ROLES =
      "--inputs capital --undesirable-inputs staff --fixed-inputs operating_cost --outputs"
          + " subscribers,income --undesirable-outputs network";
  static final String GAS_BUDGETS =
      "--budget capital=+15000 --budget staff=+300 --budget subscribers=+10000 --budget"
          + " income=+100000";

  /** {@code options} are split at spaces; {@code more} are passed as they are. */
  static Dea run(String command, Path file, String options, Object... more) {
    List<String> arguments = new ArrayList<>(List.of(command, file.toString()));
    Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()).forEach(arguments::add);
    Arrays.stream(more).map(Object::toString).forEach(arguments::add);
    return run(arguments);
  }

  static Dea run(List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(new Console(out, new PrintWriter(err), false), arguments.toArray(String[]::new));
    return new Dea(exit, out.toString(StandardCharsets.UTF_8), err.toString());
  }

  public static Console silentConsole() {
    return new Console(
        OutputStream.nullOutputStream(), new PrintWriter(Writer.nullWriter()), false);
  }

  public static Dea gas(String command, String options, Object... more) {
    return run(command, EXAMPLES.resolve("gas.csv"), GAS_ROLES + " " + options, more);
  }

  JsonObject json() {
    assertEquals(0, exit, err);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  List<JsonObject> rows(String table) {
    return json().getAsJsonArray(table).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** A field of each unit, or an entry of its map, as in formulas.cap; NaN for null. */
  double[] numbers(String path) {
    String[] names = path.split("\\.", 2);
    return rows("units").stream()
        .map(
            unit ->
                names.length == 1 ? unit.get(path) : unit.getAsJsonObject(names[0]).get(names[1]))
        .mapToDouble(value -> value.isJsonNull() ? Double.NaN : value.getAsDouble())
        .toArray();
  }

  /** Standard output with its folded lines joined. */
  String prose() {
    assertEquals(0, exit, err);
    return out.replace('\n', ' ');
  }

  void assertFails(int code, String... fragments) {
    assertEquals(code, exit, err);
    assertEquals("", out);
    assertFalse(err.contains("Exception"), err);
    for (String fragment : fragments) {
      assertTrue(err.contains(fragment), () -> "No \"" + fragment + "\" in: " + err);
    }
  }
}
