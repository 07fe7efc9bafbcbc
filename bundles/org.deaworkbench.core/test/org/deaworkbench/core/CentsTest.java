package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.CarryOver;
import org.deaworkbench.model.study.CarryOverKind;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Dynamic;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;

/**
 * Tables whose last column is money in the millions, kept to the cent and proportional to the first
 * input. Their scores hinge on the twelfth digit, and are compared with exact arithmetic.
 */
@Tag("slow")
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class CentsTest {
  private static final int UNITS = 6;
  private static final int[] SIGNS = {-1, -1, 1, 1};

  @Property(seed = "1")
  void slacksBasedScores(@ForAll long seed) {
    double[][] rows = table(seed, UNITS);
    Efficiency analysis = efficiency(rows, Role.OUTPUT, EfficiencyModel.SBM);
    analysis.setOrientation(Orientation.INPUT);
    check(
        analysis,
        "score",
        unit -> {
          ExactProgram program = new ExactProgram(rows[unit]);
          Arrays.stream(rows).forEach(peer -> program.add(0, peer));
          for (int factor = 0; factor < 4; factor++) {
            program.add(factor < 2 ? -0.5 : 0, slack(factor, 4, rows[unit][factor]));
          }
          return 1 + program.minimum();
        });
  }

  @Property(seed = "2")
  void directionalScoresUnderWeakDisposal(@ForAll long seed) {
    double[][] rows = table(seed, UNITS);
    Efficiency analysis = efficiency(rows, Role.UNDESIRABLE_OUTPUT, EfficiencyModel.DIRECTIONAL);
    analysis.setDisposal(Disposal.WEAK);
    check(
        analysis,
        "score",
        unit -> {
          double[] own = rows[unit];
          ExactProgram program = new ExactProgram(own);
          Arrays.stream(rows).forEach(peer -> program.add(0, peer));
          IntStream.range(0, 3).forEach(factor -> program.add(0, slack(factor, 4, 1)));
          program.add(-1, new double[] {own[0], own[1], -own[2], own[3]});
          return -program.minimum();
        });
  }

  @Property(seed = "3")
  void malmquistIndices(@ForAll long seed) {
    double[][] rows = table(seed, 2 * UNITS);
    check(
        inTwoPeriods(rows, Role.OUTPUT, StudyFactory.eINSTANCE.createMalmquist()),
        "index",
        unit ->
            Math.sqrt(
                phi(rows, unit, 0)
                    / phi(rows, UNITS + unit, 0)
                    * phi(rows, unit, 1)
                    / phi(rows, UNITS + unit, 1)));
  }

  @Property(seed = "4")
  void dynamicScoresWithAFreeCarryOver(@ForAll long seed) {
    double[][] rows = table(seed, 2 * UNITS);
    for (double[] row : rows) {
      row[1] = cents(row[0] * 1.00013721);
    }
    Dynamic analysis = inTwoPeriods(rows, Role.NONE, StudyFactory.eINSTANCE.createDynamic());
    analysis.setReturns(ReturnsToScale.CRS);
    analysis.setOrientation(Orientation.OUTPUT);
    CarryOver money = StudyFactory.eINSTANCE.createCarryOver();
    money.setColumn(Studies.of(analysis).orElseThrow().getFactors().get(3));
    money.setKind(CarryOverKind.FREE);
    analysis.getCarryOvers().add(money);
    check(
        analysis,
        "score",
        unit -> {
          double[] totals = Arrays.copyOf(rows[unit], 7);
          System.arraycopy(rows[UNITS + unit], 0, totals, 4, 3);
          totals[3] = 0;
          ExactProgram program = new ExactProgram(totals);
          for (int peer = 0; peer < UNITS; peer++) {
            double[] later = rows[UNITS + peer];
            program.add(0, Arrays.copyOf(rows[peer], 7));
            program.add(0, new double[] {0, 0, 0, -rows[peer][3], later[0], later[1], later[2]});
          }
          IntStream.of(0, 1, 2, 4, 5, 6)
              .forEach(row -> program.add(row % 4 == 2 ? -0.5 : 0, slack(row, 7, totals[row])));
          return 1 / (1 - program.minimum());
        });
    assertTrue(warnings(analysis).contains("f3 is proportional to f0"), warnings(analysis));
  }

  @Example
  void theWarningNamesTheTwoColumnsUnlessTheyAreProportionalExactly() {
    double[][] rows = table(1, UNITS);
    assertTrue(
        warnings(efficiency(rows, Role.OUTPUT, EfficiencyModel.RADIAL))
            .contains("f3 is proportional to f0 but for rounding"));
    Arrays.stream(rows).forEach(row -> row[3] = cents(1.37 * row[0]));
    assertEquals(
        -1, warnings(efficiency(rows, Role.OUTPUT, EfficiencyModel.RADIAL)).indexOf("rounding"));
  }

  private static double[][] table(long seed, int units) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double price = random.nextDouble(20, 900);
    int most = (int) Math.pow(10, 6 + random.nextInt(3));
    double[][] rows = new double[units][];
    for (int unit = 0; unit < units; unit++) {
      int quantity = random.nextInt(most / 10, most);
      rows[unit] =
          new double[] {
            quantity, random.nextInt(10, 100), random.nextInt(50, 900), cents(price * quantity)
          };
    }
    return rows;
  }

  private static double cents(double amount) {
    return Math.round(100 * amount) / 100.0;
  }

  private static double[] slack(int row, int rows, double size) {
    double[] column = new double[rows];
    column[row] = -SIGNS[row % 4] * size;
    return column;
  }

  private static double phi(double[][] rows, int row, int period) {
    double[] own = rows[row];
    ExactProgram program = new ExactProgram(new double[] {own[0], own[1], 0, 0});
    Arrays.stream(rows, period * UNITS, (period + 1) * UNITS).forEach(peer -> program.add(0, peer));
    IntStream.range(0, 4).forEach(factor -> program.add(0, slack(factor, 4, 1)));
    program.add(-1, new double[] {0, 0, -own[2], -own[3]});
    return -program.minimum();
  }

  private static RandomStudy study(double[][] rows, Role last) {
    return RandomStudy.of(List.of(Role.INPUT, Role.INPUT, Role.OUTPUT, last), rows);
  }

  private static Efficiency efficiency(double[][] rows, Role last, EfficiencyModel model) {
    Efficiency analysis = study(rows, last).with(StudyFactory.eINSTANCE.createEfficiency());
    analysis.setModel(model);
    analysis.setReturns(ReturnsToScale.CRS);
    return analysis;
  }

  private static <T extends Analysis> T inTwoPeriods(double[][] rows, Role last, T analysis) {
    List<Unit> units = Studies.of(study(rows, last).with(analysis)).orElseThrow().getUnits();
    for (int row = 0; row < rows.length; row++) {
      units.get(row).setName("U" + row % UNITS);
      units.get(row).setPeriod(Integer.toString(2020 + row / UNITS));
    }
    return analysis;
  }

  private static String warnings(Analysis analysis) {
    return String.join("\n", RandomStudy.run(analysis).getWarnings());
  }

  private static void check(Analysis analysis, String column, IntToDoubleFunction exact) {
    double[] expected = IntStream.range(0, UNITS).mapToDouble(exact).toArray();
    List<RunOptions> paths = new ArrayList<>(List.of(RunOptions.defaults()));
    RandomStudy.SOLVERS.forEach(id -> paths.add(RunOptions.defaults().withSolver(id)));
    for (RunOptions path : paths) {
      double[] actual = SameNumbers.column(RandomStudy.run(analysis, path), column);
      for (int unit = 0; unit < UNITS; unit++) {
        assertEquals(expected[unit], actual[unit], 1e-7, "U" + unit + " on " + path.solver());
      }
    }
  }
}
