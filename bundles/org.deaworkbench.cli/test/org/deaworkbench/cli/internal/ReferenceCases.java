package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deaworkbench.solver.Backends;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the reference cases, whose numbers come from other packages, by default and on every
 * backend.
 */
@Tag("slow")
abstract class ReferenceCases {
  private static final Path FOLDER = Path.of(System.getProperty("dea.reference", "none"));
  private static final Pattern FILE = Pattern.compile("(data|tables|hard)/.*");
  private static final List<String> RESULTS = List.of("score", "index", "gap", "after");

  private final Optional<String> backend;

  /** Each backend has a class of its own, so that the build can run them side by side. */
  ReferenceCases(Optional<String> backend) {
    this.backend = backend;
  }

  @TestFactory
  Stream<DynamicTest> agreesWithOtherImplementations() throws IOException {
    assumeTrue(
        Files.exists(FOLDER.resolve("cases.jsonl")),
        "No reference cases: set DEA_REFERENCE to their folder");
    List<JsonObject> cases = new ArrayList<>();
    for (String file :
        List.of(
            "cases.jsonl",
            "plans.jsonl",
            "tables.jsonl",
            "panels.jsonl",
            "models.jsonl",
            "hard.jsonl",
            "response.jsonl",
            "search.jsonl",
            "allowances.jsonl",
            "restructuring.jsonl",
            "advice.jsonl")) {
      Files.readAllLines(FOLDER.resolve(file))
          .forEach(line -> cases.add(JsonParser.parseString(line).getAsJsonObject()));
    }
    assumeTrue(
        backend.isEmpty()
            || Boolean.getBoolean("dea.requireGlpk")
            || Backends.installed().find(backend.get()).orElseThrow().isAvailable());
    List<String> solver = backend.map(id -> List.of("--solver", id)).orElse(List.of());
    return cases.stream()
        .map(
            each ->
                DynamicTest.dynamicTest(each.get("name").getAsString(), () -> check(each, solver)));
  }

  private static void check(JsonObject reference, List<String> solver) {
    Dea run = run(reference, "table", "args", solver);
    if (reference.has("says")) {
      assertTrue(
          Pattern.compile(reference.get("says").getAsString()).matcher(run.err()).find(),
          run.err());
    }
    if (reference.has("exit") && reference.get("exit").getAsInt() != 0) {
      run.assertFails(reference.get("exit").getAsInt());
      return;
    }
    if (reference.has("twin")) {
      double[] expected =
          results(run(reference, "twin", reference.has("twinArgs") ? "twinArgs" : "args", solver));
      double[] actual = results(run);
      assertTrue(expected.length > 0);
      assertEquals(expected.length, actual.length);
      for (int i = 0; i < expected.length; i++) {
        assertEquals(expected[i], actual[i], 1e-6 * Math.max(1, Math.abs(expected[i])));
      }
    }
    checkLimits(reference, "atMost", 1, run.json());
    checkLimits(reference, "atLeast", -1, run.json());
    List<JsonObject> units =
        run.rows("units").stream()
            .filter(
                unit ->
                    part(reference, "where").entrySet().stream()
                        .allMatch(rule -> rule.getValue().equals(unit.get(rule.getKey()))))
            .toList();
    part(reference, "expect")
        .asMap()
        .forEach(
            (field, expected) -> {
              if (field.startsWith("units.")) {
                assertEquals(expected.getAsJsonArray().size(), units.size());
                for (int i = 0; i < units.size(); i++) {
                  compare(
                      reference,
                      field,
                      units.get(i).get("unit").getAsString(),
                      expected.getAsJsonArray().get(i),
                      entry(units.get(i), field.substring("units.".length())));
                }
              } else {
                compare(reference, field, "", expected, entry(run.json(), field));
              }
            });
  }

  /** A search that proves no optimum must do as well as the reference, or better. */
  private static void checkLimits(JsonObject reference, String kind, int sign, JsonObject result) {
    part(reference, kind)
        .asMap()
        .forEach(
            (field, limit) -> {
              double actual = entry(result, field).getAsDouble();
              assertTrue(
                  sign * (actual - limit.getAsDouble()) <= 1e-9,
                  field + " " + actual + ", " + kind + " " + limit);
            });
  }

  private static Dea run(JsonObject reference, String table, String options, List<String> solver) {
    List<String> arguments = new ArrayList<>(List.of(reference.get("command").getAsString()));
    Stream.concat(
            Stream.of(reference.get(table)), reference.getAsJsonArray(options).asList().stream())
        .map(JsonElement::getAsString)
        .map(word -> FILE.matcher(word).matches() ? FOLDER.resolve(word).toString() : word)
        .forEach(arguments::add);
    arguments.addAll(arguments.contains("--solver") ? List.of() : solver);
    arguments.addAll(List.of("--format", "json"));
    return Dea.run(arguments);
  }

  /** The main figures, whatever the units' names and order. */
  private static double[] results(Dea run) {
    return run.rows("units").stream()
        .flatMap(unit -> RESULTS.stream().filter(unit::has).map(unit::get))
        .filter(value -> !value.isJsonNull())
        .mapToDouble(JsonElement::getAsDouble)
        .sorted()
        .toArray();
  }

  private static void compare(
      JsonObject reference, String field, String unit, JsonElement expected, JsonElement actual) {
    if (expected.isJsonNull() || actual.isJsonNull()) {
      assertEquals(expected, actual, unit + " " + field);
      return;
    }
    double relative =
        (reference.has("tolerance") ? reference.get("tolerance").getAsDouble() : 1e-6)
            * Math.max(1, Math.abs(expected.getAsDouble()));
    double absolute =
        part(reference, "absolute").has(field)
            ? part(reference, "absolute").get(field).getAsDouble()
            : 0;
    assertEquals(
        expected.getAsDouble(),
        actual.getAsDouble(),
        Math.max(relative, absolute),
        unit + " " + field);
  }

  /** A field, or an entry of a map, as in planned.CO2. */
  private static JsonElement entry(JsonObject holder, String path) {
    String[] steps = path.split("\\.", 2);
    return steps.length == 1 ? holder.get(path) : entry(holder.getAsJsonObject(steps[0]), steps[1]);
  }

  private static JsonObject part(JsonObject reference, String name) {
    return reference.has(name) ? reference.getAsJsonObject(name) : new JsonObject();
  }
}
