package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headers of several rows or none, ranges, turned and wide tables, and joins. */
class TableLayoutTest extends TableCase {
  private static final String INPUTS = "unit,x/a,1/b,3";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit,x,y/,persons,1000 EUR/a,1,2/b,3,5             | '' | row 2 was taken as a part of the header
          unit,x,y/,-,-/a,1,2/b,3,5                          | '' | row 2 was taken as a part of the header
          ,x,y/name,persons,tonnes/a,1,2/b,3,5               | '' | ''
          unit,x,y/,2023,2023/a,1,2/b,3,5                    | '' | row 2 was taken as a part of the header
          ,x,,y,/,%,No.,No.,%/a,25,1,2,29/b,75,3,5,71        | '' | ''
          ,Inputs,,Outputs/unit,x,z,y/a,1,7,2/b,3,7,5        | '' | ''
          unit,Inputs,,Outputs/,x,z,y/a,1,7,2/b,3,7,5        | '' | row 2 was taken as a part of the header
          unit,x,y,,unit,x/a,1,2,,a,9/b,3,5,,b,9             | --cells A1:C3 | ''
          x,y,,,,/8,9,,unit,x,y/7,7,,a,1,2/6,6,,b,3,5        | --cells d2:F  | ''
          Report,,/unit,a,b/x,1,3/y,2,5                      | --transpose   | ''
          a 1 2/b 3 5                                        | --no-header --inputs 2 --outputs 3 | ''
          unit,x,y/a,1,2/b,3,5                               | --inputs 2 --outputs 3 | ''
          c,7,9/a,1,2/b,3,5                                  | --inputs 7 --outputs 9 | If it is a unit, use --no-header
          unit,x_2021,y_2021,x_2022,y_2022/a,9,9,1,2/b,8,8,3,5       | --wide --where year=2022 | ''
          unit,FY21 x,FY21 y,FY22 x,FY22 y/a,9,9,1,2/b,8,8,3,5       | --wide --where period=FY22 | ''
          unit,x,,y,/,2021,2022,2021,2022/a,9,1,9,2/b,8,3,8,5        | --wide --where year=2022 | part of the header
          ,2021,,2022,/unit,x,y,x,y/a,9,9,1,2/b,8,8,3,5              | --wide --where year=2022 | ''
          """)
  void givesTheSameUnits(String table, String options, String note) throws IOException {
    assertReads("a 1 2/b 3 5", note, score(table, options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          unit,x,y,,unit,x/a,1,2,,a,9/b,3,5,,b,9       | `` | use --cells A1:C3
          unit,x,y/a,1,2/b,3,5//unit,x,y/a,2,2         | `` | use --cells
          unit,a,b/x,1,3/y,2,5                         | `` | use --transpose
          unit,x_2021,x_2022,y/a,1,2,3/b,4,5,6         | `` | use --wide
          unit,x,,y/,2021,2022,/a,1,2,3/b,4,5,6        | `` | 'x 2021', 'x 2022'
          unit,x,,y/,male,female,/a,1,2,3/b,4,5,6      | `` | 'x male', 'x female'
          unit,x,y/a,unknown,unknown/b,3,5/c,4,4       | `` | row 2 (a), column 'x': 'unknown' is not a number
          unit,x/a,1/b,3                               | --inputs x --outputs sales | use --join
          7 8 9/4 5 6/5 5 5                            | --inputs 2 --outputs 3     | use --no-header
          1,2/3,4,5/6,7                                | --no-header --inputs 1 --outputs 2 | row 2: 3 cells
          unit,a,b/x,1,?/y,2,5                         | --transpose   | column C (b), row 'x': no value
          unit,a,b/x,1,3,000/y,2,5                     | --transpose   | row 2: 4 cells
          unit,x,y/a,1,2                               | --wide        | leave out --wide
          unit,x,y/a,1,2                               | --cells 1:A   | no range of cells
          unit,x,y/a,1,2                               | --cells F1:G9 | nothing in the cells F1:G9
          """)
  void aRefusalNamesWhatWouldHelp(String table, String options, String message) throws IOException {
    score(table, options).assertFails(2, message);
  }

  @Test
  void namesBelowTheWordsInputsAndOutputsKeepTheirMarks() throws IOException {
    Path table = write("t.csv", "unit,Inputs,,Outputs/,(I)x,(I)z,(O)y/a,1,7,2/b,3,7,5");
    assertEquals(
        List.of("x", "z", "y"),
        List.copyOf(
            Dea.run("efficiency", table, "--format json")
                .rows("units")
                .get(0)
                .getAsJsonObject("observed")
                .keySet()));
  }

  @Test
  void aWideTableGivesItsPeriodsToMalmquist() throws IOException {
    Path table = write("t.csv", "(I)x_2021,(I)x_2022,y 2021 (O),y 2022 (O)/1,1,2,3/3,3,5,7.5");
    assertEquals(
        1.5,
        Dea.run("malmquist", table, "--wide --format json").json().get("meanIndex").getAsDouble(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit,x/a,1/b,3                  | y;Unit/5;B/2;a                  | ''
          unit,x/a,1/b,3                  | DMU,y/b,5/a,2/c,9               | which were left out: 'c'.
          no,unit,x/1,a,1/2,b,3           | no,unit,y/1,b,5/2,a,2           | ''
          unit,year,x/a,2023,1/b,2023,3   | unit,year,y/a,2022,9/a,2023,2/b,2023,5 | left out: 'a, 2022'.
          """)
  void aJoinMatchesRowsByName(String first, String second, String note) throws IOException {
    String id = first.startsWith("no,") ? "--id unit " : "";
    assertReads("a 1 2/b 3 5", note, score(first, id, "--join", write("u.csv", second)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          unit,y/a,2                | u.csv has no row for 'b'
          unit,y/b,oops/a,2         | u.csv, row 2 (b), column 'y'
          unit,y/a,2/b,5/a,3        | u.csv, row 4: 'a' is also in row 2
          y,z/2,1/5,1               | they share no column of names
          unit,x,y/a,1,2/b,4,5      | their values differ
          unit;y/a;1,234/b;5        | --decimal
          """)
  void aJoinNeverGuesses(String second, String message) throws IOException {
    score(INPUTS, "", "--join", write("u.csv", second)).assertFails(2, message);
  }

  @Test
  void aJoinedFileIsNeverReplacedByAReport() throws IOException {
    Path second = write("u.csv", "unit,y/a,2/b,5");
    score(INPUTS, "", "--join", second, "--out", second).assertFails(2, "would be replaced");
  }

  @Test
  void sheetsAreJoinedLikeFiles() throws IOException {
    Path file = folder.resolve("t.ods");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      out.putNextEntry(new ZipEntry("content.xml"));
      String sheets = sheet("in", INPUTS) + sheet("out", "unit,y/b,5/a,2");
      out.write(
          ("<content><body><spreadsheet>" + sheets + "</spreadsheet></body></content>")
              .getBytes(StandardCharsets.UTF_8));
    }
    String roles = "--inputs x --outputs y --format json";
    assertEquals(
        "a 1 2/b 3 5", units(Dea.run("efficiency", file, roles + " --sheet in --sheet out")));
    assertEquals("a 1 2/b 3 5", units(score(INPUTS, "", "--join", file + "#out")));
    score(INPUTS, "", "--join", file).assertFails(2, "--join " + file + "#in");
  }

  private static String sheet(String name, String lines) {
    String rows =
        lines.replaceAll(
            "(\\w+),(\\w+)/?",
            "<table-row><table-cell><p>$1</p></table-cell><table-cell><p>$2</p></table-cell></table-row>");
    return "<table name='" + name + "'>" + rows + "</table>";
  }
}
