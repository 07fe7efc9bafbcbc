package org.deaworkbench.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deaworkbench.io.internal.grid.Listing;
import org.deaworkbench.io.internal.layout.Column;
import org.deaworkbench.io.internal.layout.PeriodColumns;
import org.deaworkbench.io.internal.rows.Totals;
import org.deaworkbench.io.internal.rows.Totals.Verdict;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Remedy;

/** The rows that are left out as totals, and what the user is told about them. */
final class TotalRows {
  private static final int LABEL_COLUMNS = 4;

  private final SourceTable table;
  private final SortedMap<Integer, Verdict> found = new TreeMap<>();
  private List<Column> labels = List.of();

  /** Has none until {@link #find} is called. */
  TotalRows(SourceTable table) {
    this.table = table;
  }

  /**
   * A total may be that of the whole table or of the rows that are wanted.
   *
   * @param texts the columns in which a total may be called so
   */
  void find(double[][] numbers, List<Heading> texts, Optional<Heading> periods, BitSet wanted) {
    labels = texts.stream().limit(LABEL_COLUMNS).map(table::cells).toList();
    Totals totals =
        new Totals(
            numbers,
            labels,
            periods
                .map(table::cells)
                .or(() -> labels.stream().filter(PeriodColumns::areIn).findFirst()));
    found.putAll(totals.among(table.allRows()));
    if (wanted.cardinality() < table.rows()) {
      totals
          .among(wanted.stream().toArray())
          .forEach(
              (row, verdict) ->
                  found.merge(row, verdict, (one, other) -> isCertain(one) ? one : other));
    }
  }

  BitSet rows() {
    BitSet rows = new BitSet();
    found.forEach((row, verdict) -> rows.set(row, isCertain(verdict)));
    return rows;
  }

  /** About the totals among these rows. */
  List<Message> warnings(BitSet rows, UnitNames names) {
    List<Message> warnings = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      List<Integer> alike =
          found.keySet().stream()
              .filter(row -> rows.get(row) && found.get(row) == verdict)
              .toList();
      if (!alike.isEmpty()) {
        warnings.add(
            Message.of(
                    table.place()
                        + ", "
                        + Listing.of(alike, this::named)
                        + (alike.size() > 1 ? ": each" : "")
                        + finding(verdict))
                .advising(
                    isCertain(verdict) ? "To keep it" : "If it is no unit",
                    isCertain(verdict)
                        ? ReadingOption.KEEP_TOTALS.set()
                        : new Remedy.Reading(
                            ReadingOption.UNITS_LEFT_OUT,
                            true,
                            Optional.of(
                                alike.stream()
                                    .map(names::firstPart)
                                    .distinct()
                                    .collect(Collectors.joining(","))))));
      }
    }
    return warnings;
  }

  private static String finding(Verdict verdict) {
    return switch (verdict) {
      case TOTAL -> " is the total of other rows, and was left out.";
      case MEAN -> " is the mean of other rows, and was left out.";
      case SUM_ONLY -> " equals the sum of the other rows, which among so few may be chance.";
      case NAME_ONLY ->
          " is named like a total or a mean, but the other rows don't give its values.";
    };
  }

  private String named(int row) {
    return table.nameOfRowAt(row)
        + labels.stream()
            .map(label -> label.cell(row))
            .filter(cell -> cell.codePoints().anyMatch(Character::isLetter))
            .findFirst()
            .map(label -> " ('" + label + "')")
            .orElse("");
  }

  private static boolean isCertain(Verdict verdict) {
    return verdict == Verdict.TOTAL || verdict == Verdict.MEAN;
  }
}
