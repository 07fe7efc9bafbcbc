package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every Try line works, and the first gives what the unspoilt command does. */
class CheckedAdviceTest {
  private static final List<List<String>> COMMANDS =
      List.of(
          List.of("efficiency"),
          List.of("efficiency", "--model", "sbm"),
          List.of("mpss"),
          List.of("scale"));

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> followingTheAdviceGivesTheCleanResult() {
    Random random = new Random(5);
    return Stream.of(SpoiltCommand.Layout.values())
        .flatMap(
            layout ->
                Stream.of(SpoiltCommand.Row.values())
                    .flatMap(
                        row ->
                            Stream.of(
                                    SpoiltCommand.Word.CLEAN,
                                    SpoiltCommand.Word.values()[
                                        1 + random.nextInt(SpoiltCommand.Word.values().length - 1)])
                                // Within a panel, a repeated name has no clean result to compare
                                // with.
                                .filter(
                                    word ->
                                        row != SpoiltCommand.Row.REPEATED_NAME
                                            || layout.compareTo(SpoiltCommand.Layout.SECOND_FILE)
                                                < 0)
                                .filter(
                                    word -> layout.ordinal() + row.ordinal() + word.ordinal() > 0)
                                .map(
                                    word -> {
                                      long seed = random.nextLong();
                                      return DynamicTest.dynamicTest(
                                          layout + " " + row + " " + word,
                                          () -> check(layout, row, word, seed));
                                    })));
  }

  private void check(
      SpoiltCommand.Layout layout, SpoiltCommand.Row row, SpoiltCommand.Word word, long seed)
      throws IOException {
    List<String> command = COMMANDS.get(Math.floorMod(seed, COMMANDS.size()));
    SpoiltCommand spoilt = new SpoiltCommand(folder, seed);
    String figure =
        command.get(0).equals("mpss")
            ? "gap"
            : command.get(0).equals("scale") ? "scaleEfficiency" : "score";
    double[] clean = Dea.run(spoilt.words(command)).numbers(figure);
    spoilt.spoil(row);
    spoilt.spoil(layout);
    List<Dea> followed = follow(Dea.run(SpoiltCommand.spoil(word, spoilt.words(command))));
    double[] found = followed.get(0).numbers(figure);
    // The periods of a panel repeat each other.
    int times = found.length / clean.length;
    assertArrayEquals(
        DoubleStream.of(clean)
            .flatMap(value -> DoubleStream.generate(() -> value).limit(Math.max(1, times)))
            .sorted()
            .toArray(),
        DoubleStream.of(found).sorted().toArray(),
        1e-7);
  }

  @Test
  void settingsThatDoNotGoTogetherAreMended() {
    for (String options :
        List.of(
            "--model sbm --weight-ratio capital/staff=1..2",
            "--model cross --super",
            "--model directional --bootstrap 200",
            "--intervals subsampling",
            "--model additive --orientation output",
            "--account Ashford --format json",
            "--returns vrz")) {
      Dea refused =
          Dea.run(
              "efficiency",
              Dea.EXAMPLES.resolve("plants.csv"),
              "--inputs capital,staff --outputs cement " + options);
      follow(refused);
    }
  }

  @Test
  void aRefusalInComputingIsCuredToo() throws IOException {
    Path table =
        Files.writeString(folder.resolve("even.csv"), "u,(I)x,(O)y\nA,1,1\nB,2,2\nC,3,3\n");
    Dea refused = Dea.run("efficiency", table, "--bootstrap 200 --format json");
    assertArrayEquals(new double[] {1, 1, 1}, follow(refused).get(0).numbers("score"), 1e-9);
  }

  @Test
  void outputsAloneLeadToTheModelThatTakesThem() {
    Dea refused =
        Dea.run("efficiency", Dea.EXAMPLES.resolve("plants.csv"), "--outputs cement,staff");
    refused.assertFails(2, "--model benefit-of-doubt");
    follow(refused);
  }

  @Test
  void bothDecimalMarksAreOffered() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("marks.csv"), "u;(I)x;(O)y\nA;1,234;5\nB;2,500;7\nC;3,100;9\n");
    assertArrayEquals(
        new double[] {1234, 1.234},
        follow(Dea.run("efficiency", table, "--format json")).stream()
            .mapToDouble(run -> run.numbers("observed.x")[0])
            .toArray());
  }

  @Test
  void noAdviceDropsMostOfTheRows() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("gaps.csv"), "u,(I)x,(O)y\nA,1,5\nB,,7\nC,,9\nD,,4\nE,2,3\n");
    Dea refused = Dea.run("efficiency", table, "");
    refused.assertFails(2, "no value");
    assertFalse(refused.err().contains("Try:"), refused.err());
  }

  @Test
  void tryingWritesNoFile() {
    Path report = folder.resolve("report.json");
    Dea.run(
            "efficiency",
            Dea.EXAMPLES.resolve("plants.csv"),
            "--inputs staf --outputs cement --out",
            report,
            "--save",
            folder.resolve("s.dea"))
        .assertFails(2, "Try:");
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  private static List<Dea> follow(Dea refused) {
    refused.assertFails(2);
    List<String> lines = refused.err().lines().toList();
    assertTrue(lines.get(lines.size() - 1).startsWith("Try: dea "), refused.err());
    List<Dea> runs =
        lines.stream()
            .filter(line -> line.startsWith("Try: dea "))
            .map(
                line ->
                    Dea.run(
                        Pattern.compile("'([^']*)'|(\\S+)")
                            .matcher(line.substring("Try: dea ".length()))
                            .results()
                            .map(word -> word.group(word.group(1) == null ? 2 : 1))
                            .toList()))
            .toList();
    runs.forEach(run -> assertEquals(0, run.exit(), refused.err() + run.err()));
    return runs;
  }
}
