package org.deaworkbench.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.grid.Letters;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.grid.Listing;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** Matches the rows of a second table to those of the first: by name, unless neither has names. */
public final class Join {
  /** Stands in the second table for a row that only the first has. Its number is 0. */
  private static final Line ABSENT = Line.ofText(0, List.of());

  private record Pair(Column first, Column second) {}

  private final Frame first;
  private final Frame second;
  private final List<Pair> shared = new ArrayList<>();
  private final List<Pair> key = new ArrayList<>();
  private final String[] firstKeys;
  private final String[] secondKeys;

  private Join(Frame first, Frame second) {
    this.first = first;
    this.second = second;
    firstKeys = new String[first.rows().size()];
    secondKeys = new String[second.rows().size()];
    Arrays.fill(firstKeys, "");
    Arrays.fill(secondKeys, "");
    pairColumns();
  }

  /**
   * The second table with a row for each of the first's, and without the columns that only repeat
   * the first's.
   *
   * @param ids the columns that the user says identify the rows
   */
  public static Frame matched(Frame first, Frame second, List<String> ids) {
    Join byName = new Join(first, second);
    byName.chooseKey();
    Join byId = new Join(first, second);
    byId.takeKey(ids.stream().map(Column::loose).toList());
    if (!byId.key.isEmpty() && !repeats(byId.secondKeys) && !byName.isComplete()) {
      return byId.matchRows();
    }
    return byName.key.isEmpty() ? byName.matchPositions() : byName.matchRows();
  }

  private boolean isComplete() {
    return !key.isEmpty()
        && !repeats(secondKeys)
        && new HashSet<>(Arrays.asList(secondKeys)).containsAll(Arrays.asList(firstKeys));
  }

  private void takeKey(List<String> ids) {
    List<Pair> named =
        Stream.concat(shared.stream(), unnamedFirstColumns().stream())
            .filter(
                pair ->
                    ids.contains(Column.loose(title(pair.first())))
                        || ids.contains(Integer.toString(pair.first().index() + 1)))
            .toList();
    if (!named.isEmpty()) {
      named.stream().filter(pair -> !shared.contains(pair)).forEach(shared::add);
      shared.stream()
          .filter(pair -> named.contains(pair) || PeriodColumns.areIn(pair.first()))
          .forEach(this::addToKey);
    }
  }

  /** R and pandas write the rows' numbers in such a column. */
  private Optional<Pair> unnamedFirstColumns() {
    return Optional.of(new Pair(first.columns().get(0), second.columns().get(0)))
        .filter(pair -> pair.first().name().isEmpty() && pair.second().name().isEmpty())
        .filter(
            pair ->
                shared.stream().noneMatch(known -> known.first().index() == pair.first().index()));
  }

  private static String title(Column column) {
    return column.name().isEmpty() ? "column " + Letters.of(column.index()) : column.name();
  }

  private Frame matchPositions() {
    boolean named = firstText(first).isPresent() || firstText(second).isPresent();
    if (named || first.rows().size() != second.rows().size()) {
      throw new InvalidInputException(
          second.grid().place()
              + " can't be matched to "
              + first.grid().place()
              + ": they share no column of names"
              + (named
                  ? ""
                  : ", and they have "
                      + second.rows().size()
                      + " and "
                      + first.rows().size()
                      + " units")
              + ". Give that column the same header in both.");
    }
    List<Message> warnings = new ArrayList<>(second.warnings());
    warnings.add(
        Message.of(
            second.grid().place()
                + " was matched to "
                + first.grid().place()
                + " by position, since they share no names."));
    return withoutRepeats(second.rows(), warnings);
  }

  private void pairColumns() {
    Map<String, Column> byName = new HashMap<>();
    second.columns().forEach(column -> byName.putIfAbsent(Column.loose(column.name()), column));
    for (Column column : first.columns()) {
      Optional.ofNullable(byName.get(Column.loose(column.name())))
          .filter(other -> !column.name().isEmpty() && first.header().row() > 0)
          .ifPresent(other -> shared.add(new Pair(column, other)));
    }
    // The names may stand under different headers, or under none.
    Optional<Column> names = firstText(first);
    Optional<Column> others = firstText(second);
    if (names.isPresent()
        && others.isPresent()
        && shared.stream().noneMatch(pair -> pair.first().index() == names.get().index())
        && overlap(names.get(), others.get())) {
      shared.add(0, new Pair(names.get(), others.get()));
    }
    shared.sort(Comparator.comparing(pair -> pair.first().looksNumeric()));
  }

  private static Optional<Column> firstText(Frame frame) {
    return frame.columns().stream()
        .filter(column -> !column.looksNumeric() && !PeriodColumns.areIn(column))
        .findFirst();
  }

  private boolean overlap(Column names, Column others) {
    Set<String> known =
        Arrays.stream(others.filledDown()).map(Column::loose).collect(Collectors.toSet());
    return names.sample().map(Column::loose).anyMatch(known::contains);
  }

  /** Periods, and as many of the other shared columns as it takes to tell the rows apart. */
  private void chooseKey() {
    shared.stream().filter(pair -> PeriodColumns.areIn(pair.first())).forEach(this::addToKey);
    int periods = key.size();
    for (Pair pair : shared) {
      if (!key.contains(pair)
          && (key.size() == periods || repeats(firstKeys) || repeats(secondKeys))) {
        addToKey(pair);
      }
    }
    if (key.isEmpty()) {
      unnamedFirstColumns()
          .ifPresent(
              pair -> {
                shared.add(pair);
                addToKey(pair);
              });
    }
  }

  private void addToKey(Pair pair) {
    key.add(pair);
    extend(firstKeys, pair.first());
    extend(secondKeys, pair.second());
  }

  private static void extend(String[] keys, Column column) {
    Arrays.setAll(keys, row -> keys[row] + "\n" + Column.loose(column.cell(row)));
  }

  private static boolean repeats(String[] keys) {
    return new HashSet<>(Arrays.asList(keys)).size() < keys.length;
  }

  private Frame matchRows() {
    Map<String, Integer> positions = new HashMap<>();
    for (int row = 0; row < secondKeys.length; row++) {
      Integer earlier = positions.put(secondKeys[row], row);
      if (earlier != null) {
        Message twice =
            Message.of(
                second.placeOf(second.rows().get(row).number())
                    + ": '"
                    + label(row)
                    + "' is also in "
                    + second.rowName(second.rows().get(earlier).number())
                    + ", so the tables can't be matched. If they have periods, both need that"
                    + " column.");
        throw new InvalidInputException(
            unnamedFirstColumns()
                .map(
                    pair ->
                        twice.advising(
                            "To match them by their first column",
                            ReadingOption.NAME_COLUMNS.setTo(title(pair.first()))))
                .orElse(twice));
      }
    }
    List<Line> rows =
        Arrays.stream(firstKeys)
            .map(
                each ->
                    positions.containsKey(each) ? second.rows().get(positions.get(each)) : ABSENT)
            .toList();
    if (rows.stream().allMatch(row -> row == ABSENT)) {
      throw new InvalidInputException(
          second.grid().place()
              + " can't be matched to "
              + first.grid().place()
              + ": none of its rows, such as '"
              + label(0)
              + "', is there.");
    }
    Arrays.stream(firstKeys).forEach(positions::remove);
    List<Message> warnings = new ArrayList<>(second.warnings());
    if (!positions.isEmpty()) {
      warnings.add(Message.of(leftOut(positions.values().stream().sorted().toList())));
    }
    return withoutRepeats(rows, warnings);
  }

  private String leftOut(List<Integer> rows) {
    return second.grid().place()
        + " has rows that "
        + first.grid().place()
        + " lacks, which were left out: "
        + Listing.of(rows, row -> "'" + label(row) + "'")
        + ".";
  }

  private Frame withoutRepeats(List<Line> rows, List<Message> warnings) {
    Set<Integer> repeats =
        shared.stream()
            .filter(pair -> key.contains(pair) || agrees(pair, rows))
            .map(pair -> pair.second().index())
            .collect(Collectors.toSet());
    List<Integer> kept =
        second.columns().stream()
            .map(Column::index)
            .filter(index -> !repeats.contains(index))
            .toList();
    List<Line> narrow = new ArrayList<>();
    for (Line line : rows) {
      Line.Builder row = new Line.Builder();
      kept.forEach(index -> row.add(line, index));
      narrow.add(row.build(line.number()));
    }
    Header header =
        new Header(
            second.header().row(),
            kept.stream().map(second.header()::name).toList(),
            kept.stream().map(second.header()::aliases).toList(),
            List.of(),
            0);
    return new Frame(second.grid(), second.transposed(), header, narrow, warnings);
  }

  private static boolean agrees(Pair pair, List<Line> rows) {
    return IntStream.range(0, rows.size())
        .filter(row -> rows.get(row) != ABSENT)
        .allMatch(row -> pair.first().cell(row).equals(rows.get(row).cell(pair.second().index())));
  }

  private String label(int row) {
    return key.stream()
        .map(Pair::second)
        .sorted(Comparator.comparingInt(Column::index))
        .map(column -> column.cell(row))
        .collect(Collectors.joining(", "));
  }
}
