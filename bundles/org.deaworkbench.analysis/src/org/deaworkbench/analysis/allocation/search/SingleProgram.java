package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.lp.integer.BranchAndPrice;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;

/**
 * A {@link Formulation} written out as one program, with a weight for each pair of a unit and a
 * possible peer. Each aim has a row, which holds its optimum while the later aims are pursued.
 */
public final class SingleProgram {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  public final LinearProgram lp = new LinearProgram();

  private final Dataset data;
  private final Formulation formulation;
  private final int[] peers;
  private final int[] wholeFactors;
  private final List<Total> totals;
  private final int[] couplingRow;
  private final int[] firstColumn;
  private final double[] aimConstant;

  /** For each unit, the column of each whole factor's change. */
  private final List<Map<Integer, Integer>> wholeColumns = new ArrayList<>();

  /** The changes of {@code wholeFactors} must be whole numbers. */
  public SingleProgram(
      Dataset data, int[] peers, Formulation formulation, int[] wholeFactors, Chords chords) {
    this.data = data;
    this.peers = peers;
    this.formulation = formulation;
    this.wholeFactors = wholeFactors;
    aimConstant = new double[formulation.aims().size()];
    formulation.aims().forEach(aim -> lp.addRow(-OPEN, OPEN));
    totals = formulation.coupling().rows();
    couplingRow = new int[totals.size()];
    for (int row = 0; row < couplingRow.length; row++) {
      Total total = totals.get(row);
      double started =
          formulation.units().stream()
                  .mapToDouble(unit -> total.part(unit.group(), unit.start()))
                  .sum()
              / total.scale(data);
      couplingRow[row] = lp.addRow(-started, -started);
    }
    formulation.coupling().shared().forEach(this::addShared);
    firstColumn = formulation.units().stream().mapToInt(unit -> addUnit(unit, chords)).toArray();
  }

  /** Makes the aim at this position the objective. */
  public void pursue(int position) {
    for (int column = 0; column < lp.columns(); column++) {
      lp.setCost(column, 0);
      for (int entry = 0;
          entry < lp.entries(column) && lp.entryRow(column, entry) <= position;
          entry++) {
        if (lp.entryRow(column, entry) == position) {
          lp.setCost(column, lp.entryValue(column, entry));
        }
      }
    }
  }

  /**
   * Keeps the aim at this position from costing more than {@code most} in the objective's terms.
   */
  public void hold(int position, double most) {
    lp.setRowBounds(position, -OPEN, most);
  }

  /** What the aim at this position costs beyond the objective, for the least changes allowed. */
  public double constant(int position) {
    return aimConstant[position];
  }

  /** Its decomposition by units, as it now stands. */
  public BranchAndPrice byUnits(double costStep, Limits limits) {
    return new BranchAndPrice(
        lp, aimConstant.length + couplingRow.length, firstColumn, costStep, limits);
  }

  /** Offers the solver the whole changes of a plan to start from. */
  public void suggest(List<Move> moves) {
    for (int i = 0; i < wholeColumns.size(); i++) {
      double[] change = moves.get(i).change();
      wholeColumns.get(i).forEach((factor, column) -> lp.suggestValue(column, change[factor]));
    }
  }

  public List<Move> moves(Solution solution) {
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < firstColumn.length; i++) {
      UnitBlock unit = formulation.units().get(i);
      double[] change = unit.start();
      int column = firstColumn[i];
      for (Segment segment : unit.segments()) {
        change[segment.factor()] +=
            segment.direction() * solution.value(column++) * rowScale(unit, segment.factor());
      }
      for (int factor : wholeFactors) {
        change[factor] = Math.rint(change[factor]) + 0.0;
      }
      int firstPeer = column;
      double[] weights = new double[peers.length];
      Arrays.setAll(weights, peer -> Math.max(0, solution.value(firstPeer + peer)));
      moves.add(new Move(change, unit.reach().support(data, new Peers(peers, weights))));
    }
    return moves;
  }

  private void addShared(Coupling.Shared variable) {

    double scale =
        IntStream.range(0, totals.size())
            .mapToDouble(row -> Math.abs(variable.entries()[row]) / totals.get(row).scale(data))
            .filter(entry -> entry > 0)
            .max()
            .orElse(1);
    SortedMap<Integer, Double> column = aimEntries(aim -> variable.cost(aim) / scale);
    for (int row = 0; row < totals.size(); row++) {
      column.put(couplingRow[row], variable.entries()[row] / totals.get(row).scale(data) / scale);
    }
    addColumn(variable.lower() * scale, variable.upper() * scale, column);
  }

  /**
   * Adds the unit's rows, then its segments, its peers' weights, its breaches and its whole
   * changes.
   */
  private int addUnit(UnitBlock unit, Chords chords) {
    double[] start = unit.start();
    double[] stretch = unit.reach().stretch();
    int firstRow = lp.rows();
    for (int factor = 0; factor < start.length; factor++) {
      lp.addRow(
          data.sign(factor)
              * stretch[factor]
              * (data.value(unit.unit(), factor) + start[factor])
              / rowScale(unit, factor),
          OPEN);
    }
    int sizeRow = lp.addRow(unit.reach().returns().least(), unit.reach().returns().most());
    Map<Aim, Integer> safeguardRow = new EnumMap<>(Aim.class);
    for (Aim safeguard : formulation.safeguards()) {
      safeguardRow.put(safeguard, lp.addRow(-OPEN, -unit.rise(safeguard, start)));
    }
    Map<Integer, Integer> wholeRow = new TreeMap<>();
    for (int factor : wholeFactors) {
      wholeRow.put(factor, lp.addRow(-start[factor], -start[factor]));
    }
    ResponseBlock response = new ResponseBlock(data, lp, unit, chords);
    for (int position = 0; position < aimConstant.length; position++) {
      Aim aim = formulation.aims().get(position);
      aimConstant[position] += safeguardRow.containsKey(aim) ? 0 : unit.cost(aim, start);
    }
    int first = lp.columns();
    for (Segment segment : unit.segments()) {
      int factor = segment.factor();
      double scale = rowScale(unit, factor);
      SortedMap<Integer, Double> column = aimEntries(aim -> unit.cost(aim, segment) * scale);
      for (int row = 0; row < couplingRow.length; row++) {
        double price = totals.get(row).price(unit.group(), factor);
        if (price != 0) {
          column.put(
              couplingRow[row], price * segment.direction() * scale / totals.get(row).scale(data));
        }
      }
      column.put(firstRow + factor, -data.sign(factor) * stretch[factor] * segment.direction());
      safeguardRow.forEach(
          (safeguard, row) -> column.put(row, unit.rise(safeguard, segment) * scale));
      if (wholeRow.containsKey(factor)) {
        column.put(wholeRow.get(factor), segment.direction() * scale);
      }
      response.put(column, factor, segment.direction() * scale);
      addColumn(0, segment.length() / scale, column);
    }
    addPeers(unit, IntStream.rangeClosed(firstRow, sizeRow).toArray());
    safeguardRow.forEach(
        (safeguard, row) -> {
          SortedMap<Integer, Double> breach = aimEntries(aim -> unit.breachCost(aim, safeguard));
          breach.put(row, -1.0);
          addColumn(0, formulation.mostBreach(safeguard), breach);
        });
    response.termColumns().forEach(column -> addColumn(0, OPEN, column));
    Map<Integer, Integer> wholeColumn = new TreeMap<>();
    wholeRow.forEach((factor, row) -> wholeColumn.put(factor, addWholeChange(unit, factor, row)));
    wholeColumns.add(wholeColumn);
    return first;
  }

  private void addPeers(UnitBlock unit, int[] rows) {
    double[] entries = new double[rows.length];
    for (int peer : peers) {
      Arrays.setAll(
          entries,
          factor ->
              factor == data.factors()
                  ? 1
                  : data.sign(factor) * data.value(peer, factor) / rowScale(unit, factor));
      lp.addSparseColumn(0, 0, OPEN, rows, entries);
    }
  }

  private int addWholeChange(UnitBlock unit, int factor, int row) {
    double[] reach = {unit.start()[factor], unit.start()[factor]};
    unit.segments().stream()
        .filter(segment -> segment.factor() == factor)
        .forEach(
            segment ->
                reach[segment.direction() > 0 ? 1 : 0] += segment.direction() * segment.length());
    int column =
        lp.addSparseColumn(
            0, Math.floor(reach[0]), Math.ceil(reach[1]), new int[] {row}, new double[] {-1});
    lp.setInteger(column);
    return column;
  }

  private SortedMap<Integer, Double> aimEntries(ToDoubleFunction<Aim> cost) {
    SortedMap<Integer, Double> column = new TreeMap<>();
    for (int position = 0; position < formulation.aims().size(); position++) {
      column.put(position, cost.applyAsDouble(formulation.aims().get(position)));
    }
    return column;
  }

  private void addColumn(double lower, double upper, SortedMap<Integer, Double> column) {
    lp.addSparseColumn(
        0,
        lower,
        upper,
        column.keySet().stream().mapToInt(Integer::intValue).toArray(),
        column.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private double rowScale(UnitBlock unit, int factor) {
    return Math.max(data.value(unit.unit(), factor), 0.01 * data.scale(factor));
  }
}
