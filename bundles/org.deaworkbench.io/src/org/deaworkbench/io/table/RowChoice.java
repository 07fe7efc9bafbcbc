package org.deaworkbench.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.layout.Column;
import org.deaworkbench.io.internal.number.WrittenNumber;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** The rows that the user asks for. A value or a name that no row has is an error. */
final class RowChoice {
  private final SourceTable table;
  private final Map<Heading, List<String>> conditions = new LinkedHashMap<>();
  private final List<String> unwanted = new ArrayList<>();

  RowChoice(SourceTable table) {
    this.table = table;
  }

  void require(Heading column, String values) {
    conditions.computeIfAbsent(column, unused -> new ArrayList<>()).add(values);
  }

  void exclude(String names) {
    unwanted.add(names);
  }

  Set<Heading> columns() {
    return conditions.keySet();
  }

  /** The rows that meet the conditions. */
  BitSet wanted() {
    BitSet rows = new BitSet();
    rows.set(0, table.rows());
    conditions.forEach(
        (column, lists) -> {
          Column cells = table.cells(column);
          Index index = new Index(List.of(cells::cell));
          rows.and(index.rows(lists, "value", table.place() + ", column '" + column.name() + "'"));
        });
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          Message.of(table.place() + " has no row that meets every condition.")
              .advising("To get some", ReadingOption.ROW_CONDITION.clear()));
    }
    return rows;
  }

  /** An empty cell may mean "as above", so a condition must not pass over it in silence. */
  List<Message> warnings(BitSet totals) {
    List<Message> warnings = new ArrayList<>();
    conditions.forEach(
        (column, lists) -> {
          Column cells = table.cells(column);
          int[] empty =
              IntStream.range(0, table.rows())
                  .filter(row -> cells.cell(row).isEmpty() && !totals.get(row))
                  .toArray();
          if (empty.length > 0 && lists.stream().noneMatch(String::isBlank)) {
            warnings.add(
                Message.of(
                    table.place()
                        + ", "
                        + table.nameOfRowAt(empty[0])
                        + (empty.length > 1 ? " and " + (empty.length - 1) + " more" : "")
                        + ": left out for having no value in '"
                        + column.name()
                        + "'."));
          }
        });
    return warnings;
  }

  /** The rows of the units that are to be left out. */
  BitSet excluded(UnitNames names) {
    return unwanted.isEmpty()
        ? new BitSet()
        : new Index(List.of(names::of, names::firstPart)).rows(unwanted, "unit", table.place());
  }

  /** The texts that the rows have. */
  private final class Index {
    private final List<IntFunction<String>> texts;
    private final Set<String> known = new LinkedHashSet<>();
    private final Map<String, List<String>> byKey = new HashMap<>();

    Index(List<IntFunction<String>> texts) {
      this.texts = texts;
      for (int row = 0; row < table.rows(); row++) {
        for (IntFunction<String> text : texts) {
          known.add(text.apply(row));
        }
      }
    }

    BitSet rows(List<String> lists, String kind, String place) {
      Set<String> meant = new LinkedHashSet<>();
      for (String list : lists) {
        // A text may itself have a comma.
        boolean whole = !list.contains(",") || !matches(list.strip()).isEmpty();
        for (String item :
            whole
                ? List.of(list)
                : Stream.of(list.split(",")).filter(each -> !each.isBlank()).toList()) {
          List<String> matches = matches(item.strip());
          if (matches.isEmpty()) {
            throw new InvalidInputException(
                Names.missing(item.strip(), List.copyOf(known), kind, place));
          }
          meant.addAll(matches);
        }
      }
      BitSet rows = new BitSet();
      for (IntFunction<String> text : texts) {
        IntStream.range(0, table.rows())
            .filter(row -> meant.contains(text.apply(row)))
            .forEach(rows::set);
      }
      return rows;
    }

    private List<String> matches(String item) {
      if (known.contains(item)) {
        return List.of(item);
      }
      if (byKey.isEmpty()) {
        known.forEach(
            text -> byKey.computeIfAbsent(key(text), unused -> new ArrayList<>()).add(text));
      }
      return byKey.getOrDefault(key(item), List.of());
    }
  }

  /** The same for 2023 and 2023.0, and for North and NORTH. */
  private static String key(String text) {
    String latin = WrittenNumber.inLatinDigits(text);
    return Decimals.parse(latin).stream()
        .mapToObj(Decimals::exact)
        .findFirst()
        .orElseGet(() -> Column.loose(latin));
  }
}
