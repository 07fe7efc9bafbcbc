package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableOptions;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.Result;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plan says to someone who has never heard of DEA. */
class PlanWordingTest {
  private static final String PLANTS =
      "--inputs capital,staff --outputs cement --undesirable-outputs co2 ";
  private static final String CUT =
      "--method totals --maximise cement --budget co2=-10% --bounds co2=-30%..0 --bounds"
          + " cement=-10%..+10% --budget capital<=";

  @TempDir Path folder;

  @Test
  void theVerdictIsOfTheFiguresFoundAnew() {
    JsonObject plan = Dea.gas("allocate", Dea.GAS_BUDGETS + " --format json").json();
    String verdict = plan.getAsJsonArray("conclusion").get(0).getAsString();
    assertTrue(
        verdict.contains(
            "to " + Decimals.fixed(plan.get("reevaluatedDistance").getAsDouble(), 4) + ";"),
        verdict);
    assertTrue(
        verdict.contains(
            "to "
                + Decimals.fixed(
                    plan.getAsJsonObject("meanProductivity").get("after").getAsDouble(), 4)),
        verdict);
    assertTrue(
        verdict.endsWith("1 of 20 units ends less productive, and 1 further from that size."),
        verdict);
  }

  @Test
  void aWeightedPlanAndItsComparisonShowTheSameAfter() {
    Path study = folder.resolve("weighted.dea");
    String plan =
        Dea.gas("allocate", Dea.GAS_BUDGETS + " --weights income", "--save", study).prose();
    double after =
        Dea.run("compare", study, "--format json")
            .rows("scenarios")
            .get(0)
            .get("reevaluatedDistance")
            .getAsDouble();
    assertTrue(plan.contains("from 0.3086 to " + Decimals.fixed(after, 4) + ";"), plan);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          less productive: G07  | --keep-productivity | --keep-productivity
          best size: G12        | --refine            | --refine
          more than half        | --bounds            | --bounds capital=0..+25% --bounds staff=0..+25% --bounds income=0..+25% --bounds subscribers=0..+25%
          """)
  void aWarningNamesTheOptionThatEndsIt(String fault, String flag, String cure) {
    String warning =
        Dea.gas("allocate", Dea.GAS_BUDGETS)
            .err()
            .lines()
            .filter(line -> line.contains(fault))
            .findFirst()
            .orElseThrow();
    assertTrue(warning.contains("use " + flag), warning);
    Dea cured = Dea.gas("allocate", Dea.GAS_BUDGETS + " " + cure);
    assertEquals(0, cured.exit());
    assertFalse(cured.err().contains(flag), cured.err());
  }

  @Test
  void aStepIsWorthWhatTakingItGives() {
    Dea plan = plants(CUT + "+50 --bounds capital=0..+50 --format json");
    double more =
        plants(CUT + "+60 --bounds capital=0..+50 --format json").json().get("gain").getAsDouble()
            - plan.json().get("gain").getAsDouble();
    assertEquals(
        "10 more capital: " + Decimals.significant(100 * more, 1) + "% more cement",
        plan.rows("budgets").get(0).get("meaning").getAsString());
  }

  @Test
  void aLargeStudysStepIsEstimatedFromTheDuals() throws IOException {
    // Every unit is on the line y = 2x, so the output follows the input.
    Path table =
        Files.writeString(
            folder.resolve("line.csv"),
            IntStream.rangeClosed(1, 250)
                .mapToObj(x -> "U" + x + "," + x + "," + 2 * x)
                .collect(Collectors.joining("\n", "unit,(I)x,(O)y\n", "")));
    assertEquals(
        "200 more x: 0.6% more y (estimated)",
        Dea.run("allocate", table, "--method totals --maximise y --budget x=+5% --format json")
            .rows("budgets")
            .get(0)
            .get("meaning")
            .getAsString());
  }

  @Test
  void aPlanWithGoalsSaysWhatKeepingProductivityCosts() {
    JsonObject unguarded = plants(CUT + "+150 --format json").json();
    JsonObject row =
        plants(CUT + "+150 --keep-productivity --format json").rows("alternatives").get(3);
    assertEquals("Without its safeguards", row.get("name").getAsString());
    assertEquals(
        100 * unguarded.get("gain").getAsDouble(),
        row.getAsJsonObject("percentPromised").get("cement").getAsDouble(),
        1e-7);
    assertTrue(row.get("losers").getAsInt() >= unguarded.get("lessProductive").getAsInt());
  }

  @Test
  void thePlanHasTotalsAndMarksPins() {
    List<String> lines = plants(CUT + "+150 --pin capital[Ashford]=+10").out().lines().toList();
    assertTrue(
        lines.stream().anyMatch(line -> line.matches("Ashford +169 +179[.0]* +\\+5.9% .* capital")),
        lines.toString());
    assertTrue(
        lines.stream().anyMatch(line -> line.matches("Total .* 6,597 +5,937.3 +-10.0% .*")),
        lines.toString());
  }

  @Test
  void aQuotaBelowTheNeedSaysByHowMuch() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), "unit,(I)x,(O)y\nA,10,20\nB,30,40\nC,20,20\n");
    assertTrue(
        Dea.run("allocate", table, "--method zero-sum --budget x=@40")
            .prose()
            .contains("is 10 (20.0%) below the 50 that the units need"));
  }

  @Test
  void theReportsOpenWithTheVerdictAndEndWithTheDetails() throws IOException {
    plants(
            CUT + "+150 --appendix",
            "--out",
            folder.resolve("plan.html"),
            "--out",
            folder.resolve("plan.xlsx"))
        .prose();
    String page = Files.readString(folder.resolve("plan.html"));
    assertTrue(
        page.matches(
            "(?s).*on \\d{4}-\\d\\d-\\d\\d.*Compared with doing nothing.*What this"
                + " assumes.*Contents:.*<h2>Plan<.*<h2>Budgets<.*exactly"
                + " -10%.*>Appendix</h2>.*<h3>Duals<.*"));
    assertEquals(
        List.of("Summary", "Plan", "Alternatives", "Budgets", "Outcome"),
        SourceTable.read(
                folder.resolve("plan.xlsx"),
                TableOptions.DETECT.withSheet("Summary").withHeaderRow(1))
            .sheets()
            .subList(0, 5));
  }

  @Test
  void adviceNamesNoFlagOutsideTheCommandLine() {
    Result result =
        DeaService.create()
            .run(
                DeaFiles.loadStudy(Dea.EXAMPLES.resolve("gas.dea")).getAnalyses().get(3),
                RunOptions.defaults(),
                new NullProgressMonitor());
    assertEquals(3, result.getWarnings().size());
    assertTrue(
        Stream.of(result.getWarnings(), result.getConclusion(), result.getAssumptions())
            .flatMap(List::stream)
            .noneMatch(text -> text.contains("--")));
  }

  @Test
  void theColumnsOfTheFirstReleaseKeepTheirPlacesInCsv() {
    assertTrue(
        plants("--budget co2=-5% --bounds cement=-10%..0 --format csv")
            .out()
            .startsWith(
                "unit change.capital change.staff change.cement change.co2 before after reevaluated.distance status planned.capital planned.staff planned.cement planned.co2 initial.distance initial.gap initial.rho reevaluated.gap reevaluated.rho target.capital target.staff target.cement target.co2 slacks.capital slacks.staff slacks.cement slacks.co2 peers stoppedBy.co2 proportionalAttainable observed.capital observed.staff observed.cement observed.co2"
                    .replace(' ', ',')));
  }

  private static Dea plants(String options, Object... more) {
    return Dea.run("allocate", Dea.EXAMPLES.resolve("plants.csv"), PLANTS + options, more);
  }
}
