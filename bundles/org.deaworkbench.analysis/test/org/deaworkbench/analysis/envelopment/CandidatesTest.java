package org.deaworkbench.analysis.envelopment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.junit.jupiter.api.Test;

class CandidatesTest {
  /** The plane goes through a point, where single precision alone would decide wrongly. */
  @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
  void theSieveHoldsBackNoPointAboveThePlane(@ForAll long seed, @ForAll Tables.Kind kind) {
    Random random = new Random(seed);
    int factors = 2 + random.nextInt(9);
    Technology technology =
        new Technology(Tables.of(kind, 2 * Candidates.BLOCK + 9, factors, random));
    Plane through =
        new Plane(random.doubles(factors).map(share -> Math.pow(share, 8)).toArray(), 0);
    double[] sorted = heights(technology, through).sorted().toArray();
    double level = sorted[sorted.length - 1 - random.nextInt(3)];
    Plane plane = new Plane(through.weights(), -level + 1e-13 * Math.abs(level));
    double[] heights = heights(technology, plane).toArray();

    WorkArrays scratch = WorkArrays.ofThisThread();
    scratch.clearPoints(technology.points());
    TopItems clear = new TopItems(technology.points());
    Set<Integer> doubtful = new HashSet<>();
    Candidates.all(technology).screen(plane, 0, Double.MAX_VALUE, scratch, clear, doubtful::add);
    IntStream.range(0, heights.length)
        .filter(point -> heights[point] > 0)
        .forEach(point -> assertTrue(doubtful.contains(point)));

    Candidates.all(technology).screen(plane, 0, 0, scratch, clear, point -> {});
    Arrays.stream(clear.items()).forEach(point -> assertTrue(heights[point] > 0));
  }

  @Test
  void aPlaneOnAColumnOfZerosTiesWithEveryPoint() {
    Technology technology =
        new Technology(
            new Dataset(
                List.of("A", "B"),
                List.of("x", "y"),
                List.of(Role.INPUT, Role.OUTPUT),
                new double[][] {{1, 0}, {2, 0}}));
    List<Integer> doubtful = new ArrayList<>();
    WorkArrays.ofThisThread().clearPoints(2);
    Candidates.all(technology)
        .screen(
            new Plane(new double[] {0, 1}, 0),
            0,
            0,
            WorkArrays.ofThisThread(),
            new TopItems(1),
            doubtful::add);
    assertEquals(List.of(0, 1), doubtful);
  }

  private static DoubleStream heights(Technology technology, Plane plane) {
    return IntStream.range(0, technology.points())
        .mapToDouble(point -> plane.reducedProfit(technology.columns(), technology.start(point)));
  }
}
