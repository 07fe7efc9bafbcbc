package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;

/** Seeded tables whose first half of factors are inputs, and the rest outputs. */
final class Tables {
  /** How the values are drawn. */
  enum Kind {
    SMOOTH,
    TIED,
    WIDE,
    PROPORTIONAL
  }

  private Tables() {}

  static Dataset of(Kind kind, int units, int factors, Random random) {
    double[][] values = new double[units][];
    Arrays.setAll(values, unit -> row(kind, factors, random));
    return new Dataset(
        IntStream.range(0, units).mapToObj(unit -> "U" + unit).toList(),
        IntStream.range(0, factors).mapToObj(factor -> "f" + factor).toList(),
        IntStream.range(0, factors)
            .mapToObj(factor -> factor < factors / 2 ? Role.INPUT : Role.OUTPUT)
            .toList(),
        values);
  }

  private static double[] row(Kind kind, int factors, Random random) {
    double[] row = random.doubles(factors, 1, 9).toArray();
    double size = Math.pow(10, 6 * random.nextDouble());
    Arrays.setAll(
        row,
        factor ->
            switch (kind) {
              case SMOOTH -> row[factor];
              case TIED -> Math.floor(row[factor]) - (factor == 0 ? 0 : 1);
              case WIDE -> size * row[factor];
              case PROPORTIONAL -> factor == 1 ? Math.rint(137e3 * row[0]) / 100 : row[factor];
            });
    return row;
  }
}
