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
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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
    return workers.map(
        "Scoring units",
        inputs.get(0).length,
        (worker, unit) ->
            score(
                unit,
                () -> new BlockProgram(inputs.get(0).length, unit, worker, workers.strategy())));
  }

  private Scores score(int unit, Supplier<BlockProgram> programs) {
    Ratio whole = additive ? MEAN : PRODUCT;
    double overall = greatest(whole, List.of(), unit, programs);
    List<Held> held = new ArrayList<>(List.of(new Held(whole, overall)));
    Map<Ratio, Double> stages = new HashMap<>(Map.of(FIRST, Double.NaN, SECOND, Double.NaN));
    for (Ratio stage : firstHasPriority ? List.of(FIRST, SECOND) : List.of(SECOND, FIRST)) {
      if (!Double.isNaN(overall)
          && greatest(new Ratio(stage.below(), whole.below()), held, unit, programs) > LEAST_SAY) {
        stages.put(stage, greatest(stage, held, unit, programs));
        Optional.of(new Held(stage, stages.get(stage)))
            .filter(found -> !Double.isNaN(found.value()))
            .ifPresent(held::add);
      }
    }
    return new Scores(rounded(overall), rounded(stages.get(FIRST)), rounded(stages.get(SECOND)));
  }

  private double greatest(Ratio ratio, List<Held> held, int unit, Supplier<BlockProgram> programs) {
    return Arrays.stream(LEEWAYS)
        .map(leeway -> greatest(ratio, held, leeway, unit, programs.get()))
        .filter(value -> !Double.isNaN(value))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The dual has a row for each weight, and the least theta is the greatest ratio. */
  private double greatest(
      Ratio ratio, List<Held> held, double leeway, int unit, BlockProgram program) {
    BlockProgram.Block first = program.block();
    BlockProgram.Block second = program.block();
    Map<Integer, Sum> sums = new LinkedHashMap<>();
    Map<Integer, Double> own = new HashMap<>();
    for (Sum sum : Sum.values()) {
      for (double[] column : columns(sum)) {
        double scale = BlockProgram.scale(column, unit);
        int row = program.row(ratio.above().contains(sum) ? column[unit] / scale : 0);
        sums.put(row, sum);
        own.put(row, column[unit] / scale);
        first.put(row, peer -> column[peer], excess(FIRST, 1, sum) / scale);
        second.put(row, peer -> column[peer], excess(SECOND, 1, sum) / scale);
      }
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
    sums.forEach(
        (row, sum) -> {
          if (sum != Sum.FIRST_INTERCEPT && sum != Sum.SECOND_INTERCEPT) {
            program.variable(0, BlockProgram.OPEN, Map.of(row, -1.0));
          }
        });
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
      case FIRST_INTERCEPT, SECOND_INTERCEPT ->
          variableReturns
              ? List.of(DoubleStream.generate(() -> 1).limit(inputs.get(0).length).toArray())
              : List.of();
    };
  }

  /** The leeway shows in the later digits. */
  private static double rounded(double score) {
    return Math.abs(score - 1) < Tolerances.SIGNIFICANCE ? 1 : score;
  }
}
