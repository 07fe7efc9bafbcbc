package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** LibreOffice calculates the workbook's formulas, which are saved without values. */
@Tag("slow")
class LiveFormulasTest {
  private static final List<String> AWKWARD =
      List.of(
          "a = -score ^ 2 + (-opex) ^ 2 / 1e9 + 2 ^ 3 ^ 0.5 - (1 - (2 - 3))",
          "b = if(score >= 0.9, round(opex / 7, 2), round(capex / 7)) + ((opex < capex) = 1) +"
              + " sum(opex > capex)",
          "c = ln(km) + exp(score) + sqrt(km) + abs(-km) + min(km, 500) + max(km, 500, opex / 100)",
          "d = opex / previous(opex) - 1",
          "e = max(d, 0) + median(d) + mean(1 / (slope - 1)) + previous(sum(c))",
          "f = pc1(slope, forest) * mean(score)",
          "=HYPERLINK(\"x\") = 1");

  @TempDir Path folder;

  @Test
  void aSpreadsheetGetsTheSameAmounts() throws IOException, InterruptedException {
    assumeTrue(
        Boolean.getBoolean("dea.requireGlpk")
            || Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> Files.exists(Path.of(place, "soffice"))),
        "LibreOffice is not installed");
    Path table =
        Files.writeString(
            folder.resolve("grids.csv"),
            Files.readString(Dea.EXAMPLES.resolve("grids.csv")).replace("Ashdale", "=1+1"));
    Map<String, Dea> runs = new TreeMap<>();
    for (String style : List.of("norwegian", "swedish", "german")) {
      runs.put(
          style,
          Dea.run(
              "run",
              Dea.EXAMPLES.resolve(style + "-style.dea"),
              "--format json --out",
              folder.resolve(style + ".xlsx")));
    }
    runs.put(
        "awkward",
        Dea.run(
            "efficiency",
            table,
            "--period year --inputs opex --outputs km --format json",
            Stream.concat(
                    Stream.of("--out", folder.resolve("awkward.xlsx")),
                    AWKWARD.stream()
                        .flatMap(
                            formula ->
                                Stream.of("--formula", formula.replaceFirst("^(=.*) =", "'$1' ="))))
                .toArray()));
    recalculate(runs.keySet());
    runs.forEach(this::assertSameAmounts);
  }

  private void recalculate(Set<String> names) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv:Text - txt - csv (StarCalc):9,34,76,1,,1033,false,true,false,false,false,-1"));
    names.forEach(name -> command.add(name + ".xlsx"));
    assertEquals(
        0,
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start()
            .waitFor());
  }

  private void assertSameAmounts(String name, Dea run) {
    List<List<String>> sheet =
        assertDoesNotThrow(() -> Files.readAllLines(folder.resolve(name + "-Formulas.csv")))
            .stream()
            .map(
                line ->
                    Arrays.stream(line.split("\t"))
                        .map(cell -> cell.replaceAll("^\"|\"$", "").replace("\"\"", "\""))
                        .toList())
            .toList();
    List<JsonObject> units = run.rows("units");
    assertEquals(units.size() + 1, sheet.size());
    for (JsonObject unit : units) {
      List<String> row =
          sheet.stream()
              .filter(
                  cells ->
                      cells.get(0).equals(unit.get("unit").getAsString())
                          && (!unit.has("period")
                              || cells.get(1).equals(unit.get("period").getAsString())))
              .findFirst()
              .orElseThrow();
      unit.getAsJsonObject("formulas")
          .asMap()
          .forEach(
              (formula, value) -> {
                String cell = row.get(sheet.get(0).lastIndexOf(formula));
                if (value.isJsonNull()) {
                  assertTrue(cell.startsWith("#"), formula + " in " + row);
                } else {
                  assertEquals(
                      value.getAsDouble(),
                      Double.parseDouble(cell),
                      1e-12 * Math.max(1, Math.abs(value.getAsDouble())),
                      formula + " in " + row);
                }
              });
    }
  }
}
