package org.deaworkbench.analysis.envelopment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Monitor;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.mpss.Mpss;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Backends;
import org.junit.jupiter.api.Test;

class FrontierTest {
  /** Small studies skip the search for the frontier, so it is forced here. */
  @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
  void theFrontierGivesEveryUnitTheTargetThatAllUnitsGive(@ForAll long seed, @ForAll boolean tied) {
    Random random = new Random(seed);
    double[][] values = new double[150][];
    Arrays.setAll(
        values,
        unit ->
            tied
                ? random.ints(4, 0, 7).asDoubleStream().toArray()
                : random.doubles(4, 1, 9).toArray());
    Dataset data =
        new Dataset(
            IntStream.range(0, values.length).mapToObj(unit -> "U" + unit).toList(),
            List.of("a", "b", "c", "d"),
            List.of(Role.INPUT, Role.FIXED_INPUT, Role.OUTPUT, Role.UNDESIRABLE_OUTPUT),
            values);
    Backend backend = Backends.installed().preferred().orElseThrow();
    try (Workers fast = new Workers(backend, 2, Strategy.FAST, Monitor.SILENT);
        Workers plain = new Workers(backend, 1, Strategy.PLAIN, Monitor.SILENT)) {
      Envelope frontier = Envelope.of(data, fast, Long.MAX_VALUE);
      assertTrue(frontier.spanningUnits().length < values.length / 3);
      List<Position> expected = positions(Envelope.of(data, plain), plain);
      List<Position> actual = positions(frontier, fast);
      IntStream.range(0, values.length)
          .forEach(
              unit ->
                  assertArrayEquals(expected.get(unit).target(), actual.get(unit).target(), 1e-7));
    }
  }

  @Test
  void aColumnThatIsTheSameForAllKeepsNoFurtherPoints() {
    Dataset data = Tables.of(Tables.Kind.SMOOTH, 300, 4, new Random(1));
    Dataset wider =
        new Dataset(
            IntStream.range(0, data.units()).mapToObj(data::unitName).toList(),
            List.of("a", "b", "c", "d", "same"),
            List.of(Role.INPUT, Role.INPUT, Role.OUTPUT, Role.OUTPUT, Role.INPUT),
            IntStream.range(0, data.units())
                .mapToObj(
                    unit ->
                        DoubleStream.concat(Arrays.stream(data.activity(unit)), DoubleStream.of(5))
                            .toArray())
                .toArray(double[][]::new));
    try (Workers workers =
        new Workers(
            Backends.installed().preferred().orElseThrow(), 1, Strategy.FAST, Monitor.SILENT)) {
      assertArrayEquals(
          Envelope.of(data, workers, Long.MAX_VALUE).spanningUnits(),
          Envelope.of(wider, workers, Long.MAX_VALUE).spanningUnits());
    }
  }

  private static List<Position> positions(Envelope envelope, Workers workers) {
    return Mpss.assess(envelope, workers).stream().map(Mpss.Assessment::position).toList();
  }
}
