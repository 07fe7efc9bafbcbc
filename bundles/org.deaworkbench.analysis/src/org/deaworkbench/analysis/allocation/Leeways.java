package org.deaworkbench.analysis.allocation;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;

/** The leeways' values in the plan in hand, and which of them earlier aims have decided. */
final class Leeways {
  private final Coupling coupling;
  private final double[] values;
  private final BitSet decided = new BitSet();

  /** Starts each leeway nearest to 0, and lets the violations take up what the moves then miss. */
  Leeways(Dataset data, Coupling given, List<Move> moves) {
    coupling = given.withViolations(data);
    values = new double[coupling.leeways().size()];
    int own = given.leeways().size();
    for (int i = 0; i < own; i++) {
      values[i] = Math.max(get(i).lower(), Math.min(get(i).upper(), 0));
    }
    for (int row = 0; row < coupling.factors().length; row++) {
      int factor = coupling.factors()[row];
      double excess = moves.stream().mapToDouble(move -> move.change()[factor]).sum();
      for (int i = 0; i < own; i++) {
        excess += get(i).entries()[row] * values[i];
      }
      values[own + 2 * row + (excess > 0 ? 1 : 0)] = Math.abs(excess);
    }
  }

  Coupling coupling() {
    return coupling;
  }

  int count() {
    return values.length;
  }

  Coupling.Leeway get(int leeway) {
    return coupling.leeways().get(leeway);
  }

  double value(int leeway) {
    return values[leeway];
  }

  double roomBelow(int leeway) {
    return decided.get(leeway) ? 0 : Math.max(0, values[leeway] - get(leeway).lower());
  }

  double roomAbove(int leeway) {
    return decided.get(leeway) ? 0 : Math.max(0, get(leeway).upper() - values[leeway]);
  }

  void set(int leeway, double value, boolean decide) {
    values[leeway] = value;
    if (decide) {
      decided.set(leeway);
    }
  }

  /** How far these values miss the budgets, in means of a unit. */
  double violation(double[] at) {
    return IntStream.range(0, at.length).mapToDouble(i -> get(i).cost(Aim.VIOLATION) * at[i]).sum();
  }
}
