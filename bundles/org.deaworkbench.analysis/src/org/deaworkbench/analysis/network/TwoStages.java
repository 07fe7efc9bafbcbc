package org.deaworkbench.analysis.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.lp.Tolerances;

/**
 * Two stages in series, of which the first makes what the second uses, with one set of weights for
 * both: the relational model (Kao and Hwang 2008), or the additive (Chen, Cook, Li and Zhu 2009).
 * Each step maximises a ratio of weighted sums while holding the ratios before it, by its dual.
 *
 * @param inputs for each input, the value of each unit; the other columns alike
 */
public record TwoStages(
    List<double[]> inputs,
    List<double[]> intermediates,
    List<double[]> outputs,
    boolean additive,
    boolean variableReturns,
    boolean firstHasPriority) {
  /** A ratio is held to within this, as rounding could make it seem out of reach. */
  private static final double[] LEEWAYS = {Tolerances.PRIMAL_FEASIBILITY, Tolerances.EQUALITY};

  /** A stage with less of the weight than this has no say, and so no score. */
  private static final double LEAST_SAY = 1e-6;

  /** NaN where a score does not exist. */
  public record Scores(double overall, double first, double second) {}

  /** The weighted sums of the unit's values, and the two intercepts. */
  private enum Sum {
    INPUTS,
    INTERMEDIATES,
    OUTPUTS,
    FIRST_INTERCEPT,
    SECOND_INTERCEPT
  }

  private record Ratio(Set<Sum> above, Set<Sum> below) {}

  private record Scoring(BlockSolving solving, List<PeerBlock> stages, int unit) {}

  private record Held(Ratio ratio, double value) {}

  private static final Ratio FIRST =
      new Ratio(Set.of(Sum.INTERMEDIATES, Sum.FIRST_INTERCEPT), Set.of(Sum.INPUTS));
  private static final Ratio SECOND =
      new Ratio(Set.of(Sum.OUTPUTS, Sum.SECOND_INTERCEPT), Set.of(Sum.INTERMEDIATES));
  private static final Ratio PRODUCT = new Ratio(Set.of(Sum.OUTPUTS), Set.of(Sum.INPUTS));
  private static final Ratio MEAN =
      new Ratio(
          EnumSet.complementOf(EnumSet.of(Sum.INPUTS)), Set.of(Sum.INPUTS, Sum.INTERMEDIATES));

  public List<Scores> scoreAll(Workers workers) {
    List<PeerBlock> stages =
        List.of(
            new PeerBlock(columns(inputs, intermediates), workers),
            new PeerBlock(columns(intermediates, outputs), workers));
    return BlockSolving.eachUnit(
        columns(inputs, outputs),
        workers,
        (solving, unit) -> score(new Scoring(solving, stages, unit)));
  }

  private static List<PeerBlock.Column> columns(List<double[]> used, List<double[]> made) {
    return Stream.concat(
            used.stream().map(values -> new PeerBlock.Column(values, -1)),
            made.stream().map(values -> new PeerBlock.Column(values, 1)))
        .toList();
  }

  private Scores score(Scoring scoring) {
    Ratio whole = additive ? MEAN : PRODUCT;
    double overall = greatest(whole, List.of(), scoring);
    List<Held> held = new ArrayList<>(List.of(new Held(whole, overall)));
    Map<Ratio, Double> stages = new HashMap<>(Map.of(FIRST, Double.NaN, SECOND, Double.NaN));
    for (Ratio stage : firstHasPriority ? List.of(FIRST, SECOND) : List.of(SECOND, FIRST)) {
      if (!Double.isNaN(overall)
          && greatest(new Ratio(stage.below(), whole.below()), held, scoring) > LEAST_SAY) {
        stages.put(stage, greatest(stage, held, scoring));
        Optional.of(new Held(stage, stages.get(stage)))
            .filter(found -> !Double.isNaN(found.value()))
            .ifPresent(held::add);
      }
    }
    return new Scores(rounded(overall), rounded(stages.get(FIRST)), rounded(stages.get(SECOND)));
  }

  private double greatest(Ratio ratio, List<Held> held, Scoring scoring) {
    return Arrays.stream(LEEWAYS)
        .map(leeway -> greatest(ratio, held, leeway, scoring))
        .filter(value -> !Double.isNaN(value))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The dual has a row for each weight, and the least theta is the greatest ratio. */
  private double greatest(Ratio ratio, List<Held> held, double leeway, Scoring scoring) {
    BlockProgram program = new BlockProgram(scoring.solving(), scoring.unit(), !held.isEmpty());
    BlockProgram.Block first = program.block(scoring.stages().get(0));
    BlockProgram.Block second = program.block(scoring.stages().get(1));
    Map<Integer, Sum> sums = new LinkedHashMap<>();
    Map<Integer, Double> own = new HashMap<>();
    for (Sum sum : Sum.values()) {
      for (double[] column : columns(sum)) {
        double size = BlockProgram.size(column, scoring.unit());
        int row = program.row(ratio.above().contains(sum) ? column[scoring.unit()] : 0, size);
        sums.put(row, sum);
        own.put(row, column[scoring.unit()]);
        program.variable(0, BlockProgram.OPEN, Map.of(row, -size));
        if (sum != Sum.OUTPUTS) {
          first.put(row, column, excess(FIRST, 1, sum));
        }
        if (sum != Sum.INPUTS) {
          second.put(row, column, excess(SECOND, 1, sum));
        }
      }
    }
    for (Sum intercept :
        variableReturns ? List.of(Sum.FIRST_INTERCEPT, Sum.SECOND_INTERCEPT) : List.<Sum>of()) {
      int row = program.row(ratio.above().contains(intercept) ? 1 : 0, 1);
      sums.put(row, intercept);
      own.put(row, 1.0);
      (intercept == Sum.FIRST_INTERCEPT ? first : second).putOnes(row, 1);
    }
    Function<ToDoubleFunction<Sum>, Map<Integer, Double>> entries =
        factor ->
            sums.keySet().stream()
                .collect(
                    Collectors.toMap(
                        row -> row, row -> own.get(row) * factor.applyAsDouble(sums.get(row))));
    int theta =
        program.variable(
            -BlockProgram.OPEN,
            BlockProgram.OPEN,
            entries.apply(sum -> ratio.below().contains(sum) ? 1 : 0));
    held.forEach(
        earlier ->
            program.variable(
                0,
                BlockProgram.OPEN,
                entries.apply(sum -> -excess(earlier.ratio(), earlier.value() - leeway, sum))));
    return program.minimise(Map.of(theta, 1.0)) ? program.objective() : Double.NaN;
  }

  /** A sum's coefficient in: the ratio's numerator, less {@code level} times its denominator. */
  private static double excess(Ratio ratio, double level, Sum sum) {
    return (ratio.above().contains(sum) ? 1 : 0) - (ratio.below().contains(sum) ? level : 0);
  }

  private List<double[]> columns(Sum sum) {
    return switch (sum) {
      case INPUTS -> inputs;
      case INTERMEDIATES -> intermediates;
      case OUTPUTS -> outputs;
      case FIRST_INTERCEPT, SECOND_INTERCEPT -> List.of();
    };
  }

  /** The leeway shows in the later digits. */
  private static double rounded(double score) {
    return Math.abs(score - 1) < Tolerances.SIGNIFICANCE ? 1 : score;
  }
}
