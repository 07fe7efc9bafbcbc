package org.deaworkbench.core.internal.run;

import java.util.List;
import java.util.function.Function;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.NumberStyle;

/** The tables of any analysis that gives each unit a target. */
public final class Projections {
  private Projections() {}

  /** Adds the tables of targets, slacks and peers, and returns the first. */
  public static <T> TableBuilder<T> write(
      ResultBuilder result,
      List<T> rows,
      Function<T, double[]> target,
      Function<T, double[]> slacks,
      Function<T, Peers> peers) {
    TableBuilder<T> targets = writeTargets(result, rows, target, slacks);
    peersTable(result, rows).peers(peers);
    return targets;
  }

  /** The same, where another table has the peers already. */
  public static <T> void write(
      ResultBuilder result,
      List<T> rows,
      Function<T, double[]> target,
      Function<T, double[]> slacks,
      List<Values> peers) {
    writeTargets(result, rows, target, slacks);
    peersTable(result, rows).peers(peers);
  }

  private static <T> TableBuilder<T> peersTable(ResultBuilder result, List<T> rows) {
    return result.unitTable("peers", "Peers", "The units that each target is mixed from.", rows);
  }

  private static <T> TableBuilder<T> writeTargets(
      ResultBuilder result,
      List<T> rows,
      Function<T, double[]> target,
      Function<T, double[]> slacks) {
    TableBuilder<T> targets =
        result.unitTable(
            "targets", "Targets", "What each unit would look like at its target.", rows);
    targets.byFactor(Results.TARGET, NumberStyle.QUANTITY, target);
    result
        .unitTable(
            "slacks",
            "Slacks",
            "What each unit can still gain in a factor after any rescaling.",
            rows)
        .byFactor("slacks", NumberStyle.QUANTITY, slacks);
    return targets;
  }
}
