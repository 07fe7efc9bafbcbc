package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Random;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.Test;

class IndexBootstrapTest {
  private static final int UNITS = 30;
  private static final int SAMPLES = 10;

  /**
   * Two inputs make one output, the frontier rises by a tenth, and each unit's waste persists in
   * part.
   */
  private static final class Simulation {
    final StudyBuilder builder = new StudyBuilder("Simulated");
    final double[] truth = new double[UNITS];
    final Malmquist analysis = StudyFactory.eINSTANCE.createMalmquist();

    Simulation(long seed) {
      builder.factor("capital", Role.INPUT);
      builder.factor("labour", Role.INPUT);
      builder.factor("output", Role.OUTPUT);
      Random random = new Random(seed);
      for (int unit = 0; unit < UNITS; unit++) {
        double lasting = 0.2 * random.nextGaussian();
        double[] productivity = new double[2];
        for (int period = 0; period < 2; period++) {
          productivity[period] =
              (1 + 0.1 * period) * Math.exp(-Math.abs(lasting + 0.1 * random.nextGaussian()));
          double[] inputs = random.doubles(2, 10, 20).toArray();
          builder
              .unit(
                  "U" + unit,
                  inputs[0],
                  inputs[1],
                  productivity[period] * Math.sqrt(inputs[0] * inputs[1]))
              .setPeriod("" + (2020 + period));
        }
        truth[unit] = productivity[1] / productivity[0];
      }
      analysis.setBootstrap(200);
      builder.analysis("Index", analysis);
    }
  }

  @Test
  void theIntervalsCoverTheTrueIndexAsOftenAsTheManualSays() {
    int covered = 0;
    double width = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      Simulation simulation = new Simulation(sample);
      Result result = RandomStudy.run(simulation.analysis);
      double[] low = Results.numbers(result, "indexLow").orElseThrow();
      double[] high = Results.numbers(result, "indexHigh").orElseThrow();
      for (int unit = 0; unit < UNITS; unit++) {
        covered +=
            low[unit] <= simulation.truth[unit] && simulation.truth[unit] <= high[unit] ? 1 : 0;
        width += Math.log(high[unit] / low[unit]) / (UNITS * SAMPLES);
      }
    }
    double coverage = (double) covered / (UNITS * SAMPLES);
    // A separate implementation of the method gives 0.75 and 0.056 on such samples.
    assertEquals(0.75, coverage, 0.05);
    assertEquals(0.056, width, 0.006);
  }

  @Test
  void aSeedGivesTheSameIntervalsOnAnyNumberOfThreads() {
    Simulation simulation = new Simulation(1);
    simulation.analysis.setBootstrap(20);
    double[] first = RandomPanel.numbers(simulation.analysis, "technicalChangeLow");
    assertArrayEquals(
        first,
        Results.numbers(
                RandomStudy.run(simulation.analysis, RunOptions.defaults().withThreads(1)),
                "technicalChangeLow")
            .orElseThrow());
    simulation.analysis.setSeed(2);
    assertNotEquals(first[0], RandomPanel.numbers(simulation.analysis, "technicalChangeLow")[0]);
  }
}
