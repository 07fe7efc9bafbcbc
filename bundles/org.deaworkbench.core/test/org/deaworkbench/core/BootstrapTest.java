package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BootstrapTest {
  private static final int UNITS = 60;
  private static final int SAMPLES = 8;

  @ParameterizedTest
  @EnumSource(names = {"INPUT", "OUTPUT"})
  void theCorrectionCutsTheErrorAgainstAKnownFrontier(Orientation orientation) {
    double plainError = 0;
    double correctedError = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      double[] truth = new double[UNITS];
      Result result =
          RandomStudy.run(bootstrap(simulated(sample, orientation, truth), orientation, 1));
      for (int unit = 0; unit < UNITS; unit++) {
        double corrected = SameNumbers.column(result, "biasCorrected")[unit];
        plainError +=
            Math.pow(Math.log(SameNumbers.column(result, "score")[unit] / truth[unit]), 2);
        correctedError += Math.pow(Math.log(corrected / truth[unit]), 2);
        assertTrue(
            SameNumbers.column(result, "intervalLow")[unit] < corrected
                && corrected < SameNumbers.column(result, "intervalHigh")[unit]);
      }
    }
    assertTrue(correctedError < 0.7 * plainError, correctedError + " against " + plainError);
  }

  @Test
  void theSeedAloneDecidesTheResamples() {
    RandomStudy study = simulated(0, Orientation.INPUT, new double[UNITS]);
    Result first =
        RandomStudy.run(
            bootstrap(study, Orientation.INPUT, 5), RunOptions.defaults().withThreads(1));
    SameNumbers.check(
        first,
        RandomStudy.run(
            bootstrap(study.shuffled(), Orientation.INPUT, 5),
            RunOptions.defaults().withThreads(3)),
        ".*",
        0);
    assertNotEquals(
        SameNumbers.column(first, "bias")[0],
        SameNumbers.column(RandomStudy.run(bootstrap(study, Orientation.INPUT, 6)), "bias")[0]);
  }

  /** The frontier is y = (x1 x2)^0.4. Fills {@code truth} with the true scores. */
  static RandomStudy simulated(long seed, Orientation orientation, double[] truth) {
    Random random = new Random(seed);
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (int unit = 0; unit < truth.length; unit++) {
      double[] x = random.doubles(2, 10, 20).toArray();
      double waste = Math.exp(Math.abs(0.3 * random.nextGaussian()));
      double y = Math.pow(x[0] * x[1], 0.4);
      boolean input = orientation == Orientation.INPUT;
      truth[unit] = input ? 1 / waste : waste;
      rows.put(
          "U" + unit,
          input
              ? new double[] {x[0] * waste, x[1] * waste, y}
              : new double[] {x[0], x[1], y / waste});
    }
    return new RandomStudy(seed, List.of(Role.INPUT, Role.INPUT, Role.OUTPUT), rows);
  }

  static Efficiency bootstrap(RandomStudy study, Orientation orientation, long seed) {
    Efficiency analysis = study.with(StudyFactory.eINSTANCE.createEfficiency());
    analysis.setOrientation(orientation);
    analysis.setBootstrap(60);
    analysis.setSeed(seed);
    return analysis;
  }
}
