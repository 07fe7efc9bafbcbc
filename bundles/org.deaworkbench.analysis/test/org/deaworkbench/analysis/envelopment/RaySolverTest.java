package org.deaworkbench.analysis.envelopment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Monitor;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.lp.ray.RaySimplex;
import org.deaworkbench.solver.Backends;

class RaySolverTest {
  /** There are more units than the working set holds. */
  @Property(seed = "1", tries = 32, shrinking = ShrinkingMode.OFF)
  void itEndsWhereTheBackendDoes(
      @ForAll long seed,
      @ForAll Tables.Kind kind,
      @ForAll Returns returns,
      @ForAll boolean inputs) {
    Random random = new Random(seed);
    Dataset data = Tables.of(kind, 400, 4 + random.nextInt(6), random);
    Technology technology = new Technology(data);
    RaySolver solver = new RaySolver(technology, Candidates.all(technology), returns);
    int solved = 0;
    try (Workers workers = onBackend()) {
      Envelope.Solving backend = Envelope.ofAllUnits(data, Strategy.ON_BACKEND).on(workers.own());
      for (int unit : Arrays.copyOf(SimilarityOrder.of(data), 120)) {
        Program program = radial(data, unit, returns, inputs);
        Optional<Optimum> found = solver.solve(program);
        if (backend.solve(program) instanceof Optimum expected) {
          found.ifPresentOrElse(
              optimum -> assertAlike(data, unit, expected, optimum, program),
              () -> solver.addWarmStart(expected.facet()));
        } else {
          assertTrue(found.isEmpty());
        }
        solved += found.isPresent() ? 1 : 0;
      }
    }
    assertTrue(kind != Tables.Kind.SMOOTH || solved > 100, solved + " walked");
  }

  /** Another unit's facet is dual feasible, and a facet of fewer units is primal feasible. */
  @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
  void theCertificatePassesOnlyTheOptimum(@ForAll long seed, @ForAll Returns returns) {
    Dataset data = Tables.of(Tables.Kind.SMOOTH, 40, 4, new Random(seed));
    Technology technology = new Technology(data);
    Candidates all = Candidates.all(technology);
    Candidates half = new Candidates(technology, IntStream.range(0, 20).map(i -> 2 * i).toArray());
    RayColumns columns = new RayColumns(technology, returns);
    RaySimplex simplex = new RaySimplex(columns, 1, 0);
    RayCertificate certificate = new RayCertificate(columns, simplex.basis(), all);
    int refused = 0;
    try (Workers workers = onBackend()) {
      Envelope.Solving right = new Envelope(technology, Strategy.ON_BACKEND, all).on(workers.own());
      Envelope.Solving wrong =
          new Envelope(technology, Strategy.ON_BACKEND, half).on(workers.own());
      for (int unit = 1; unit < data.units(); unit++) {
        Program program = radial(data, unit, returns, true);
        Optimum expected = right.solve(program).optimum();
        for (Outcome other :
            List.of(wrong.solve(program), right.solve(radial(data, unit - 1, returns, true)))) {
          columns.load(program);
          if (simplex.addWarmStart(columns.spanning(other.optimum().facet()))) {
            Optional<Optimum> passed =
                certificate.improvingPoints(program).length > 0
                    ? Optional.empty()
                    : certificate.optimum(program, simplex.basicValues());
            refused += passed.isEmpty() ? 1 : 0;
            assertEquals(
                expected.value(program.ray()), passed.orElse(expected).value(program.ray()), 1e-10);
          }
        }
      }
    }
    assertTrue(refused > 10);
  }

  private static void assertAlike(
      Dataset data, int unit, Optimum expected, Optimum found, Program program) {
    double score = expected.value(program.ray());
    assertEquals(score, found.value(program.ray()), 1e-9 * score);
    for (int factor = 0; factor < data.factors(); factor++) {
      double size = Math.max(data.value(unit, factor), expected.target()[factor]);
      assertEquals(expected.target()[factor], found.target()[factor], 1e-7 * size);
      assertEquals(expected.slacks()[factor], found.slacks()[factor], 1e-7 * size);
    }
  }

  private static Workers onBackend() {
    return new Workers(
        Backends.installed().preferred().orElseThrow(), 1, Strategy.ON_BACKEND, Monitor.SILENT);
  }

  private static Program radial(Dataset data, int unit, Returns returns, boolean inputs) {
    Program program = Program.of(data, unit, returns);
    Program.Variable score = program.variable(0, Double.POSITIVE_INFINITY);
    Arrays.stream(data.factorsWhere((inputs ? Role.INPUT : Role.OUTPUT)::equals))
        .forEach(factor -> program.scale(factor, score));
    program.minimise().plus(score, inputs ? 1 : -1);
    return program.thenLargestSlacks();
  }
}
