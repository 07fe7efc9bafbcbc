package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.solver.Backends;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the reference cases, whose numbers come from other packages, on every available backend. */
class ReferenceCasesTest {
  private static final Path FOLDER = Path.of(System.getProperty("dea.reference", "none"));

  @TestFactory
  Stream<DynamicTest> agreesWithOtherImplementations() throws IOException {
    assumeTrue(
        Files.exists(FOLDER.resolve("cases.jsonl")),
        "No reference cases: set DEA_REFERENCE to their folder");
    List<JsonObject> cases = new ArrayList<>();
    for (String file : List.of("cases.jsonl", "plans.jsonl")) {
      Files.readAllLines(FOLDER.resolve(file))
          .forEach(line -> cases.add(JsonParser.parseString(line).getAsJsonObject()));
    }
    return Backends.installed().all().stream()
        .filter(backend -> backend.isAvailable() || Boolean.getBoolean("dea.requireGlpk"))
        .flatMap(
            backend ->
                cases.stream()
                    .map(
                        each ->
                            DynamicTest.dynamicTest(
                                each.get("name").getAsString() + " on " + backend.id(),
                                () -> check(each, backend.id()))));
  }

  private static void check(JsonObject reference, String solver) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                reference.get("command").getAsString(),
                FOLDER.resolve(reference.get("table").getAsString()).toString()));
    reference.getAsJsonArray("args").forEach(argument -> arguments.add(argument.getAsString()));
    arguments.addAll(List.of("--solver", solver, "--format", "json"));
    Dea run = Dea.run(arguments);
    if (reference.has("exit")) {
      run.assertFails(reference.get("exit").getAsInt());
      return;
    }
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
    return steps.length == 1 ? holder.get(path) : holder.getAsJsonObject(steps[0]).get(steps[1]);
  }

  private static JsonObject part(JsonObject reference, String name) {
    return reference.has(name) ? reference.getAsJsonObject(name) : new JsonObject();
  }
}
