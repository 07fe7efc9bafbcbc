package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deaworkbench.model.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files end in a study or in a refusal that names the file, and never in a crash. */
class ReaderFuzzTest {
  private static final int TRIES = 600;
  private static final Pattern TOKEN = Pattern.compile("<[^<>]*>|[\\w.]+|\\s|.");
  private static final Pattern VALUE = Pattern.compile("(?<=')[^'=<>]*(?='[ />])|(?<=>)[^<>]+");
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "-1",
          "2",
          "70000",
          "2147483647",
          "99999999999",
          "1e999",
          "NaN",
          "1,5",
          "8:30",
          "A0",
          "XFD1048576",
          "A1:ZZZ9",
          "B9:A1",
          "s",
          "d",
          "b",
          "T",
          "date",
          "time",
          "PT",
          "P99999999999999D",
          "Total*",
          "2021",
          "staff",
          "\"",
          "\t",
          "\n",
          "\r",
          ",",
          ";",
          " ",
          "\0",
          "_xD800_",
          "../x",
          "sep=");

  @TempDir Path folder;

  @Test
  void text() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < TRIES; i++) {
      String table =
          "Title\n\nunit,year,staff,sales\nA,2021,1.5,\"2\"\nB,2021,3,4\nA,2022,5,6\nB,2022,7,8\nTotal,,16.5,20\n"
              .replace(',', ",;\t |".charAt(random.nextInt(5)));
      Charset charset =
          List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)
              .get(random.nextInt(3));
      read(
          Files.write(
              folder.resolve("t.csv"),
              damaged(damaged(table, TOKEN, random).getBytes(charset), random)),
          random);
    }
  }

  @Test
  void xlsx() throws IOException {
    fuzz(SampleWorkbooks.xlsx(), new Random(2));
  }

  @Test
  void ods() throws IOException {
    fuzz(SampleWorkbooks.ods(), new Random(3));
  }

  private void fuzz(Map<String, String> whole, Random random) throws IOException {
    int read = 0;
    for (int i = 0; i < TRIES; i++) {
      Map<String, String> parts = new TreeMap<>(whole);
      parts.replaceAll(
          (name, xml) ->
              xml.length() > 400 || random.nextInt(6) == 0
                  ? damaged(xml, random.nextInt(4) == 0 ? TOKEN : VALUE, random)
                  : xml);
      Path file = Tables.zip(folder.resolve("book"), parts);
      read += read(Files.write(file, damaged(Files.readAllBytes(file), random)), random) ? 1 : 0;
    }
    assertTrue(read > TRIES / 20, "Only " + read + " files got past the reader.");
  }

  private static String damaged(String text, Pattern pieces, Random random) {
    double share = 2.5 / pieces.matcher(text).results().count();
    return pieces
        .matcher(text)
        .replaceAll(
            piece ->
                Matcher.quoteReplacement(
                    random.nextDouble() > share
                        ? piece.group()
                        : random.nextInt(5) == 0
                            ? piece.group().repeat(2)
                            : ODD.get(random.nextInt(ODD.size()))));
  }

  private static byte[] damaged(byte[] bytes, Random random) {
    int kind = bytes.length == 0 ? -1 : random.nextInt(12);
    if (kind == 0) {
      return Arrays.copyOf(bytes, random.nextInt(bytes.length));
    }
    if (kind == 1 || kind == 2) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  private static boolean read(Path file, Random random) {
    TableOptions usual = TableOptions.DETECT;
    TableOptions options =
        List.of(
                usual,
                usual,
                usual,
                usual,
                usual.withUnitsInColumns(),
                usual.withoutHeader(),
                usual.withPeriodsInColumns(),
                usual.withCells("A1:D4"),
                usual.withJoinedFile(file, Optional.empty()))
            .get(random.nextInt(9));
    try {
      SourceTable table = SourceTable.read(file, options);
      table.nameColumn();
      TableImport plan = Tables.plan(file, options);
      table.periodColumn().ifPresent(plan::takePeriodsFrom);
      assertFalse(Tables.units(plan).isEmpty());
      return true;
    } catch (InvalidInputException e) {
      assertTrue(
          e.getMessage().contains(file.toString())
              && !e.getMessage().matches("(?s).*(Exception|: null).*"),
          e.getMessage());
      return false;
    }
  }
}
