package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.model.SizeLimits;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way of saving one small table gives the same study. */
class SavedFormsTest {
  private static final String CLEAN =
      "unit,staff,sales\nM\u00e1laga,12,1234.5\nOslo,7.25,980\nYork,30,1500000\n";
  private static final List<String> EXPECTED =
      List.of(
          "M\u00e1laga staff=12 sales=1234.5",
          "Oslo staff=7.25 sales=980",
          "York staff=30 sales=1500000");

  @TempDir Path folder;

  static Stream<Named<String>> texts() {
    String semicolons = CLEAN.replace(',', ';');
    return Stream.of(
        Named.of("clean", CLEAN),
        Named.of("Windows line ends", CLEAN.replace("\n", "\r\n")),
        Named.of("old Mac line ends", CLEAN.replace('\n', '\r')),
        Named.of("no last line end", CLEAN.strip()),
        Named.of("tabs", CLEAN.replace(',', '\t')),
        Named.of("semicolons", semicolons),
        Named.of("a sep line", "sep=:\n" + CLEAN.replace(',', ':')),
        Named.of("decimal commas", semicolons.replace('.', ',')),
        Named.of(
            "quoted decimal commas",
            CLEAN.replace("1234.5", "\"1234,5\"").replace("7.25", "\"7,25\"")),
        Named.of(
            "thousands with commas",
            semicolons.replace("1234.5", "1,234.5").replace("1500000", "1,500,000")),
        Named.of(
            "thousands with points",
            semicolons
                .replace("7.25", "7,25")
                .replace("1234.5", "1.234,5")
                .replace("1500000", "1.500.000")),
        Named.of(
            "thousands with spaces",
            CLEAN.replace("1234", "1\u00a0234").replace("1500000", "1 500 000")),
        Named.of(
            "currency",
            CLEAN
                .replace("1234.5", "$1234.5")
                .replace("980", "$ 980")
                .replace("1500000", "1500000 $")),
        Named.of(
            "percent",
            CLEAN.replace(",12,", ",1200%,").replace("7.25", "725 %").replace(",30,", ",3000%,")),
        Named.of("spaces and case in headers", CLEAN.replace("staff,sales", " STAFF ,Sales\u00a0")),
        Named.of("spaces after commas", CLEAN.replace(",", ", ").replace("980", "\"980\"")),
        Named.of("full-width digits", CLEAN.replace("980", "\uff19\uff18\uff10")),
        Named.of("title rows", "Branch report\nPrinted,2026\n\n" + CLEAN),
        Named.of("padded title rows", "Branch report,,\n,,\n" + CLEAN),
        Named.of("empty rows", CLEAN.replace("Oslo", "\n,,\nOslo") + ",,\n\n"),
        Named.of("empty columns", CLEAN.replace(",", ",,").replaceAll("(?m)^(.+)$", ",$1,")),
        Named.of("a footnote", CLEAN + "\nSource: head office\n"),
        Named.of("roles before names", CLEAN.replace("staff,sales", "(I)staff,(O) sales")),
        Named.of("full-width brackets", CLEAN.replace("staff", "\uff08I\uff09staff")),
        Named.of("roles after names", CLEAN.replace("staff,sales", "staff {I},sales (DO)")));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void readsText(String text) throws IOException {
    assertEquals(EXPECTED, Tables.units(write(text)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void readsEncodings(String charset, boolean mark) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), (mark ? "\ufeff" : "") + CLEAN, Charset.forName(charset));
    assertEquals(EXPECTED, Tables.units(file));
  }

  @Test
  void aCodePageIsNeverAssumedSilently() throws IOException {
    Charset central = Charset.forName("windows-1250");
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), CLEAN.replace("Oslo", "\u0141\u00f3d\u017a"), central);
    assertTrue(
        Tables.plan(file, TableOptions.DETECT)
            .run("t")
            .warnings()
            .get(0)
            .contains("set the encoding"));
    TableImport.Imported named =
        Tables.plan(file, TableOptions.DETECT.withEncoding(central)).run("t");
    assertEquals("\u0141\u00f3d\u017a", named.builder().study().getUnits().get(1).getName());
    assertEquals(List.of(), named.warnings());
  }

  @Test
  void anAmbiguousNumberNamesTheOptionThatSettlesIt() throws IOException {
    Path file = write("unit;staff;sales\na;1;1,234\nb;2;980\n");
    Tables.assertRefused(
        file,
        "row 2",
        "'sales'",
        "1234 with a decimal point",
        "1.234 with a decimal comma",
        "set the decimal mark to comma");
    TableImport plan = Tables.plan(file, TableOptions.DETECT);
    plan.useDecimalMark(DecimalMark.COMMA);
    assertEquals("a staff=1 sales=1.234", Tables.units(plan).get(0));
  }

  @Test
  void otherCellsSettleAnAmbiguousNumber() throws IOException {
    assertEquals(
        "a staff=1.5 sales=1234",
        Tables.units(write("unit;staff;sales\na;1,5;1.234\nb;2;980\n")).get(0));
    assertEquals(
        "a staff=1 sales=1.234",
        Tables.units(write("unit,staff,sales\na,1,1.234\nb,2,980\n")).get(0));
  }

  @Test
  void missingValuesAreListedTogetherOrSkipped() throws IOException {
    Path file = write(CLEAN + "p,,1\nq,?,NA\nr,2,#DIV/0!\n");
    Tables.assertRefused(
        file,
        "row 5 (p), column 'staff'",
        "row 6 (q), column 'staff'",
        "row 6 (q), column 'sales'",
        "row 7 (r), column 'sales': no value (#DIV/0!)",
        "turn on skipping incomplete units");
    TableImport plan = Tables.plan(file, TableOptions.DETECT);
    plan.skipIncomplete();
    assertEquals(EXPECTED, Tables.units(plan));
    assertEquals(
        List.of("Left out for missing values: p (row 5), q (row 6), r (row 7)."),
        plan.run("t").warnings());
  }

  @Test
  void aTotalRowIsLeftOutWithANote() throws IOException {
    List<String> warnings =
        Tables.plan(write(CLEAN + "All,49.25,1502214.5\n"), TableOptions.DETECT)
            .run("t")
            .warnings();
    assertTrue(warnings.get(0).contains("row 5 ('All') is the total"), warnings.toString());
    assertEquals(List.of(), Tables.plan(write(CLEAN), TableOptions.DETECT).run("t").warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          unit,staff,sales/a,1,2/b,1,234,5/c,3,4    | row 3: 4 cells
          unit,staff,sales/"a,1,2/b,2,3/c",3,4      | row 2: a quote is not closed
          unit;staff;sales/a;1.5;2/b;2.5;3/c;3,5;4  | '3,5' does not have the decimal point
          unit,staff,sales/a,5%,2/b,7,3             | '7' stands among values in %
          unit,staff,sales/a,$5,2/b,7 EUR,3         | '7 EUR' stands among values in $
          unit,staff,sales/a,1.2.3,2/b,7,3          | '1.2.3' is not a number
          unit,staff,sales,staff/a,1,2,3/b,1,2,3    | more than one column named 'staff'
          unit,staff,sales                          | no rows below its header
          ``                                        | is empty
          """)
  void whatCouldBeMisreadIsRefused(String text, String message) throws IOException {
    Tables.assertRefused(write(text.replace('/', '\n')), message);
  }

  @Test
  void theMachinesLocaleChangesNothing() throws IOException {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertEquals(
          EXPECTED, Tables.units(write(CLEAN.replace("staff,sales", "(i)STAFF,(o)SALES"))));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void tooManyUnitsOrFactorsAreRefused() throws IOException {
    Tables.assertRefused(
        write("unit,staff,sales\n" + "a,1,2\n".repeat(SizeLimits.UNITS + 1)),
        "limit of 2,000,000 units");
    String wide =
        IntStream.range(0, SizeLimits.FACTORS)
            .mapToObj(i -> ",(I)x" + i)
            .collect(Collectors.joining());
    Tables.assertRefused(
        write("unit,staff,sales" + wide + "\na,1,2" + ",1".repeat(SizeLimits.FACTORS)),
        "limit of 200 factors");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }
}
