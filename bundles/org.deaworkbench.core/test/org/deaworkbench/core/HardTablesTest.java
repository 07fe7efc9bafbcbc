package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.CrossGoal;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores on hard tables against exact arithmetic, by default and on every backend. */
@Tag("slow")
class HardTablesTest {
  private static final int TRIES = 40;

  private static final List<RunOptions> PATHS =
      Stream.concat(
              Stream.of(RunOptions.defaults()),
              RandomStudy.SOLVERS.stream().map(RunOptions.defaults()::withSolver))
          .toList();

  /**
   * A variable that adds {@code step} times the unit's own value to what is required of each role.
   */
  private record Move(double cost, Map<Role, Integer> steps) {}

  @Property(seed = "1", tries = TRIES, shrinking = ShrinkingMode.OFF)
  void radialScoresAreExact(
      @ForAll long seed,
      @ForAll boolean variable,
      @ForAll boolean input,
      @ForAll boolean leaveOut) {
    RandomStudy study = HardTables.of(seed, false);
    Efficiency analysis = efficiency(study, EfficiencyModel.RADIAL, variable);
    analysis.setOrientation(input ? Orientation.INPUT : Orientation.OUTPUT);
    analysis.setSuperEfficiency(leaveOut);
    Role scaled = input ? Role.INPUT : Role.OUTPUT;
    int sign = input ? 1 : -1;
    check(
        analysis,
        "score",
        0,
        unit -> {
          ExactProgram program =
              envelopment(study, unit, variable, leaveOut, Set.of(scaled), false);
          add(program, study, unit, new Move(sign, Map.of(scaled, 1)));
          return sign * program.minimum();
        });
  }

  @Property(seed = "2", tries = TRIES, shrinking = ShrinkingMode.OFF)
  void directionalScoresAreExact(
      @ForAll long seed, @ForAll boolean variable, @ForAll boolean weak) {
    RandomStudy study = HardTables.of(seed, true);
    Efficiency analysis = efficiency(study, EfficiencyModel.DIRECTIONAL, variable);
    analysis.setDisposal(weak ? Disposal.WEAK : Disposal.STRONG);
    check(
        analysis,
        "score",
        1,
        unit -> {
          ExactProgram program = envelopment(study, unit, variable, false, Set.of(), weak);
          add(
              program,
              study,
              unit,
              new Move(-1, Map.of(Role.INPUT, -1, Role.OUTPUT, 1, Role.UNDESIRABLE_OUTPUT, -1)));
          return -program.minimum();
        });
  }

  @Property(seed = "3", tries = TRIES, shrinking = ShrinkingMode.OFF)
  void gapsFromTheBestSizeAreExact(@ForAll long seed) {
    RandomStudy study = HardTables.of(seed, true);
    check(
        study.mpss(),
        "gap",
        1,
        unit -> {
          Set<Role> present =
              IntStream.range(0, study.roles().size())
                  .filter(factor -> row(study, unit)[factor] > 0)
                  .mapToObj(study.roles()::get)
                  .collect(Collectors.toSet());
          ExactProgram program = envelopment(study, unit, true, false, present, false);
          present.forEach(
              role -> add(program, study, unit, new Move(-sign(role), Map.of(role, 1))));
          return -program.minimum() - present.stream().mapToInt(HardTablesTest::sign).sum();
        });
  }

  @Property(seed = "4", tries = TRIES, shrinking = ShrinkingMode.OFF)
  void crossEfficiencyIsTheSameOnEverySolverAndHoldsEachOwnScore(
      @ForAll long seed, @ForAll boolean aggressive) {
    RandomStudy study = HardTables.of(seed, false);
    Efficiency analysis = efficiency(study, EfficiencyModel.CROSS, false);
    analysis.setGoal(aggressive ? CrossGoal.AGGRESSIVE : CrossGoal.BENEVOLENT);
    List<Result> results = PATHS.stream().map(path -> RandomStudy.run(analysis, path)).toList();
    results.forEach(other -> SameNumbers.check(results.get(0), other, "score|ownScore", 1e-7));
    double[] own = SameNumbers.column(results.get(0), "ownScore");
    for (int unit = 0; unit < own.length; unit++) {
      assertEquals(
          own[unit], SameNumbers.column(results.get(0), "appraisals.U" + unit)[unit], 1e-7);
    }
  }

  @Property(seed = "5", tries = TRIES, shrinking = ShrinkingMode.OFF)
  void plansAreAsGoodOnEverySolver(@ForAll long seed) {
    samePlans(HardTables.of(seed, true, 6).allocation(), "objective");
  }

  /** In these, the duals for the least harm have a trace of a price that should be 0. */
  @org.junit.jupiter.api.Tag("slow")
  @ParameterizedTest
  @ValueSource(longs = {-90102, 183, 1047, 1110, 2056, 2106, 2411, 2567, 2665})
  void aTraceOfAPriceDoesNotSteerTheLaterAims(long seed) {
    samePlans(HardTables.of(seed, true, 9).allocation(), "objective");
  }

  @Property(seed = "6", tries = TRIES, shrinking = ShrinkingMode.OFF)
  void refiningDoesNotDependOnTheSolver(@ForAll long seed) {
    Allocation allocation = RandomStudy.of(seed).allocation();
    allocation.setRefine(true);
    samePlans(allocation, "reevaluatedDistance");
  }

  @org.junit.jupiter.api.Tag("slow")
  @Test
  void unitsFortyOrdersOfMagnitudeApartKeepTheirScores() {
    RandomStudy study =
        RandomStudy.of(
            List.of(Role.INPUT, Role.INPUT, Role.OUTPUT),
            new double[] {1e-20, 1e20, 2},
            new double[] {1e20, 1e-20, 1e20},
            new double[] {1, 2, 1e-20},
            new double[] {2, 4, 6});
    check(
        efficiency(study, EfficiencyModel.RADIAL, false),
        "score",
        0,
        unit -> unit == 2 ? 1e-20 / 3 : 1);
  }

  @org.junit.jupiter.api.Tag("slow")
  @Test
  void aPlanOwnsUpToValuesThatAreTooFarApart() {
    for (double smallest : new double[] {1e-8, 1e-5}) {
      RandomStudy study =
          RandomStudy.of(
              List.of(Role.INPUT, Role.OUTPUT),
              new double[] {smallest, smallest},
              new double[] {2, 3},
              new double[] {4, 5});
      Allocation allocation = study.with(StudyFactory.eINSTANCE.createAllocation());
      RandomStudy.bound(allocation, 0, "-10%", "+10%");
      assertEquals(
          smallest < 1e-7,
          RandomStudy.run(allocation).getWarnings().stream()
              .anyMatch(warning -> warning.contains("ten million")));
    }
  }

  private static void samePlans(Allocation allocation, String figure) {
    double[] found =
        PATHS.stream()
            .mapToDouble(
                path ->
                    RandomStudy.attempt(allocation, path)
                        .map(plan -> SameNumbers.figure(plan, figure))
                        .orElse(Double.NaN))
            .toArray();
    Arrays.stream(found).forEach(other -> assertEquals(found[0], other, 1e-7));
  }

  private static Efficiency efficiency(RandomStudy study, EfficiencyModel model, boolean variable) {
    Efficiency analysis = study.with(StudyFactory.eINSTANCE.createEfficiency());
    analysis.setModel(model);
    analysis.setReturns(variable ? ReturnsToScale.VRS : ReturnsToScale.CRS);
    return analysis;
  }

  /** To seven digits of the exact value, or of {@code least} if that is larger. */
  private static void check(
      Analysis analysis, String column, double least, IntToDoubleFunction exact) {
    double[] expected =
        IntStream.range(0, Studies.of(analysis).orElseThrow().getUnits().size())
            .mapToDouble(exact)
            .toArray();
    for (RunOptions path : PATHS) {
      double[] actual = SameNumbers.column(RandomStudy.run(analysis, path), column);
      for (int unit = 0; unit < actual.length; unit++) {
        double tolerance =
            Double.isNaN(expected[unit]) ? 0 : 1e-7 * Math.max(least, Math.abs(expected[unit]));
        assertEquals(
            expected[unit] + 0.0, actual[unit], tolerance, "U" + unit + " on " + path.solver());
      }
    }
  }

  /** The rows that make a unit attainable; nothing is yet required of the {@code scaled} roles. */
  private static ExactProgram envelopment(
      RandomStudy study,
      int unit,
      boolean variable,
      boolean leaveOut,
      Set<Role> scaled,
      boolean weak) {
    List<Role> roles = study.roles();
    double size = variable ? 1 : 0;
    ExactProgram program =
        new ExactProgram(
            column(
                study,
                size,
                factor -> scaled.contains(roles.get(factor)) ? 0 : row(study, unit)[factor]));
    IntStream.range(0, study.rows().size())
        .filter(peer -> !leaveOut || peer != unit)
        .forEach(peer -> program.add(0, column(study, size, factor -> row(study, peer)[factor])));
    IntStream.range(0, roles.size())
        .filter(slack -> !weak || roles.get(slack) != Role.UNDESIRABLE_OUTPUT)
        .forEach(
            slack ->
                program.add(
                    0, column(study, 0, factor -> factor == slack ? -sign(roles.get(slack)) : 0)));
    return program;
  }

  private static void add(ExactProgram program, RandomStudy study, int unit, Move move) {
    program.add(
        move.cost(),
        column(
            study,
            0,
            factor ->
                -move.steps().getOrDefault(study.roles().get(factor), 0)
                    * row(study, unit)[factor]));
  }

  private static double[] column(RandomStudy study, double size, IntToDoubleFunction entry) {
    return DoubleStream.concat(
            IntStream.range(0, study.roles().size()).mapToDouble(entry), DoubleStream.of(size))
        .toArray();
  }

  private static double[] row(RandomStudy study, int unit) {
    return study.rows().get("U" + unit);
  }

  private static int sign(Role role) {
    return role == Role.OUTPUT ? 1 : -1;
  }
}
