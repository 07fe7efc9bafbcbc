package org.deaworkbench.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.deaworkbench.model.study.Role;

/** Small tables that floating point finds hard, with every value a short decimal. */
final class HardTables {
  private HardTables() {}

  /** Nearly proportional columns, zeros, ties and wide ranges, each in some of the tables. */
  static RandomStudy of(long seed, boolean emissions) {
    return of(seed, emissions, 24);
  }

  /** In a wide table, values lie up to {@code orders} powers of ten apart. */
  static RandomStudy of(long seed, boolean emissions, int orders) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Role> roles = new ArrayList<>(Collections.nCopies(2 + random.nextInt(2), Role.INPUT));
    roles.addAll(Collections.nCopies(1 + random.nextInt(2), Role.OUTPUT));
    roles.addAll(Collections.nCopies(emissions ? 1 : 0, Role.UNDESIRABLE_OUTPUT));
    int kind = random.nextInt(6);

    double zeros = random.nextInt(3) == 0 ? 0.2 : 0;
    double[][] rows = new double[4 + random.nextInt(8)][roles.size()];
    double base = Math.pow(10, random.nextInt(7));
    for (int unit = 0; unit < rows.length; unit++) {
      double size = base * Math.pow(10, random.nextDouble(kind % 2 == 0 ? 1 : 3));
      Arrays.setAll(
          rows[unit],
          factor ->
              switch (kind) {
                case 4 -> 1 + random.nextInt(4);
                case 5 ->
                    Double.parseDouble(
                        (1 + random.nextInt(99)) + "e" + (random.nextInt(orders - 1) - orders / 2));
                default -> cents(size * random.nextDouble(0.2, 2));
              });
      for (int factor = 1; factor < roles.size(); factor++) {
        if (kind < 4 && (factor == 1 || kind >= 2 && factor == roles.size() - 1)) {
          rows[unit][factor] = cents(1.37 * rows[unit][factor - 1]);
        }
        rows[unit][factor] = unit > 0 && random.nextDouble() < zeros ? 0 : rows[unit][factor];
      }
      if (unit > 0 && random.nextInt(10) == 0) {
        rows[unit] = rows[unit - 1].clone();
      }
    }
    RandomStudy study = RandomStudy.of(roles, rows);
    return new RandomStudy(seed, roles, study.rows());
  }

  private static double cents(double amount) {
    return Math.round(100 * amount) / 100.0;
  }
}
