package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Price;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.ScaleAnalysis;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.WeightRatio;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class EfficiencyPropertiesTest {
  private static final String NOT_WEIGHTS = "(?!weights|intercept).*";

  /** The models that take all six roles. */
  enum Kind {
    RADIAL_INPUT(EfficiencyModel.RADIAL, Orientation.INPUT, false),
    RADIAL_OUTPUT(EfficiencyModel.RADIAL, Orientation.OUTPUT, false),
    RADIAL_SUPER(EfficiencyModel.RADIAL, Orientation.INPUT, true),
    SBM(EfficiencyModel.SBM, Orientation.NONE, false),
    SBM_INPUT(EfficiencyModel.SBM, Orientation.INPUT, false),
    SBM_SUPER(EfficiencyModel.SBM, Orientation.NONE, true),
    DIRECTIONAL(EfficiencyModel.DIRECTIONAL, Orientation.NONE, false),
    ADDITIVE(EfficiencyModel.ADDITIVE, Orientation.NONE, false);

    final EfficiencyModel model;
    final Orientation orientation;
    final boolean leaveOut;

    Kind(EfficiencyModel model, Orientation orientation, boolean leaveOut) {
      this.model = model;
      this.orientation = orientation;
      this.leaveOut = leaveOut;
    }

    Efficiency of(RandomStudy study, ReturnsToScale returns) {
      Efficiency analysis = study.with(StudyFactory.eINSTANCE.createEfficiency());
      analysis.setModel(model);
      analysis.setOrientation(orientation);
      analysis.setSuperEfficiency(leaveOut);
      analysis.setReturns(returns);
      return analysis;
    }
  }

  @Provide
  Arbitrary<ReturnsToScale> convex() {
    return Arbitraries.of(
        ReturnsToScale.VRS, ReturnsToScale.CRS, ReturnsToScale.NIRS, ReturnsToScale.NDRS);
  }

  @Property(seed = "1", tries = 300)
  void everyBackendsFastPathEqualsThePlainOne(
      @ForAll long seed, @ForAll Kind kind, @ForAll("convex") ReturnsToScale returns) {
    Efficiency analysis = kind.of(RandomStudy.of(seed), returns);
    Result plain = RandomStudy.run(analysis, RunOptions.defaults().withPlainFormulation());
    for (String solver : RandomStudy.SOLVERS) {
      SameNumbers.check(
          plain,
          RandomStudy.run(analysis, RunOptions.defaults().withSolver(solver)),
          NOT_WEIGHTS,
          1e-7);
    }
  }

  @Property(seed = "2")
  void rowOrderAndThreadsChangeNothingAtAll(
      @ForAll long seed, @ForAll Kind kind, @ForAll("convex") ReturnsToScale returns) {
    RandomStudy study = RandomStudy.of(seed);
    SameNumbers.check(
        RandomStudy.run(kind.of(study, returns), RunOptions.defaults().withThreads(1)),
        RandomStudy.run(kind.of(study.shuffled(), returns), RunOptions.defaults().withThreads(4)),
        ".*",
        0);
  }

  @Property(seed = "3", tries = 150)
  void multiplyingAColumnByABillionChangesNoScore(
      @ForAll long seed, @ForAll Kind kind, @ForAll("convex") ReturnsToScale returns) {
    Assume.that(kind != Kind.ADDITIVE);
    RandomStudy study = RandomStudy.of(seed);
    SameNumbers.checkRescaled(
        RandomStudy.run(kind.of(study, returns)),
        RandomStudy.run(kind.of(study.rescaled(), returns)),
        NOT_WEIGHTS,
        1e-7);
  }

  @Property(seed = "4")
  void constantReturnsScoreLowestAndFdhHighest(@ForAll long seed) {
    RandomStudy study = RandomStudy.classic(seed);
    List<double[]> scores =
        Stream.of(ReturnsToScale.CRS, ReturnsToScale.NIRS, ReturnsToScale.VRS, ReturnsToScale.FDH)
            .map(returns -> scores(Kind.RADIAL_INPUT.of(study, returns)))
            .toList();
    for (int unit = 0; unit < study.rows().size(); unit++) {
      for (int i = 1; i < scores.size(); i++) {
        assertTrue(
            scores.get(i - 1)[unit] <= scores.get(i)[unit] + 1e-9 && scores.get(i)[unit] <= 1);
      }
    }
  }

  @Property(seed = "5")
  void aProjectedTargetIsEfficient(
      @ForAll long seed, @ForAll Kind kind, @ForAll("convex") ReturnsToScale returns) {
    Assume.that(!kind.leaveOut);
    RandomStudy study = RandomStudy.classic(seed);
    Result result = RandomStudy.run(kind.of(study, returns));
    int units = study.rows().size();
    for (int unit = 0; unit < units; unit++) {
      study.rows().put("target " + unit, row(result, Results.TARGET, unit));
    }
    double ideal = kind == Kind.ADDITIVE || kind == Kind.DIRECTIONAL ? 0 : 1;
    Arrays.stream(scores(kind.of(study, returns)))
        .skip(units)
        .forEach(score -> assertEquals(ideal, score, 1e-7));
  }

  /**
   * Weights that are feasible in the multiplier model and give the same score prove both optimal.
   */
  @Property(seed = "6")
  void thePrimalEqualsTheDual(
      @ForAll long seed, @ForAll("convex") ReturnsToScale returns, @ForAll boolean bounded) {
    RandomStudy study = RandomStudy.classic(seed);
    Efficiency analysis = Kind.RADIAL_INPUT.of(study, returns);
    int other = study.roles().lastIndexOf(Role.INPUT);
    if (bounded && other > 0) {
      WeightRatio ratio = StudyFactory.eINSTANCE.createWeightRatio();
      ratio.setNumerator(Studies.of(analysis).orElseThrow().getFactors().get(0));
      ratio.setDenominator(Studies.of(analysis).orElseThrow().getFactors().get(other));
      ratio.setLower(0.5);
      ratio.setUpper(3.0);
      analysis.getWeightRatios().add(ratio);
    }
    Result result = RandomStudy.run(analysis);
    for (int unit = 0; unit < study.rows().size(); unit++) {
      double[] weights = row(result, "weights", unit);
      double intercept = SameNumbers.column(result, "intercept")[unit];
      double[] own = row(result, Results.OBSERVED, unit);
      assertEquals(1, weighted(study, Role.INPUT, weights, own), 1e-7);
      assertEquals(
          SameNumbers.column(result, "score")[unit],
          weighted(study, Role.OUTPUT, weights, own) + intercept,
          1e-7);
      study
          .rows()
          .values()
          .forEach(
              peer ->
                  assertTrue(
                      weighted(study, Role.OUTPUT, weights, peer) + intercept
                          <= weighted(study, Role.INPUT, weights, peer) + 1e-7));
      assertTrue(
          analysis.getWeightRatios().isEmpty()
              || weights[0] >= 0.5 * weights[other] - 1e-9
                  && weights[0] <= 3 * weights[other] + 1e-9);
    }
  }

  @Property(seed = "7")
  void profitUnderVariableReturnsIsThatOfTheBestUnit(@ForAll long seed) {
    RandomStudy study = RandomStudy.classic(seed);
    Efficiency analysis = study.with(StudyFactory.eINSTANCE.createEfficiency());
    analysis.setModel(EfficiencyModel.PROFIT);
    for (Factor factor : Studies.of(analysis).orElseThrow().getFactors()) {
      // Any column of values above 0 will do as prices.
      Price price = StudyFactory.eINSTANCE.createPrice();
      price.setFactor(factor);
      price.setColumn(factor);
      analysis.getPrices().add(price);
    }
    Result result = RandomStudy.run(analysis);
    for (int unit = 0; unit < study.rows().size(); unit++) {
      double[] prices = row(result, Results.OBSERVED, unit);
      ToDoubleFunction<double[]> profit =
          values ->
              weighted(study, Role.OUTPUT, prices, values)
                  - weighted(study, Role.INPUT, prices, values);
      double best = study.rows().values().stream().mapToDouble(profit).max().orElseThrow();
      double score =
          (best - profit.applyAsDouble(prices))
              / Arrays.stream(prices).map(value -> value * value).sum();
      SameNumbers.close(score, SameNumbers.column(result, "score")[unit]);
      SameNumbers.close(
          score,
          SameNumbers.column(result, "technical")[unit]
              + SameNumbers.column(result, "allocative")[unit]);
    }
  }

  @Property(seed = "8")
  void shiftingAColumnBelowZeroChangesNoAdditiveScore(@ForAll long seed) {
    RandomStudy study = RandomStudy.of(seed);
    double[] before = scores(Kind.ADDITIVE.of(study, ReturnsToScale.VRS));
    study.rows().values().forEach(values -> values[1] -= 60);
    double[] after = scores(Kind.ADDITIVE.of(study, ReturnsToScale.VRS));
    IntStream.range(0, after.length).forEach(unit -> SameNumbers.close(before[unit], after[unit]));
    assertTrue(
        assertThrows(
                InvalidStudyException.class, () -> scores(Kind.SBM.of(study, ReturnsToScale.VRS)))
            .getMessage()
            .contains("additive"));
  }

  @Property(seed = "9")
  void returnsAreConstantExactlyWhereScaleEfficiencyIsOne(
      @ForAll long seed, @ForAll boolean input) {
    ScaleAnalysis analysis =
        RandomStudy.classic(seed).with(StudyFactory.eINSTANCE.createScaleAnalysis());
    analysis.setOrientation(input ? Orientation.INPUT : Orientation.OUTPUT);
    Result result = RandomStudy.run(analysis);
    double[] efficiency = SameNumbers.column(result, "scaleEfficiency");
    IntStream.range(0, efficiency.length)
        .forEach(
            unit ->
                assertEquals(
                    efficiency[unit] == 1,
                    SameNumbers.texts(result, "returns").get(unit).equals("constant")));
  }

  private static double[] scores(Efficiency analysis) {
    return SameNumbers.column(RandomStudy.run(analysis), "score");
  }

  private static double[] row(Result result, String group, int unit) {
    return Results.group(result, group).stream()
        .mapToDouble(column -> column.getValues()[unit])
        .toArray();
  }

  private static double weighted(RandomStudy study, Role role, double[] weights, double[] values) {
    return IntStream.range(0, values.length)
        .filter(factor -> study.roles().get(factor) == role)
        .mapToDouble(factor -> weights[factor] * values[factor])
        .sum();
  }
}
