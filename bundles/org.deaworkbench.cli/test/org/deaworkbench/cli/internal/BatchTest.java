package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.deaworkbench.cli.internal.terminal.Console;
import org.junit.jupiter.api.Test;

/** What scripts use: a table as text, any table of a result, and many commands in one process. */
class BatchTest {
  private static final String SHOPS = "shop,(I)staff,(O)sales\\nA,1,2\\nB,2,2\\nC,4,12\\n";

  @Test
  void eachLineIsAnsweredWhateverTheOthersDid() throws IOException {
    List<JsonObject> answers =
        batch(
            "no JSON",
            request("\"efficiency\", \"-\", \"--inputs\", \"staf\""),
            request("\"efficiency\", \"-\""),
            "{\"args\": [\"batch\"]}");
    assertEquals(
        List.of(2, 2, 0, 2),
        answers.stream().map(answer -> answer.get("exit").getAsInt()).toList());
    assertTrue(
        answers.get(1).get("errors").toString().contains("standard input has no column 'staf'"),
        answers.get(1).toString());
    assertEquals(
        0.5,
        answers
            .get(2)
            .getAsJsonObject("result")
            .getAsJsonArray("units")
            .get(1)
            .getAsJsonObject()
            .get("score")
            .getAsDouble(),
        1e-9);
  }

  @Test
  void peersComeAsRows() throws IOException {
    assertEquals(
        "unit,period,peer,weight\nA,,A,1\nB,,A,1\nC,,C,1\n",
        batch(request("\"efficiency\", \"-\", \"--format\", \"csv\", \"--table\", \"peers\""))
            .get(0)
            .get("result")
            .getAsString());
  }

  @Test
  void aPlansOutcomeHasTheFiguresOfTheReportAndEveryTableCanBePrinted() {
    List<String> outcome =
        Dea.gas("allocate", Dea.GAS_BUDGETS + " --format csv --table outcome")
            .out()
            .lines()
            .toList();
    int column = List.of(outcome.get(0).split(",")).indexOf("reevaluated.distance");
    assertArrayEquals(
        Dea.gas("allocate", Dea.GAS_BUDGETS + " --format json").numbers("reevaluated.distance"),
        outcome.stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
            .toArray());
    Dea refused = Dea.gas("mpss", "--format csv --table nothing-like-it");
    refused.assertFails(2, "It has: ");
    for (String name : refused.err().replaceFirst("(?s).*It has: ([^.]*)\\..*", "$1").split(", ")) {
      assertTrue(Dea.gas("mpss", "--format csv --table " + name).out().lines().count() > 1, name);
    }
  }

  private static String request(String words) {
    return "{\"args\": [" + words + "], \"table\": \"" + SHOPS + "\"}";
  }

  private static List<JsonObject> batch(String... lines) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new BatchCommand(
            new Console(out, new PrintWriter(Writer.nullWriter()), false),
            new ByteArrayInputStream(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)))
        .call();
    return out.toString(StandardCharsets.UTF_8)
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }
}
