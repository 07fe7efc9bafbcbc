package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.deaworkbench.cli.internal.scoring.MeasureHelp;
import org.deaworkbench.core.internal.efficiency.Measure;
import org.deaworkbench.core.internal.efficiency.Measures;
import org.deaworkbench.model.Efficiencies;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the measures declare is what the command line accepts, advises and explains. */
class MeasuresTest {
  private static final Path SHOPS = Dea.EXAMPLES.resolve("shops.csv");
  private static final String LOSSES = "unit,staff,profit\na,2,-3\nb,3,5\nc,6,4\n";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(EfficiencyModel.class)
  void aMeasureRunsWithWhatItDeclaresAndNothingElse(EfficiencyModel model) {
    Measure measure = Measures.of(model);
    String options =
        "--model "
            + model
            + (measure.priced().contains(Role.INPUT) ? " --input-prices wage,rent" : "")
            + (measure.priced().contains(Role.OUTPUT) ? " --output-prices price" : "");
    boolean takesInputs = measure.roles().contains(Role.INPUT);
    Path table = takesInputs ? SHOPS : Dea.EXAMPLES.resolve("gas.csv");
    options += takesInputs ? "" : " --outputs subscribers,income";
    if (model == EfficiencyModel.SFA) {
      // Both orientations need one factor on their side.
      table = Dea.EXAMPLES.resolve("bakeries.csv");
      options += " --inputs staff --outputs loaves";
    }
    for (ReturnsToScale returns : ReturnsToScale.VALUES) {
      assertEquals(
          measure.returns().contains(returns) ? 0 : 2,
          Dea.run("efficiency", table, options, "--returns", returns).exit(),
          returns.getName());
    }
    for (Orientation side : List.of(Orientation.INPUT, Orientation.OUTPUT, Orientation.NONE)) {
      assertEquals(
          measure.orientations().contains(side) ? 0 : 2,
          Dea.run("efficiency", table, options, "--orientation", side).exit(),
          side.getName());
    }
  }

  @Test
  void theHelpNamesOnlyFlagsThatExist() {
    String help = Dea.run(List.of("efficiency", "--help")).out();
    assertTrue(help.contains(MeasureHelp.text()));
    String options = help.substring(help.indexOf(MeasureHelp.text()) + MeasureHelp.text().length());
    List<String> flags =
        Pattern.compile("--[a-zA-Z-]+")
            .matcher(MeasureHelp.text())
            .results()
            .map(MatchResult::group)
            .toList();
    assertTrue(flags.contains("--weight-ratio"));
    flags.forEach(
        flag ->
            assertTrue(
                options.contains("  " + flag + "=") || options.contains("  " + flag + " "), flag));
  }

  @ParameterizedTest
  @CsvSource({"staff, profit, input", "profit, staff, output"})
  void aNegativeValueIsPointedToEveryModelThatTakesIt(String input, String output, String side)
      throws IOException {
    Path table = Files.writeString(folder.resolve("losses.csv"), LOSSES);
    String roles = "--inputs " + input + " --outputs " + output;
    Dea.run("efficiency", table, roles, "--returns", "crs")
        .assertFails(2, "radial (" + side + " orientation), additive, directional and ram");
    assertEquals(0, Dea.run("efficiency", table, roles, "--orientation", side).exit());
  }

  @Test
  void theReleasedQuestionsKeepTheirAnswers() {
    assertEquals(
        List.of(Orientation.NONE, Orientation.INPUT, Orientation.OUTPUT),
        Efficiencies.orientations(EfficiencyModel.SBM));
    assertEquals(List.of(Orientation.OUTPUT), Efficiencies.orientations(EfficiencyModel.REVENUE));
    assertTrue(Efficiencies.prices(EfficiencyModel.PROFIT, Role.OUTPUT));
    assertFalse(Efficiencies.prices(EfficiencyModel.COST, Role.OUTPUT));
    assertTrue(Efficiencies.takes(EfficiencyModel.SBM, Literals.EFFICIENCY__SUPER_EFFICIENCY));
    assertTrue(Efficiencies.takes(EfficiencyModel.SBM, Literals.ELEMENT__NAME));
    assertFalse(Efficiencies.takes(EfficiencyModel.SBM, Literals.EFFICIENCY__SEED));
  }
}
