package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.model.Diagram;
import org.deaworkbench.model.study.Division;
import org.deaworkbench.model.study.Link;
import org.deaworkbench.model.study.Network;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class NetworkTest extends WorkbenchCase {
  @Test
  void aNetworkIsBuiltInTheFormDrawnRunAndCopied() throws IOException {
    String banks = EXAMPLES.resolve("banks.csv").toString();
    Path file = folder.resolve("banks.dea");
    commandLine("network", banks, "--intermediates", "deposits", "--save", file.toString());
    open(file);
    Network network = (Network) study().getAnalyses().get(0);
    assertTrue(diagram().arrows().contains(new Diagram.Arrow("deposits", "Stage 1", "Stage 2")));

    Robot.choose(
        Robot.field(current(), Combo.class, network, Literals.NETWORK__MODEL), "Any divisions");
    addDivision(network, "front", "tellers", "fees");
    addDivision(network, "back", "analysts", "interest");
    Robot.follow(current(), "Add a link");
    Link link = network.getLinks().get(0);
    Robot.choose(Robot.field(current(), Combo.class, link, Literals.LINK__COLUMN), "deposits");
    Robot.choose(Robot.field(current(), Combo.class, link, Literals.LINK__FROM), "front");
    Robot.choose(Robot.field(current(), Combo.class, link, Literals.LINK__TO), "back");
    assertEquals(List.of("front", "back"), diagram().boxes());
    assertTrue(diagram().arrows().contains(new Diagram.Arrow("deposits", "front", "back")));

    String expected =
        commandLine(
            "network",
            banks,
            "--returns",
            "crs",
            "--division",
            "front=tellers,fees",
            "--division",
            "back=analysts,interest",
            "--link",
            "deposits=front:back",
            "--format",
            "csv");
    assertEquals(expected, csv(run()));
    viewEverything();
    Robot.click(show("Analyses"), "Duplicate");
    editor().doSave(null);
    assertEquals(
        expected,
        commandLine("run", file.toString(), "--analysis", "Network analysis 2", "--format", "csv"));
  }

  private static void addDivision(Network network, String name, String... factors) {
    Robot.follow(current(), "Add a division");
    Division division = network.getDivisions().get(network.getDivisions().size() - 1);
    Robot.enter(Robot.field(current(), Text.class, division, Literals.DIVISION__NAME), name);
    pick(division, Literals.DIVISION__FACTORS, factors);
  }

  private static Diagram diagram() {
    return (Diagram)
        Robot.find(show("Analyses"), Composite.class, frame -> frame.getData() instanceof Diagram)
            .getData();
  }
}
