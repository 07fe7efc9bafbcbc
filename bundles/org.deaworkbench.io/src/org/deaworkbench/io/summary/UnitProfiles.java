package org.deaworkbench.io.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.io.summary.UnitProfile.Comparison;
import org.deaworkbench.io.summary.UnitProfile.Line;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.results.Table;

/** Gathers a unit's profile from all the tables of a result. */
public final class UnitProfiles {
  private static final int DIGITS = 4;
  private static final Set<String> NO_FACTS = Set.of("unit", "period", "from", "to");

  private final UnitRows rows;
  private final List<NumberColumn> observed;
  private final List<NumberColumn> planned;
  private final List<NumberColumn> actual;
  private final List<NumberColumn> target;
  private final List<NumberColumn> radialTarget;
  private final Optional<SharesColumn> peers;
  private final List<NumberColumn> ofReference = new ArrayList<>();
  private final Map<String, Integer> referenceRows = new HashMap<>();
  private final Map<String, ColumnText> facts = new LinkedHashMap<>();

  /** Does once what all the profiles need. */
  public UnitProfiles(Result result) {
    rows = new UnitRows(result);
    observed = Results.group(result, Results.OBSERVED);
    planned = Results.group(result, Results.PLANNED);
    actual = Results.group(result, "actual");
    target = Results.group(result, Results.TARGET);
    radialTarget = Results.group(result, Results.RADIAL_TARGET);
    peers = peers(result);
    result.getTables().stream()
        .filter(table -> Results.REFERENCE_PEERS.equals(table.getKey()))
        .forEach(this::takeReference);
    List<Table> tables = Results.unitTables(result);
    boolean anyPrimary =
        tables.stream()
            .anyMatch(table -> table.isPrimary() && !Results.FORMULAS.equals(table.getKey()));
    tables.stream()
        .filter(table -> table.isPrimary() || !anyPrimary && table == tables.get(0))
        .flatMap(table -> ColumnText.shownColumns(table).stream())
        .filter(this::isFact)
        .forEach(column -> facts.putIfAbsent(column.getLabel(), new ColumnText(column)));
  }

  /** The column of each unit's peers, if the result has one. */
  public static Optional<SharesColumn> peers(Result result) {
    return Results.column(result, "peers")
        .filter(SharesColumn.class::isInstance)
        .map(SharesColumn.class::cast);
  }

  /** The rows that have a profile. */
  public UnitRows rows() {
    return rows;
  }

  /** The profile of one of the {@link #rows}. */
  public UnitProfile of(int row) {
    List<Comparison> comparisons = new ArrayList<>();
    beside(row, planned, row)
        .ifPresent(
            lines ->
                comparisons.add(new Comparison("Plan", "Planned", OptionalInt.empty(), lines)));
    beside(row, actual, row)
        .ifPresent(
            lines ->
                comparisons.add(
                    new Comparison(
                        UnitProfile.ACTUAL, UnitProfile.ACTUAL, OptionalInt.empty(), lines)));
    beside(row, target, row)
        .ifPresent(
            lines ->
                comparisons.add(new Comparison("Target", "Target", OptionalInt.empty(), lines)));
    beside(row, radialTarget, row)
        .ifPresent(
            lines ->
                comparisons.add(
                    new Comparison("Radial target", "Radial", OptionalInt.empty(), lines)));
    Values shares = peers.map(column -> column.getValues().get(row)).orElse(Values.NONE);
    for (int i = 0; i < shares.keys().size(); i++) {
      String name = shares.keys().get(i);
      OptionalInt peer = rows.find(name);
      if (!peer.equals(OptionalInt.of(row))) {
        // A peer from the reference has no row of its own.
        comparisons.add(
            new Comparison(
                name + " (" + Decimals.fixed(shares.at(i), 3) + ")",
                UnitProfile.PEER,
                peer,
                peer.isPresent()
                    ? beside(row, observed, peer.getAsInt()).orElse(List.of())
                    : Optional.ofNullable(referenceRows.get(name))
                        .flatMap(other -> beside(row, ofReference, other))
                        .orElse(List.of())));
      }
    }
    if (comparisons.isEmpty() && !observed.isEmpty()) {
      comparisons.add(
          new Comparison(
              "Values",
              "",
              OptionalInt.empty(),
              observed.stream()
                  .map(own -> new Line(own.getKey(), shown(own.getValues()[row]), "", ""))
                  .toList()));
    }
    return new UnitProfile(
        rows.label(row),
        facts.entrySet().stream()
            .map(fact -> new KeyFigure(fact.getKey(), fact.getValue().shown(row)))
            .filter(fact -> !fact.value().isEmpty())
            .toList(),
        comparisons);
  }

  /** A peer's value for a factor, whether it is scored or in the reference. */
  OptionalDouble observed(String peer, String factor) {
    OptionalInt row =
        referenceRows.containsKey(peer) ? OptionalInt.of(referenceRows.get(peer)) : rows.find(peer);
    return (referenceRows.containsKey(peer) ? ofReference : observed)
        .stream()
            .filter(column -> row.isPresent() && column.getKey().equals(factor))
            .mapToDouble(column -> column.getValues()[row.getAsInt()])
            .findFirst();
  }

  private void takeReference(Table table) {
    ColumnText names = new ColumnText(table.getColumns().get(0));
    IntStream.range(0, Results.rows(table))
        .forEach(row -> referenceRows.put(names.shown(row), row));
    table.getColumns().stream()
        .filter(NumberColumn.class::isInstance)
        .map(NumberColumn.class::cast)
        .forEach(ofReference::add);
  }

  /** What is said of each factor is in the comparisons instead. */
  private boolean isFact(Column column) {
    return !(column instanceof SharesColumn)
        && !NO_FACTS.contains(Results.path(column))
        && (column.getGroup() == null
            || column.getGroup().equals(Results.EXPECTED)
            || observed.stream().noneMatch(factor -> factor.getKey().equals(column.getKey())));
  }

  private Optional<List<Line>> beside(int row, List<NumberColumn> others, int otherRow) {
    List<Line> lines = new ArrayList<>();
    for (NumberColumn own : observed) {
      others.stream()
          .filter(other -> other.getKey().equals(own.getKey()))
          .mapToDouble(other -> other.getValues()[otherRow])
          .filter(Double::isFinite)
          .forEach(other -> lines.add(line(own.getKey(), own.getValues()[row], other)));
    }
    return Optional.of(lines).filter(found -> !found.isEmpty()).map(List::copyOf);
  }

  private static Line line(String factor, double own, double other) {
    double percent = own == other ? 0 : 100 * (other - own) / Math.abs(own);
    return new Line(
        factor,
        shown(own),
        shown(other),
        !Double.isFinite(percent)
            ? "-"
            : Math.abs(percent) < 0.05
                ? "0"
                : (percent > 0 ? "+" : "") + Decimals.fixed(percent, 1) + "%");
  }

  private static String shown(double value) {
    return Double.isFinite(value) ? Decimals.significant(value, DIGITS) : "-";
  }
}
