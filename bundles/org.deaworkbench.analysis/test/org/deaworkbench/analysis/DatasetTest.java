package org.deaworkbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatasetTest {
  @Test
  void unitsAreSortedByTheirValuesAndThenTheirNames() {
    double[] pool = {
      -2, Math.nextDown(-1.0), -1, -0.0, 0, Double.MIN_VALUE, 1, Math.nextUp(1.0), 1e100
    };
    Random random = new Random(1);
    for (int units = 0; units < 70; units++) {
      double[][] values = new double[units][];
      Arrays.setAll(
          values, unit -> random.ints(2, 0, pool.length).mapToDouble(i -> pool[i]).toArray());
      Dataset data =
          new Dataset(
              random.ints(units, 0, 3).mapToObj(Integer::toString).toList(),
              List.of("x", "y"),
              List.of(Role.INPUT, Role.OUTPUT),
              values);
      Comparator<Integer> order =
          Comparator.<Integer, double[]>comparing(data::activity, Arrays::compare)
              .thenComparing(data::unitName);

      assertEquals(
          IntStream.range(0, units).boxed().sorted(order).toList(),
          Arrays.stream(data.sortedUnits()).boxed().toList());
    }
  }
}
