package org.deaworkbench.cli.internal.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.deaworkbench.cli.internal.Dea;
import org.deaworkbench.cli.internal.Main;
import org.junit.jupiter.api.Test;

class ShellTest {
  private static final List<String> WORDS =
      List.of("dea", "C:\\my data\\", "--budget", "co2[east]<=-8%", "--without", "O'Hara", "a=+1%");

  @Test
  void quotesForPosixShells() {
    assertEquals(
        "dea 'C:\\my data\\' --budget 'co2[east]<=-8%' --without 'O'\\''Hara' a=+1%",
        Shell.POSIX.line(WORDS));
  }

  @Test
  void quotesForCmdAndPowerShell() {
    assertEquals(
        "dea \"C:\\my data\\\\\" --budget \"co2[east] <= -8%\" --without \"O'Hara\" a=+1%",
        Shell.WINDOWS.line(WORDS));
    assertEquals("dea a ^\r\n  b\\c\r\n", Shell.WINDOWS.continued("dea a \\\r\n  b\\c\r\n"));
  }

  @Test
  void theHelpsExamplesAreQuotedForEveryShell() {
    List<String> examples =
        Main.commands(Dea.silentConsole()).getSubcommands().values().stream()
            .flatMap(command -> Arrays.stream(command.getCommandSpec().usageMessage().footer()))
            .filter(line -> line.startsWith("  "))
            .toList();
    assertTrue(examples.stream().anyMatch(line -> line.contains("<=")));
    for (String line : examples) {
      assertFalse(line.replaceAll("\"[^\"]* [^\"]*\"", "").matches(".*('|[<>]=).*"), line);
    }
  }

  @Test
  void spacesInABudgetChangeNothing() {
    String options = "--bounds capital=-5%..+5% --format csv --budget";
    Dea spaced = Dea.gas("allocate", options, "2*capital+staff <= -1%");
    assertEquals(0, spaced.exit(), spaced.err());
    assertEquals(Dea.gas("allocate", options, "2*capital+staff<=-1%"), spaced);
  }
}
