package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * The weights that give a unit its CRS score, narrowed by one goal after another. Each goal is
 * solved as its dual, so that pricing applies. It keeps to the optima of those before by
 * complementary slackness, and not by their rounded values, which nearly proportional columns would
 * magnify: a peer that was used stays on the frontier, and a factor that had slack gets no weight.
 */
final class OptimalWeights {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** A unit that lacks an input could put all weight there, and its own score would be 0 / 0. */
  private static final double LEAST_OWN_INPUT = Tolerances.EQUALITY;

  private final Envelope.Solving solving;
  private final Dataset data;
  private final int unit;
  private final double[] others;
  private final Set<Integer> peers = new LinkedHashSet<>();
  private final BitSet unweighted = new BitSet();
  private boolean ownInputIsLeast;
  private Optimum latest;

  /** The weighted input of {@code others} is to be 1. */
  OptimalWeights(Envelope.Solving solving, int unit, double[] others, Optimum ownScore) {
    this.solving = solving;
    this.unit = unit;
    this.others = others;
    data = solving.data();
    keep(ownScore);
  }

  /** Keeps the weights with the greatest sum of weight times value, if there is one. */
  void maximise(IntToDoubleFunction value) {
    Program program =
        new Program(data, others, Returns.CONSTANT).near(unit).near(List.of(latest.peers()));
    Program.Variable inputScale = program.variable(-OPEN, OPEN);
    Program.Goal goal = program.minimise().plus(inputScale, 1);
    int[] inputs = data.factorsWhere(Role.INPUT::equals);
    Arrays.stream(inputs).forEach(factor -> program.scale(factor, inputScale));
    for (int factor = 0; factor < others.length; factor++) {
      program.require(factor, data.sign(factor) * value.applyAsDouble(factor));
    }
    for (int peer : peers) {
      Program.Variable less = program.variable(0, OPEN);
      IntStream.range(0, others.length)
          .forEach(factor -> program.move(factor, less, data.value(peer, factor)));
    }
    unweighted.stream()
        .forEach(factor -> program.move(factor, program.variable(0, OPEN), -data.sign(factor)));
    boolean lacksAnInput = Arrays.stream(inputs).anyMatch(factor -> data.value(unit, factor) == 0);
    Program.Variable ownInput =
        program.variable(ownInputIsLeast ? -OPEN : 0, lacksAnInput ? OPEN : 0);
    Arrays.stream(inputs)
        .forEach(factor -> program.move(factor, ownInput, -data.value(unit, factor)));
    double smallest =
        Arrays.stream(inputs)
            .filter(factor -> data.value(unit, factor) > 0)
            .mapToDouble(factor -> data.value(unit, factor) / others[factor])
            .reduce(1, Math::min);
    goal.plus(ownInput, -LEAST_OWN_INPUT * smallest);
    if (solving.solve(program) instanceof Optimum optimum) {
      keep(optimum);
      ownInputIsLeast |= optimum.value(ownInput) > 0;
    }
  }

  double[] weights() {
    return IntStream.range(0, others.length)
        .mapToDouble(factor -> Math.max(0, latest.price(factor)))
        .toArray();
  }

  private void keep(Optimum optimum) {
    latest = optimum;
    Arrays.stream(optimum.peers().units()).forEach(peers::add);
    double[] slacks = optimum.slacks();
    IntStream.range(0, slacks.length).filter(factor -> slacks[factor] > 0).forEach(unweighted::set);
  }
}
