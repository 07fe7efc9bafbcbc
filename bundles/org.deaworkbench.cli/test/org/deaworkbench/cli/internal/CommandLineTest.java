package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void theGasStudyPrintsItsPlan() {
    Dea run = Dea.run("run", Dea.EXAMPLES.resolve("gas.dea"), "");
    assertTrue(
        run.prose().contains("from 0.3086 to 0.2563; no unit ends less productive or further"),
        run.out());
    assertFalse(run.err().contains("Warning"), run.err());
    assertEquals(20, run.out().lines().filter(line -> line.matches("G\\d\\d  .*")).count());
  }

  @Test
  void theFarmsStudyNamesTheUnitThatMustLose() {
    Dea run = Dea.run("run", Dea.EXAMPLES.resolve("farms.dea"), "");
    assertTrue(run.err().contains("further from the best size: farm3."), run.err());
    assertTrue(run.err().contains("Warning: Too few units"), run.err());
  }

  @Test
  void company4HasThePapersMultiplier() {
    JsonObject company = Dea.gas("mpss", "--format json").rows("units").get(3);
    assertEquals(1.9437, company.get("phi1").getAsDouble(), 1e-4);
    assertTrue(
        company
            .keySet()
            .containsAll(
                List.of(
                    "theta1",
                    "phi2",
                    "theta2",
                    "gap",
                    "rho",
                    "distance",
                    "atMpss",
                    "targetGap",
                    "target",
                    "slacks",
                    "peers")));
  }

  @Test
  void aSavedStudyGivesTheSameResult() {
    Path study = folder.resolve("my study.dea");
    Dea direct =
        Dea.gas(
            "allocate",
            Dea.GAS_BUDGETS + " --bounds staff[G03]=0..5 --weights subscribers --format json",
            "--save",
            study);
    assertEquals(direct.json(), Dea.run("run", study, "--format json").json());
    assertTrue(
        direct.rows("units").get(2).getAsJsonObject("change").get("staff").getAsDouble() <= 5);
  }

  @Test
  void csvHasARowForEachUnit() {
    List<String> lines =
        Dea.gas("allocate", Dea.GAS_BUDGETS + " --format csv").out().lines().toList();
    assertEquals(21, lines.size());
    assertTrue(lines.get(0).startsWith("unit,change.capital,change.staff"), lines.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "capital=+15000, 15000",
    "capital=+1%, 21204.73",
    "capital=@2130473, 10000",
    "capital>=+15000, 15000"
  })
  void everyFormOfBudgetIsKept(String budget, double total) {
    double sum =
        Dea.gas("allocate", "--format json --budget " + budget).rows("units").stream()
            .mapToDouble(unit -> unit.getAsJsonObject("change").get("capital").getAsDouble())
            .sum();
    assertTrue(
        budget.contains(">") ? sum >= total : Math.abs(sum - total) < 1e-6,
        budget + " gave " + sum);
  }

  @Test
  void theNearestTotalWorksAndALittleMoreDoesNot() {
    Dea refused = Dea.gas("allocate", "--budget staff=+20000");
    refused.assertFails(3, "budget for 'staff'");
    double nearest =
        Double.parseDouble(refused.err().replaceAll("(?s).*would work is \\+([\\d.]*\\d).*", "$1"));
    assertEquals(0, Dea.gas("allocate", "--budget staff=+" + nearest).exit());
    Dea.gas("allocate", "--budget staff=+" + (nearest + 0.01)).assertFails(3);
  }

  @Test
  void onlyTheBudgetAtFaultIsBlamed() {
    Dea refused = Dea.gas("allocate", Dea.GAS_BUDGETS.replace("+300", "+20000"));
    refused.assertFails(3, "budget for 'staff'");
    assertEquals(3, refused.err().lines().count(), refused.err());
    String nearest = refused.err().replaceAll("(?s).*would work is (\\+[\\d.]*\\d).*", "$1");
    assertEquals(0, Dea.gas("allocate", Dea.GAS_BUDGETS.replace("+300", nearest)).exit());
  }

  @Test
  void impossibleBoundsNameTheUnit() {
    Dea.gas("allocate", "--bounds income[G16]=+50%..+60%").assertFails(3, "'G16'", "'income'");
    Dea.gas("allocate", "--bounds staff=-500..-400").assertFails(3, "'G01'", "below 0");
  }

  @Test
  void thePublishedMethodNamesTheBoundItNeeds() {
    Dea.gas("allocate", "--method published --budget capital=-5%")
        .assertFails(2, "'capital'", "lower bound");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a,1,2/b,,3    | --inputs x --outputs y     | row 3 (b), column 'x': no value
          a,1,2/b,-4,3  | --inputs x --outputs y     | row 3: Unit 'b', factor 'x': -4 is negative
          a,1,2/b,1x,3  | --inputs x --outputs y     | row 3 (b), column 'x': '1x' is not a number
          a,1,2/b,1e200,3 | --inputs x --outputs y   | too large
          a,1,2/b,2,3   | --inputs xx --outputs y    | Did you mean 'x'?
          a,1,2/b,2,3   | --inputs x --outputs x,y   | column 'x' has two roles: input and output
          a,1,2/a,2,3   | --inputs x --outputs y     | row 3: The unit name 'a' is used twice
          a,1,2/b,2,3   | --inputs x                 | There is no output
          a,1,2/b,2,3   | --outputs y                | There is no input
          a,1,2/b,2,3   | --inputs x --outputs y --solver cplex | There is no solver 'cplex'
          a,1,2/b,2,3   | --inputs x --outputs y --threads 0    | threads must be from 1
          a,1,2/b,2,3   | --inputs x --outputs y --ouputs y     | Did you mean --outputs
          """)
  void badInputNamesItsPlace(String rows, String options, String message) throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "unit,x,y\n" + rows.replace('/', '\n'));
    Dea.run("mpss", table, options).assertFails(2, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --budget staff=+5 --bounds staff=9..1 | the lower bound +9 is above the upper bound +1
          --budget staff=0                      | needs bounds
          --budget staff=1,500                  | '1,500' is not an amount
          --budget staff                        | write it as in staff=+300
          --budget staff=+5 --bounds staff=0...5 | write it as in staff=0..25
          --budget operating_cost=+5            | fixed input
          --budget staff=+5 --budget staff=+6   | is given twice
          --budget staff=+5 --protect strct     | Did you mean 'strict'?
          --format json                         | nothing to share out
          """)
  void badSettingsNameTheirCause(String options, String message) {
    Dea.gas("allocate", options).assertFails(2, message);
  }

  @Test
  void outputNeverReplacesTheInput() throws IOException {
    Path table = Files.copy(Dea.EXAMPLES.resolve("gas.csv"), folder.resolve("gas.csv"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), table);
    Dea.run("mpss", table, Dea.GAS_ROLES, "--out", link).assertFails(2, "is the input");
    assertEquals(-1, Files.mismatch(table, Dea.EXAMPLES.resolve("gas.csv")));
  }

  @Test
  void solversAreListedWithTheDefault() {
    String list = Dea.run(List.of("solvers")).out();
    assertTrue(
        list.contains("glpk") && list.contains("ojalgo") && list.contains("(the default)"), list);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mpss",
        "allocate",
        "efficiency",
        "scale",
        "malmquist",
        "compare",
        "run",
        "solvers",
        "workbench"
      })
  void helpHasExamples(String command) {
    assertTrue(Dea.run(List.of(command, "--help")).out().contains("Examples:\n  dea " + command));
  }
}
