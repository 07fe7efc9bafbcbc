package org.deaworkbench.analysis.allocation.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;

/**
 * The shared variables' values in the plan in hand, and which of them earlier aims have decided.
 */
final class SharedValues {
  private final Coupling coupling;
  private final double[] values;
  private final int own;
  private Optional<PriceBox> box = Optional.empty();
  private final BitSet decided = new BitSet();

  /**
   * Starts each variable nearest to 0, and lets the violations take up what the totals then miss.
   */
  SharedValues(Dataset data, Coupling given, double[] totals) {
    coupling = given.withViolations(data);
    values = new double[coupling.shared().size()];
    own = given.shared().size();
    for (int i = 0; i < own; i++) {
      values[i] = Math.max(get(i).lower(), Math.min(get(i).upper(), 0));
    }
    for (int row = 0; row < totals.length; row++) {
      double excess = totals[row];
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

  Coupling.Shared get(int variable) {
    return coupling.shared().get(variable);
  }

  double value(int variable) {
    return values[variable];
  }

  double roomBelow(int variable) {
    return decided.get(variable) ? 0 : Math.max(0, values[variable] - get(variable).lower());
  }

  double roomAbove(int variable) {
    return decided.get(variable) ? 0 : Math.max(0, get(variable).upper() - values[variable]);
  }

  void set(int variable, double value, boolean decide) {
    values[variable] = value;
    if (decide) {
      decided.set(variable);
    }
  }

  /** While there is a box, the violations are its artificial variables. */
  void stabilise(Optional<PriceBox> within) {
    box = within;
  }

  /** For each row, what its total falls short by and then what it goes over by. */
  double[] violations(double[] at) {
    return Arrays.copyOfRange(at, own, at.length);
  }

  void holdViolations() {
    decided.set(own, values.length);
  }

  /** What the aim charges for each unit of a variable. */
  double cost(int variable, Aim aim) {
    return box.isPresent() && variable >= own
        ? box.get().cost(variable - own)
        : get(variable).cost(aim);
  }

  /** What the aim charges for these values. */
  double cost(Aim aim, double[] at) {
    return IntStream.range(0, at.length).mapToDouble(i -> get(i).cost(aim) * at[i]).sum();
  }
}
