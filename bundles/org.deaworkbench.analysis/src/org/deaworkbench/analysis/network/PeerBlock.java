package org.deaworkbench.analysis.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.lp.pivoting.VectorRing;

/** The units that can be peers of one stage or division. It serves every unit's program. */
final class PeerBlock {
  /** With fewer units, pricing them all is quicker than finding the frontier. */
  private static final int FRONTIER_FROM = 300;

  /** Each unit's value. The sign is 1 if more is better, -1 if less is, and 0 if neither. */
  record Column(double[] values, int sign) {}

  /** The candidates, in an order that the table's does not affect. */
  final int[] candidates;

  private final List<Column> columns;
  private final VectorRing table;
  private final double[] largest;

  PeerBlock(List<Column> columns, Workers workers) {
    this.columns = columns;
    Dataset data = dataset(columns);
    candidates =
        data.units() < FRONTIER_FROM || workers.strategy() == Strategy.PLAIN
            ? data.sortedUnits()
            : workers.withoutExport(() -> Envelope.outermostUnits(data, workers));
    largest =
        IntStream.rangeClosed(0, size())
            .mapToDouble(
                i ->
                    Arrays.stream(candidates)
                        .mapToDouble(unit -> value(i, unit))
                        .max()
                        .orElseThrow())
            .toArray();
    table = new VectorRing(columns.size() + 1, candidates.length, 0);
    for (int unit : candidates) {
      table.add(IntStream.rangeClosed(0, size()).mapToDouble(i -> value(i, unit)).toArray(), 0);
    }
  }

  /** A column that the peers must match is both an input and an output. */
  static Dataset dataset(List<Column> given) {
    List<Column> columns =
        given.stream()
            .flatMap(
                column ->
                    column.sign() != 0
                        ? Stream.of(column)
                        : Stream.of(
                            new Column(column.values(), 1), new Column(column.values(), -1)))
            .toList();
    double[][] rows = new double[columns.get(0).values().length][columns.size()];
    List<Role> roles = new ArrayList<>();
    for (Column column : columns) {
      for (int unit = 0; unit < rows.length; unit++) {
        rows[unit][roles.size()] = column.values()[unit];
      }
      roles.add(column.sign() < 0 ? Role.INPUT : Role.OUTPUT);
    }
    return new Dataset(numbers(rows.length), numbers(roles.size()), roles, rows);
  }

  /** The number of columns, which is also the index of one more that has only ones. */
  int size() {
    return columns.size();
  }

  /** The largest value that a candidate has. None is below 0. */
  double largest(int column) {
    return largest[column];
  }

  int indexOf(double[] values) {
    int index = 0;
    while (columns.get(index).values() != values) {
      index++;
    }
    return index;
  }

  double value(int column, int unit) {
    return column == size() ? 1 : columns.get(column).values()[unit];
  }

  /** Writes each candidate's product with a price for each column, that of ones included. */
  void price(double[] prices, double[] products) {
    table.times(prices, 0, products);
  }

  private static List<String> numbers(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }
}
