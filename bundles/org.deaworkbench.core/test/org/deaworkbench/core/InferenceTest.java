package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.study.Explanation;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.ScaleAnalysis;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated units whose truth is known. {@code -Ddea.samples} runs more of them. */
class InferenceTest {
  private static final int SAMPLES = Integer.getInteger("dea.samples", 40);
  private static final double EFFECT = 0.3;

  /**
   * One input makes one output, at a distance that is normal around 1 + EFFECT * z and seen only
   * above 1.
   */
  private static StudyBuilder simulated(long seed, int units, double elasticity) {
    StudyBuilder builder = new StudyBuilder("Simulated");
    builder.factor("x", Role.INPUT);
    builder.factor("y", Role.OUTPUT);
    builder.factor("z", Role.NONE);
    Random random = new Random(new SplittableRandom(seed).nextLong());
    for (int unit = 0; unit < units; unit++) {
      double x = random.nextDouble(1, 10);
      double z = random.nextDouble(0, 2);
      double distance =
          DoubleStream.generate(() -> 1 + EFFECT * z + 0.3 * random.nextGaussian())
              .filter(drawn -> drawn > 1)
              .findFirst()
              .orElseThrow();
      builder.unit("U" + unit, x, Math.pow(x, elasticity) / distance, z);
    }
    return builder;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theIntervalsOfBothAlgorithmsCoverTheTrueEffect(boolean correctBias) {
    int covered = 0;
    int clear = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      StudyBuilder builder = simulated(sample, 80, 1);
      Explanation analysis = builder.analysis("Why", StudyFactory.eINSTANCE.createExplanation());
      analysis.getEnvironment().add(builder.study().getFactors().get(2));
      analysis.setReturns(ReturnsToScale.CRS);
      analysis.setOrientation(Orientation.OUTPUT);
      analysis.setBootstrap(200);
      analysis.setCorrectBias(correctBias);
      List<Column> terms = RandomStudy.run(analysis).getTables().get(0).getColumns();
      double low = ((NumberColumn) terms.get(2)).getValues()[1];
      covered += low <= EFFECT && EFFECT <= ((NumberColumn) terms.get(3)).getValues()[1] ? 1 : 0;
      clear += low > 0 ? 1 : 0;
    }
    // Three standard errors below the 95% that they claim.
    assertTrue(
        covered >= SAMPLES * (0.95 - 3 * Math.sqrt(0.95 * 0.05 / SAMPLES)),
        covered + " of " + SAMPLES);
    assertTrue(clear > 0.7 * SAMPLES, clear + " of " + SAMPLES);
  }

  @Test
  void constantReturnsAreSeldomRejectedWhereTheyHoldAndMostlyWhereTheyDoNot() {
    int wrongly = rejections(1);
    int rightly = rejections(0.6);
    assertTrue(
        wrongly <= SAMPLES * (0.05 + 3 * Math.sqrt(0.95 * 0.05 / SAMPLES)),
        wrongly + " of " + SAMPLES);
    assertTrue(rightly > 0.7 * SAMPLES, rightly + " of " + SAMPLES);
  }

  private static int rejections(double elasticity) {
    int rejected = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      ScaleAnalysis analysis =
          simulated(sample, 40, elasticity)
              .analysis("Size", StudyFactory.eINSTANCE.createScaleAnalysis());
      analysis.setBootstrap(39);
      rejected +=
          Results.figure(RandomStudy.run(analysis), "returnsTest.pValue").orElseThrow() <= 0.05
              ? 1
              : 0;
    }
    return rejected;
  }
}
