package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.MergerAnalysis;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Mergers, closures, closest targets and overheads, set up in the forms. */
@Tag("slow")
class RestructuringTest extends WorkbenchCase {
  private static final String PLANTS =
      "plants.csv --inputs capital,staff --outputs cement --undesirable-outputs co2";

  @Test
  void aNamedMergerHasTheCommandLinesNumbers() throws IOException {
    MergerAnalysis analysis = (MergerAnalysis) openWith("merge", "--returns crs");
    Robot.follow(current(), "Add a merger");
    pick(analysis.getMergers().get(0), Literals.MERGER__UNITS, "Ashford", "Birchwood");
    assertEquals(dea("merge", "--returns crs --merge Ashford,Birchwood --format csv"), csv(run()));
    viewEverything();
  }

  @Test
  void aPlanClosesUnitsAndThenSharesAnOverhead() throws IOException {
    String plan =
        "--method totals --minimise staff --budget cement>=0 --bounds cement=-10%..+25% --bounds"
            + " staff=-10%..+25% --efficiency-gain 50%";
    Allocation allocation = (Allocation) openWith("allocate", plan);
    Robot.enter(Robot.field(current(), Text.class, allocation, Literals.ALLOCATION__CLOSE), "2");
    assertEquals(dea("allocate", plan + " --close 2 --format csv"), csv(run()));
    Robot.see(current(), "The plan closes");
    study().getUnits().forEach(editor().session()::select);
    viewEverything();

    Robot.menu(Robot.button(show("Analyses"), "Add..."), "Allocation");
    Analysis overhead = editor().session().analysis().orElseThrow();
    Robot.choose(
        Robot.field(current(), Combo.class, overhead, Literals.ALLOCATION__METHOD), "Fixed cost");
    Robot.enter(Robot.field(current(), Text.class, overhead, Literals.ALLOCATION__COST), "500");
    assertEquals(dea("allocate", "--method fixed-cost --cost 500 --format csv"), csv(run()));
    viewEverything();
  }

  @Test
  void theCardHasTheClosestTargetBesideTheRadialOne() throws IOException {
    Analysis analysis = openWith("efficiency", "--model closest");
    pick(analysis, Literals.EFFICIENCY__MOVE, "staff", "co2");
    assertEquals(dea("efficiency", "--model closest --move staff,co2 --format csv"), csv(run()));
    editor().session().select(study().getUnits().get(3));
    Robot.find(
        current(),
        Table.class,
        card ->
            Arrays.stream(card.getItems())
                .map(TableItem::getText)
                .toList()
                .containsAll(List.of("Target", "Radial target")));
  }

  private Analysis openWith(String command, String options) {
    Path file = folder.resolve("plants.dea");
    commandLine(
        Stream.concat(words(command, options), Stream.of("--save", file.toString()))
            .toArray(String[]::new));
    open(file);
    show("Analyses");
    return study().getAnalyses().get(0);
  }

  private static String dea(String command, String options) {
    return commandLine(words(command, options).toArray(String[]::new));
  }

  private static Stream<String> words(String command, String options) {
    return Arrays.stream((command + " " + PLANTS + " " + options).split(" "))
        .map(word -> word.endsWith(".csv") ? EXAMPLES.resolve(word).toString() : word);
  }
}
