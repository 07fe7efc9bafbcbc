package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.ConcaveResponse;
import org.deaworkbench.analysis.allocation.problem.ResponseRow;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.solver.LinearProgram;

/**
 * One unit's rows of the fitted response in a {@link SingleProgram}. A concave row is written with
 * the middle chord of each term, less a variable for how far the term's other chords lie below
 * that. Neighbouring chords are all but parallel, and only their differences keep a solver's
 * digits.
 */
final class ResponseBlock {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private final LinearProgram lp;
  private final double[] origin;

  /** Each row's coefficients for the planned values. */
  private final SortedMap<Integer, double[]> rows = new TreeMap<>();

  private final List<SortedMap<Integer, Double>> termColumns = new ArrayList<>();

  /** Adds the rows to the program. */
  ResponseBlock(Dataset data, LinearProgram lp, UnitBlock unit, Chords chords) {
    this.lp = lp;
    double[] start = unit.start();
    origin = data.activity(unit.unit());
    Arrays.setAll(origin, factor -> origin[factor] + start[factor]);
    for (ResponseRow row : unit.reach().response()) {
      if (row instanceof ConcaveResponse concave) {
        addConcave(concave, term -> List.copyOf(chords.of(unit.unit(), concave, term)));
      } else {
        addRow(row.tightest(origin));
      }
    }
  }

  /** Adds the entries of a column that changes a factor by {@code amount}. */
  void put(SortedMap<Integer, Double> column, int factor, double amount) {
    rows.forEach((row, coefficients) -> column.put(row, coefficients[factor] * amount));
  }

  /** The entries of the terms' variables, which are at least 0. */
  List<SortedMap<Integer, Double>> termColumns() {
    return termColumns;
  }

  private void addConcave(
      ConcaveResponse row, Function<ConcaveResponse.Term, List<Integer>> chords) {
    Inequality sum = new Inequality(new double[origin.length], 0);
    List<SortedMap<Integer, Double>> columns = new ArrayList<>();
    for (ConcaveResponse.Term term : row.terms()) {
      List<Integer> own = chords.apply(term);
      int middle = own.get(own.size() / 2);
      Inequality reference = row.atLeastZero(term, middle, origin.length);
      sum = sum.plus(term.elasticity(), reference);
      SortedMap<Integer, Double> column = new TreeMap<>();
      own.stream()
          .filter(chord -> chord != middle)
          .forEach(
              chord -> {
                double steps = Math.abs(chord - middle);
                column.put(
                    addRow(
                        row.atLeastZero(term, chord, origin.length)
                            .plus(-1, reference)
                            .times(1 / (steps * ConcaveResponse.GRID))),
                    -1 / steps);
              });
      if (term.factor() != ConcaveResponse.CONSTANT && own.get(0) == -ConcaveResponse.LAST_CHORD) {
        addRow(row.floor(term, origin.length));
      }
      columns.add(column);
    }
    int sumRow = addRow(sum);
    IntStream.range(0, columns.size())
        .forEach(
            i ->
                columns.get(i).put(sumRow, row.terms().get(i).elasticity() * ConcaveResponse.GRID));
    termColumns.addAll(columns);
  }

  private int addRow(Inequality inequality) {
    int row = lp.addRow(-OPEN, -inequality.excess(origin));
    rows.put(row, inequality.coefficients());
    return row;
  }
}
