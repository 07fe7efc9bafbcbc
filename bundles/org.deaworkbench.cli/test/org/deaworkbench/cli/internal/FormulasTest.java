package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Computed columns, and formulas after an analysis. */
class FormulasTest {
  private static final Path GRIDS = Dea.EXAMPLES.resolve("grids.csv");
  private static final String SHOPS =
      "shop,wages,rent,sales,visits\nA,1,1,4,0\nB,3,1,4,5\nC,4,4,4,10\n";
  private static final String JSON = "--inputs cost --outputs sales --returns crs --format json";

  @TempDir Path folder;

  @Test
  void aComputedInputIsScoredAndFormulasBuildOnEachOther() throws IOException {
    Dea run =
        shops(
            JSON,
            "--formula",
            "norm = cost * score",
            "--formula",
            "cap = norm + sum(cost - norm) * visits / sum(visits)");
    assertArrayEquals(new double[] {1, 0.5, 0.25}, run.numbers("score"), 1e-12);
    assertArrayEquals(
        new double[] {2, 2 + 8.0 / 3, 2 + 16.0 / 3}, run.numbers("formulas.cap"), 1e-12);
    assertArrayEquals(new double[] {2, 4, 8}, run.numbers("computed.cost"));
  }

  @Test
  void anOutputScoreIsTurnedRound() throws IOException {
    assertArrayEquals(
        new double[] {1, 0.5, 0.25},
        shops(JSON + " --orientation output", "--formula", "e = 1 / phi").numbers("formulas.e"),
        1e-12);
  }

  @Test
  void anEmptyValueHasItsReasonAndIsLeftOutOfSumsAloud() throws IOException {
    Dea run =
        shops(JSON, "--formula", "each = target.cost / visits", "--formula", "all = sum(each)");
    assertArrayEquals(new double[] {Double.NaN, 0.4, 0.2}, run.numbers("formulas.each"), 1e-12);
    assertEquals(0.6, run.numbers("formulas.all")[0], 1e-12);
    assertEquals(
        "target.cost / visits divides by 0",
        run.rows("units").get(0).getAsJsonObject("whyEmpty").get("each").getAsString());
    assertTrue(
        run.err().contains("The formula 'each' gives no value for 'A'")
            && run.err().contains("sum(each) leaves out 'A'"),
        run.err());
  }

  @Test
  void faultsNameTheFormulaAndThePlace() throws IOException {
    shops(JSON, "--formula", "cap = cost * scor")
        .assertFails(2, "The formula 'cap', character 8", "'scor'", "score", "visits");
    shops(JSON, "--formula", "cap = 2 * later", "--formula", "later = 1")
        .assertFails(2, "a later formula");
    shops(JSON, "--formula", "cost = 1").assertFails(2, "has the name of a column");
    shops(JSON, "--formula", "cost * score").assertFails(2, "write a name, = and a formula");
    shops(JSON, "--define", "more = 1 + wage")
        .assertFails(2, "The formula of 'more', character 5", "Did you mean 'wages'?");
    shops(JSON, "--define", "rent = 2 * rent").assertFails(2, "has a column 'rent' already");
    shops(JSON + " --group cost").assertFails(2, "'cost' is computed");
  }

  @Test
  void aColumnThatIsNamedLikeAFigureMustBeToldFromIt() throws IOException {
    shops(JSON, "--define", "score = visits", "--formula", "a = score")
        .assertFails(2, "Write observed.score or result.score");
    assertArrayEquals(
        new double[] {0, 2.5, 2.5},
        shops(JSON, "--define", "score = visits", "--formula", "a = observed.score * result.score")
            .numbers("formulas.a"),
        1e-12);
  }

  @Test
  void aLagLeavesOutTheFirstPeriodWhenAsked() {
    String options = "--period year --inputs opex,lag --outputs customers --format json";
    Dea.run("efficiency", GRIDS, options, "--define", "lag = previous(assets)")
        .assertFails(
            2,
            "row 2: Unit 'Ashdale (2021)', factor 'lag'",
            "it has no row one period earlier",
            "--skip-incomplete");
    Dea run =
        Dea.run(
            "efficiency",
            GRIDS,
            options + " --skip-incomplete",
            "--define",
            "lag = previous(assets)");
    assertEquals(4 * 48, run.rows("units").size());
    assertEquals(run.numbers("given.assets")[0], run.numbers("observed.lag")[1]);
  }

  @Test
  void aReferenceGetsTheSameColumnsFromItsOwnValues() throws IOException {
    Path reference =
        Files.writeString(folder.resolve("best.csv"), "shop,wages,rent,sales\nBest,0.5,0.5,4\n");
    Dea run = shops(JSON, "--reference", reference, "--formula", "a = score * visits / mean(cost)");
    assertArrayEquals(new double[] {0.5, 0.25, 0.125}, run.numbers("score"), 1e-12);
    assertEquals(1.25 / (14.0 / 3), run.numbers("formulas.a")[1], 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          mpss; --where year=2025; distance
          scale; --where year=2025; scaleEfficiency
          malmquist; --period year; index
          allocate; --period year --budget cost=-2%; change.cost
          explain; --where year=2025 --environment coast --bootstrap 0; distance
          network; --where year=2025 --intermediates km; stage1
          dynamic; --period year --good-carryovers km; score
          check; --where year=2025; score.crs
          """)
  void everyKindWithARowForEachUnitTakesThem(String command, String options, String field) {
    Dea run =
        Dea.run(
            command,
            GRIDS,
            "--inputs cost --outputs customers --format json " + options,
            "--define",
            "cost = opex + capex",
            "--formula",
            "twice = 2 * " + field);
    assertArrayEquals(
        Arrays.stream(run.numbers(field)).map(value -> 2 * value).toArray(),
        run.numbers("formulas.twice"));
  }

  @Test
  void aFollowUpComputesWhatTheNewTableLacks() throws IOException {
    Path study = folder.resolve("plan.dea");
    Dea.run(
            "allocate",
            Files.writeString(folder.resolve("now.csv"), SHOPS),
            "--inputs cost --outputs sales --budget cost=-1 --format json",
            "--define",
            "cost = wages + rent",
            "--save",
            study)
        .json();
    Path later =
        Files.writeString(
            folder.resolve("later.csv"), "shop,wages,rent,sales\nA,1,2,4\nB,2,1,4\nC,4,3,4\n");
    assertArrayEquals(
        new double[] {3, 3, 7},
        Dea.run("follow-up", study, "--format json", later).numbers("actual.cost"));
  }

  @Test
  void anAccountLeadsFromTheDataToTheAmount() throws IOException {
    String account =
        shops(
                "--inputs cost --outputs sales --returns crs --account b",
                "--formula",
                "cap = cost * (0.3 + 0.7 * score) + mean(visits)")
            .out()
            .replaceAll(" +", " ");
    for (String line :
        List.of(
            "wages 3",
            "visits 5",
            "cost wages + rent = 4",
            "A weight 1",
            "Target cost 1 * 2 = 2",
            "Score 0.5000",
            "4 * (0.3 + 0.7 * 0.5) + 5 = 7.6")) {
      assertTrue(account.contains(" " + line + "\n"), line + " in " + account);
    }
  }

  private Dea shops(String options, Object... more) throws IOException {
    return Dea.run(
        "efficiency",
        Files.writeString(folder.resolve("shops.csv"), SHOPS),
        options,
        Stream.concat(Stream.of("--define", "cost = wages + rent"), Arrays.stream(more)).toArray());
  }
}
