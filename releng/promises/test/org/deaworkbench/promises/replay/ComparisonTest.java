package org.deaworkbench.promises.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The replay is only as good as its comparison, so that must be seen to fail. */
class ComparisonTest {
  private static final Command COMMAND = new Command("radial-crs", List.of("efficiency"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a:1}           | {a:1.00000001,b:2} | none  |
          {a:1}           | {a:1.000001}       | none  | a
          {a:1}           | {b:1}              | none  | a
          {a:1}           | {a:"1"}            | none  | a
          {a:1}           | {a:null}           | none  | a
          {a:[1]}         | {a:[1,2]}          | none  | a
          {a:[{b:1,c:1}]} | {a:[{b:2,c:2}]}    | a.b   | a[0].c
          {a:[1,1]}       | {a:[2,2]}          | a[0]  | a[1]
          {a:1,ab:1}      | {a:2,ab:2}         | a     | ab
          {a:1}           | {a:"one"}          | a     | a
          {a:{b:1}}       | {a:{}}             | a     | a.b
          {a:{b:1}}       | {a:{}}             | a.*   |
          {a:{b:1}}       | {}                 | a.*   | a
          """)
  void findsWhatIsNotAllowed(String old, String now, String allowed, String broken) {
    List<Difference> differences =
        Comparison.of("file", JsonParser.parseString(old), JsonParser.parseString(now));
    assertEquals(
        broken == null ? List.of() : List.of(broken),
        paths(allowing("radial-*", allowed).breaks(COMMAND, differences)));
  }

  @Test
  void aCorrectionOfAnotherCommandCoversNothingAndIsIdle() {
    List<Difference> differences = List.of(new Difference("file", "a", Difference.Kind.VALUE, ""));
    Allowances allowances = allowing("sbm-*", "a");
    assertEquals(differences, allowances.breaks(COMMAND, differences));
    assertEquals(allowances.entries(), allowances.idleCorrections(Map.of(COMMAND, differences)));
  }

  @Test
  void whatASearchMinimisesMayOnlyFall() {
    Allowances better =
        new Allowances(
            List.of(new Allowance(Allowance.Kind.BETTER, List.of("*"), List.of("*"), "A test.")));
    List<Difference> differences =
        Comparison.of(
            "file", JsonParser.parseString("{a: 2, b: 2}"), JsonParser.parseString("{a: 1, b: 3}"));
    assertEquals(List.of("b"), paths(better.breaks(COMMAND, differences)));
  }

  @Test
  void newColumnsMayOnlyFollow(@TempDir Path folder) throws IOException {
    Path old = Files.writeString(folder.resolve("old.csv"), "unit,peers\nA,\"A (0.5), B (0.5)\"\n");
    Path appended =
        Files.writeString(
            folder.resolve("appended.csv"), "unit,peers,rank\nA,\"B (0.5), A (0.5)\",1\n");
    Path inserted =
        Files.writeString(
            folder.resolve("inserted.csv"), "unit,rank,peers\nA,1,\"A (0.5), B (0.4)\"\n");
    assertEquals(List.of(), Comparison.of(old, appended));
    assertEquals(List.of("column 2", "units[0].peers.B"), paths(Comparison.of(old, inserted)));
  }

  private static Allowances allowing(String command, String field) {
    return new Allowances(
        List.of(
            new Allowance(Allowance.Kind.CORRECTED, List.of(command), List.of(field), "A test.")));
  }

  private static List<String> paths(List<Difference> differences) {
    return differences.stream().map(Difference::path).toList();
  }
}
