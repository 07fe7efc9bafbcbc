package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.FollowUp;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A plan on a panel: the backtest before it, and the follow-up after it. */
@Tag("slow")
class ForecastsTest extends WorkbenchCase {
  private static final String ROLES =
      "--period year --inputs cows,labour,feed --fixed-inputs land --outputs milk";
  private static final Path DAIRIES = EXAMPLES.resolve("dairies.csv");
  private static final Path NEXT_YEAR = EXAMPLES.resolve("dairies-2026.csv");

  private Path file;

  @BeforeEach
  void openAPlan() {
    file = folder.resolve("dairies.dea");
    dea(
        "allocate",
        DAIRIES,
        ROLES
            + " --method totals --maximise milk --budget feed=+5% --bounds feed=-20%..+20%"
            + " --response fitted --years 2 --save",
        file.toString());
    open(file);
  }

  @Test
  void aBacktestHasTheCommandLinesNumbers() throws IOException {
    Robot.menu(Robot.button(show("Analyses"), "Add..."), "Backtest");
    assertEquals(dea("backtest", DAIRIES, ROLES + " --format", "csv"), csv(run()));
    viewEverything();
  }

  @Test
  void aBudgetIsAShareOfTheLastPeriodsTotal() throws IOException {
    double feed =
        Files.readAllLines(DAIRIES).stream()
            .map(line -> line.split(","))
            .filter(cells -> cells[1].equals("2025"))
            .mapToDouble(cells -> Double.parseDouble(cells[4]))
            .sum();
    Robot.see(show("Analyses"), Decimals.readable(feed) + " → ");
    run();
    Robot.see(current(), "Second opinion");
    viewEverything();
  }

  @Test
  void aFollowUpReadsItsTableAndKeepsIt() throws IOException {
    FollowUp followUp = addFollowUp();
    Robot.enter(Robot.field(current(), Text.class, followUp, Literals.FOLLOW_UP__YEAR), "1");
    readTable(NEXT_YEAR, dialog -> {});
    Robot.see(current(), "new values for " + followUp.getActuals().size() + " units");
    String expected = dea("follow-up", file, "--year 1 --format csv", NEXT_YEAR.toString());
    assertEquals(expected, csv(run()));
    viewEverything();

    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(followUp.getActuals().isEmpty());
    command(IWorkbenchCommandConstants.EDIT_REDO);
    assertTrue(page().saveEditor(editor(), false));
    assertEquals(expected, dea("run", file, "--format csv --analysis", followUp.getName()));
  }

  @Test
  void aTableWithNothingNewIsRefusedWithItsReason() {
    FollowUp followUp = addFollowUp();
    readTable(
        DAIRIES,
        dialog ->
            Robot.find(
                dialog, Text.class, notes -> notes.getText().contains("nothing after 2025")));
    assertTrue(followUp.getActuals().isEmpty());
  }

  private static FollowUp addFollowUp() {
    Robot.menu(Robot.button(show("Analyses"), "Add..."), "Follow-up");
    return (FollowUp) editor().session().analysis().orElseThrow();
  }

  private static void readTable(Path table, Consumer<Shell> afterFinish) {
    Robot.dialog(
        "Read the New Table",
        () -> Robot.follow(current(), "Read the new table"),
        dialog -> {
          Robot.find(dialog, Text.class, Text::getEditable).setText(table.toString());
          Robot.click(dialog, "Finish");
          afterFinish.accept(dialog);
        });
  }

  /** The file and the last argument may have spaces. */
  private static String dea(String command, Path file, String options, String last) {
    return commandLine(
        Stream.of(
                Stream.of(command, file.toString()),
                Arrays.stream(options.split(" ")),
                Stream.of(last))
            .flatMap(words -> words)
            .toArray(String[]::new));
  }
}
