package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table and a command that give known scores, and the ways in which users spoil them. */
final class SpoiltCommand {
  /** Faults of the table, which come before those of the words. */
  enum Layout {
    CLEAN,
    TABLE_BESIDE,
    MODEL_BELOW,
    TABLE_BELOW,
    TRANSPOSED,
    SECOND_FILE,
    WIDE,
    PANEL
  }

  enum Row {
    CLEAN,
    EMPTY_CELL,
    TEXT_CELL,
    REPEATED_NAME
  }

  enum Word {
    CLEAN,
    COLUMN,
    FLAG,
    CHOICE,
    COMMAND,
    SOLVER,
    TWICE,
    NO_SUCH_SHEET
  }

  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private final Path folder;
  private final Random random;

  SpoiltCommand(Path folder, long seed) {
    this.folder = folder;
    random = new Random(seed);
    rows.add(List.of("branch", "staff", "rent", "sales"));
    int units = 12 + random.nextInt(40);
    for (int unit = 0; unit < units; unit++) {
      rows.add(
          Stream.concat(
                  Stream.of("B" + (char) ('a' + unit % 26) + unit),
                  random.ints(3, 10, 900).mapToObj(Integer::toString))
              .toList());
    }
  }

  /** The words that run a command on the table as it is now. */
  List<String> words(List<String> command) throws IOException {
    List<String> all = new ArrayList<>(List.of(command.get(0), write(rows)));
    all.addAll(words);
    all.addAll(List.of("--inputs", "staff,rent", "--outputs", "sales", "--format", "json"));
    all.addAll(command.subList(1, command.size()));
    return all;
  }

  void spoil(Row fault) {
    int row = 2 + random.nextInt(rows.size() - 2);
    switch (fault) {
      case EMPTY_CELL -> rows.add(row, List.of("Extra", "5", "", "700"));
      case TEXT_CELL -> rows.add(row, List.of("Extra", "closed", "8", "700"));
      case REPEATED_NAME ->
          rows.set(
              row,
              Stream.concat(Stream.of(rows.get(1).get(0)), rows.get(row).stream().skip(1))
                  .toList());
      default -> {
        // It stays as it is.
      }
    }
  }

  void spoil(Layout fault) throws IOException {
    List<List<String>> table = List.copyOf(rows);
    switch (fault) {
      case TABLE_BESIDE -> {
        int note = 1 + random.nextInt(table.size() - 1);
        replace(
            row ->
                Stream.of(
                        table.get(row),
                        List.of(row == note ? "checked" : "", ""),
                        table.get(row == 0 ? 0 : 1))
                    .flatMap(List::stream)
                    .toList());
      }
      case MODEL_BELOW ->
          rows.addAll(
              List.of(
                  List.of(""),
                  List.of("Prices", "1", "2", "3"),
                  List.of(""),
                  List.of("Check", "left", "", "right"),
                  List.of("First", "1", ">=", "2")));
      case TABLE_BELOW ->
          rows.addAll(
              List.of(
                  List.of(""),
                  table.get(0),
                  List.of("Other", "1", "1", "999"),
                  List.of("Another", "2", "1", "999")));
      case TRANSPOSED -> {
        rows.clear();
        IntStream.range(0, 4)
            .forEach(column -> rows.add(table.stream().map(row -> row.get(column)).toList()));
      }
      case SECOND_FILE -> {
        words.add(write(table.stream().map(row -> List.of(row.get(0), row.get(3))).toList()));
        replace(row -> table.get(row).subList(0, 3));
      }
      case WIDE ->
          replace(
              row ->
                  Stream.concat(
                          Stream.of(table.get(row).get(0)),
                          Stream.of("_2021", "_2022")
                              .flatMap(
                                  year ->
                                      table.get(row).stream()
                                          .skip(1)
                                          .map(cell -> row == 0 ? cell + year : cell)))
                      .toList());
      case PANEL -> {
        replace(
            row ->
                Stream.concat(table.get(row).stream(), Stream.of(row == 0 ? "year" : "2021"))
                    .toList());
        table.stream()
            .skip(1)
            .forEach(row -> rows.add(Stream.concat(row.stream(), Stream.of("2022")).toList()));
      }
      default -> {
        // It stays as it is.
      }
    }
  }

  static List<String> spoil(Word fault, List<String> words) {
    List<String> spoilt = new ArrayList<>(words);
    switch (fault) {
      case COLUMN -> Collections.replaceAll(spoilt, "staff,rent", "staf,rent");
      case FLAG -> Collections.replaceAll(spoilt, "--outputs", "--output");
      case CHOICE -> spoilt.addAll(List.of("--decimal", "point", "--encoding", "utf-9"));
      case COMMAND -> spoilt.set(0, spoilt.get(0) + "s");
      case SOLVER -> spoilt.addAll(List.of("--solver", "no-such-solver"));
      case TWICE -> spoilt.addAll(List.of("--format", "json"));
      case NO_SUCH_SHEET -> spoilt.addAll(List.of("--sheet", "Data"));
      default -> {
        // They stay as they are.
      }
    }
    return spoilt;
  }

  private void replace(IntFunction<List<String>> row) {
    IntStream.range(0, rows.size()).forEach(index -> rows.set(index, row.apply(index)));
  }

  private String write(List<List<String>> table) throws IOException {
    return Files.write(
            Files.createTempFile(folder, "table", ".csv"),
            table.stream().map(row -> String.join(",", row)).toList())
        .toString();
  }
}
