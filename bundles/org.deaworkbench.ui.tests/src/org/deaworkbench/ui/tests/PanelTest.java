package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Section;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class PanelTest extends WorkbenchCase {
  private final String regions = EXAMPLES.resolve("regions.csv").toString();

  @Test
  void aGreenIndexIsSetUpInTheFormAndEveryViewOfItDraws() throws IOException {
    Malmquist index = (Malmquist) openSaved("malmquist", regions, "--group", "zone");
    Robot.choose(
        Robot.field(show("Analyses"), Combo.class, index, Literals.MALMQUIST__MODEL),
        "Directional");
    Robot.field(current(), Combo.class, index, Literals.MALMQUIST__DISPOSAL);
    Robot.choose(
        Robot.field(current(), Combo.class, index, Literals.MALMQUIST__FRONTIER), "Global");
    Robot.see(current(), "against one frontier of all periods");
    assertEquals(
        commandLine(
            "malmquist",
            regions,
            "--group",
            "zone",
            "--model",
            "directional",
            "--frontier",
            "global",
            "--format",
            "csv"),
        csv(run()));
    showEverything();
  }

  @Test
  void windowsAndGroupsAreChosenInTheForm() throws IOException {
    Efficiency scores =
        (Efficiency) openSaved("efficiency", regions, "--period", "year", "--group", "zone");
    Robot.choose(
        Robot.field(show("Analyses"), Combo.class, scores, Literals.PEER_SCORING__FRONTIER),
        "Windows of consecutive periods");
    Robot.enter(Robot.field(current(), Text.class, scores, Literals.PEER_SCORING__WINDOW), "2");
    assertEquals(
        commandLine("efficiency", regions, "--window", "2", "--group", "zone", "--format", "csv"),
        csv(run()));
    showEverything();

    Robot.choose(
        Robot.field(show("Analyses"), Combo.class, scores, Literals.PEER_SCORING__FRONTIER),
        "Its own period if units recur, or else all");
    Robot.choose(
        Robot.field(current(), Combo.class, scores, Literals.EFFICIENCY__GROUP_BY), "(no groups)");
    Robot.follow(
        Robot.find(
            current(), Section.class, section -> section.getText().equals("Reference units")),
        "Add a condition");
    assertEquals(96, Results.numbers(run(), "score").orElseThrow().length);
    showEverything();
  }

  private Analysis openSaved(String... command) {
    Path file = folder.resolve("regions.dea");
    commandLine(
        Stream.concat(Stream.of(command), Stream.of("--save", file.toString()))
            .toArray(String[]::new));
    open(file);
    return study().getAnalyses().get(0);
  }

  private static void showEverything() {
    Table table = Robot.find(current(), Table.class, any -> true);
    table.setSelection(1);
    table.notifyListeners(SWT.Selection, new Event());
    assertTrue(
        Robot.viewTitles(current()).stream()
            .anyMatch(title -> title.endsWith("by period, unit by unit")));
    viewEverything();
  }
}
