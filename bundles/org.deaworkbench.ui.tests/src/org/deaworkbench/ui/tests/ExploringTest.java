package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Reading a result: its figures, its tables, its charts, and one unit's card. */
@Tag("slow")
class ExploringTest extends WorkbenchCase {
  /** With one input and one output under constant returns, a score is a ratio over the best one. */
  @BeforeEach
  void runFourShops() {
    StudyBuilder builder = new StudyBuilder("Shops");
    builder.factor("staff", Role.INPUT);
    builder.factor("sales", Role.OUTPUT);
    builder.unit("North", 10, 100);
    builder.unit("South", 20, 100);
    builder.unit("East", 10, 80);
    builder.unit("West", 40, 200);
    Efficiency scores = StudyFactory.eINSTANCE.createEfficiency();
    scores.setReturns(ReturnsToScale.CRS);
    builder.analysis("Scores", scores);
    builder.analysis("Size", StudyFactory.eINSTANCE.createMpssAnalysis());
    DeaFiles.save(builder.study(), folder.resolve("shops.dea"));
    open(folder.resolve("shops.dea"));
    run();
  }

  @Test
  void theTopSumsUpThePickedAnalysis() {
    assertTrue(
        Robot.all(current(), Label.class).stream()
            .map(Label::getText)
            .collect(Collectors.joining("|"))
            .contains("4|Units|1|Efficient|0.7000|Mean score|0.5000 to 1|"));
    assertTrue(
        Robot.viewTitles(current())
            .containsAll(
                List.of("Scores", "Targets", "Histogram: Score", "How often each unit is a peer")));
    Combo picker = Robot.find(current(), Combo.class, combo -> combo.indexOf("Size") >= 0);
    Robot.choose(picker, "Size");
    Robot.see(current(), "'Size' has not been run yet");
    Robot.choose(picker, "Scores");
    Robot.see(current(), "1 of 4 units is efficient: North.");
  }

  @Test
  void theFilterTakesWordsAndComparisonsAndKeepsTheOrder() {
    resultTable().getColumn(0).notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("North"), filtered("efficient"));
    assertEquals(List.of("East", "South", "West"), filtered("score < 1"));
    assertEquals(List.of("East"), filtered("sco>=0.8, status = inefficient"));
    Robot.see(current(), "1 of 4 rows.");
    assertEquals(List.of(), filtered("nowhere"));
    assertEquals(4, filtered("size > 3").size());
    Robot.see(current(), "This table has no column 'size'.");
    filtered("west");
    Robot.select(resultTable(), 0);
    assertEquals("West", selected());
  }

  @Test
  void theCardSetsAUnitBesideItsTargetAndItsPeers() {
    Robot.select(resultTable(), 1);
    Robot.see(current(), "Score: 0.5000");
    Table card = Robot.find(current(), Table.class, table -> table != resultTable());
    assertEquals(
        List.of(
            "Target|Now|Target|%",
            "staff|20|10|-50.0%",
            "sales|100|100|0",
            "North (1.000)|Now|Peer|%",
            "staff|20|10|-50.0%",
            "sales|100|100|0"),
        Arrays.stream(card.getItems())
            .map(
                item ->
                    IntStream.range(0, 4).mapToObj(item::getText).collect(Collectors.joining("|")))
            .toList());
    Event open = new Event();
    open.item = card.getItem(3);
    card.notifyListeners(SWT.DefaultSelection, open);
    Robot.see(current(), "Score: 1.0000");
    assertEquals("North", selected());
    Robot.follow(current(), "Close");
    assertFalse(card.isVisible());
  }

  @Test
  void aChartShowsValuesOnHoverAndSelectsOnClick() {
    Robot.view(current(), "Efficiency scores");
    click("East\nScore: 0.8000");
    assertEquals("East", selected());
    Robot.view(current(), "How often each unit is a peer");
    click("North\nPeer of 3 other units");
    assertEquals("North", selected());
    Robot.view(current(), "Histogram: Score");
    for (String next : List.of("South", "West", "South")) {
      click("From 0.5 to under 0.6: 2 units\nSouth, West");
      assertEquals(next, selected());
    }
  }

  @Test
  void aChartIsCopiedAndSavedAsPngAndSvg() throws IOException {
    Robot.view(current(), "Efficiency scores");
    Ui.copy("no picture");
    Robot.press(SWT.MOD1 | 'c');
    Clipboard clipboard = new Clipboard(window().getDisplay());
    assertEquals(1600, ((ImageData) clipboard.getContents(ImageTransfer.getInstance())).width);
    clipboard.dispose();
    for (String kind : List.of("Picture (.png)", "Drawing that scales (.svg)")) {
      Robot.dialog(
          "Save the chart",
          () -> Robot.click(current(), "Save..."),
          dialog -> {
            Robot.choose(Robot.find(dialog, Combo.class, any -> true), kind);
            Robot.click(dialog, "Save");
          });
    }
    assertEquals(
        900, ImageIO.read(folder.resolve("shops - Efficiency scores.png").toFile()).getHeight());
    String drawing = Files.readString(folder.resolve("shops - Efficiency scores.svg"));
    assertTrue(
        drawing.startsWith("<svg")
            && drawing.contains("http://www.w3.org/2000/svg")
            && drawing.contains("South"));
  }

  /** Moves the pointer over the chart until it shows this, and clicks there. */
  private static void click(String tip) {
    Canvas chart =
        Robot.find(
            current(),
            Canvas.class,
            canvas -> canvas.getClass() == Canvas.class && canvas.getSize().y > 100);
    Robot.waitFor(
        tip,
        () -> {
          for (int spot = 0; spot < 1600; spot++) {
            int x = spot % 40 * chart.getSize().x / 40;
            int y = spot / 40 * chart.getSize().y / 40;
            Robot.mouse(chart, SWT.MouseMove, x, y);
            if (tip.equals(chart.getToolTipText())) {
              Robot.mouse(chart, SWT.MouseDown, x, y);
              return true;
            }
          }
          return false;
        });
  }

  private static List<String> filtered(String typed) {
    Robot.enter(
        Robot.find(current(), Text.class, text -> text.getMessage().startsWith("Filter")), typed);
    return Arrays.stream(resultTable().getItems()).map(item -> item.getText(0)).toList();
  }

  private static String selected() {
    return editor().session().unit().orElseThrow().getName();
  }
}
