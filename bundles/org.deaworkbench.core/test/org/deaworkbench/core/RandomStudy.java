package org.deaworkbench.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.InstalledBackend;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * A small study drawn from a seed. Some are of small whole numbers, rich in ties, zeros and
 * duplicates, and some have units whose sizes differ by five orders of magnitude.
 *
 * @param roles of the factors, which are named f0, f1 and so on
 * @param rows each unit's values, by its name
 */
record RandomStudy(long seed, List<Role> roles, Map<String, double[]> rows) {
  static final List<String> SOLVERS =
      Backends.installed().all().stream()
          .filter(backend -> backend.isAvailable() || Boolean.getBoolean("dea.requireGlpk"))
          .map(InstalledBackend::id)
          .toList();

  static RandomStudy of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Role> roles = new ArrayList<>(List.of(Role.INPUT, Role.OUTPUT));
    random.ints(random.nextInt(4), 0, 6).forEach(role -> roles.add(Role.get(role)));
    return of(seed, random, roles, 0);
  }

  /** Of these very rows, which are named U0, U1 and so on. */
  static RandomStudy of(List<Role> roles, double[]... values) {
    Map<String, double[]> rows = new LinkedHashMap<>();
    Arrays.stream(values).forEach(row -> rows.put("U" + rows.size(), row));
    return new RandomStudy(0, roles, rows);
  }

  /** With inputs and outputs only, all above 0. */
  static RandomStudy classic(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Role> roles = new ArrayList<>(List.of(Role.INPUT, Role.OUTPUT));
    random
        .ints(random.nextInt(4), 0, 2)
        .forEach(role -> roles.add(role == 0 ? Role.INPUT : Role.OUTPUT));
    return of(seed, random, roles, 1);
  }

  private static RandomStudy of(long seed, Random random, List<Role> roles, int least) {
    int kind = random.nextInt(5);
    boolean tied = kind < 2;
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (int unit = 3 + random.nextInt(30); unit > 0; unit--) {
      double size = kind == 4 ? Math.pow(10, random.nextDouble(5)) : 1;
      rows.put(
          "U" + unit,
          tied
              ? random.ints(roles.size(), least, 6).asDoubleStream().toArray()
              : random.doubles(roles.size(), 0, 4).map(power -> size * Math.exp(power)).toArray());
    }
    // Keeps every column's total above 0, so that percentages of it are budgets.
    rows.put("U0", random.ints(roles.size(), 1, 4).asDoubleStream().toArray());
    return new RandomStudy(seed, roles, rows);
  }

  boolean hasSizesFarApart() {
    return rows.values().stream().flatMapToDouble(Arrays::stream).anyMatch(value -> value > 100);
  }

  RandomStudy shuffled() {
    List<String> names = new ArrayList<>(rows.keySet());
    Collections.shuffle(names, new Random(seed));
    Map<String, double[]> mixed = new LinkedHashMap<>();
    names.forEach(name -> mixed.put(name, rows.get(name)));
    return new RandomStudy(seed, roles, mixed);
  }

  /** What {@link #rescaled} multiplies a factor by. */
  static double multiple(int factor) {
    return new double[] {1e9, 3e-4, 7, 1, 1234.5}[factor];
  }

  RandomStudy rescaled() {
    Map<String, double[]> scaled = new LinkedHashMap<>();
    rows.forEach(
        (name, values) ->
            scaled.put(
                name,
                IntStream.range(0, values.length)
                    .mapToDouble(factor -> values[factor] * multiple(factor))
                    .toArray()));
    return new RandomStudy(seed, roles, scaled);
  }

  /** Puts the analysis in a new study of this data. */
  <T extends Analysis> T with(T analysis) {
    StudyBuilder builder = new StudyBuilder("Random " + seed);
    IntStream.range(0, roles.size())
        .forEach(factor -> builder.factor("f" + factor, roles.get(factor)));
    rows.forEach(builder::unit);
    return builder.analysis("Analysis", analysis);
  }

  Analysis mpss() {
    return with(StudyFactory.eINSTANCE.createMpssAnalysis());
  }

  /** Budgets and bounds in percent, so that they mean the same in any units of measure. */
  Allocation allocation() {
    Random random = new Random(new SplittableRandom(~seed).nextLong());
    Allocation allocation = with(StudyFactory.eINSTANCE.createAllocation());
    allocation.setProtect(random.nextInt(4) == 0 ? Protection.OFF : Protection.BEST_EFFORT);
    for (Factor factor : Studies.of(allocation).orElseThrow().getFactors()) {
      if (Studies.isMovable(factor)
          && (allocation.getBudgets().isEmpty() || random.nextInt(4) > 0)) {
        Budget budget = StudyFactory.eINSTANCE.createBudget();
        budget.setFactor(factor);
        budget.setRelation(Relation.get(Math.max(0, random.nextInt(5) - 2)));
        budget.setTotal(
            new Amount(
                (1 + random.nextInt(6)) * (random.nextBoolean() ? 1 : -1), Amount.Kind.PERCENT));
        allocation.getBudgets().add(budget);
        if (random.nextInt(3) > 0) {
          bound(
              allocation,
              Studies.of(allocation).orElseThrow().getFactors().indexOf(factor),
              "-30%",
              "+40%");
        }
      }
    }
    return allocation;
  }

  static Bound bound(Allocation allocation, int factor, String lower, String upper) {
    Bound bound = StudyFactory.eINSTANCE.createBound();
    bound.setFactor(Studies.of(allocation).orElseThrow().getFactors().get(factor));
    bound.setLower(Amount.parse(lower));
    bound.setUpper(Amount.parse(upper));
    allocation.getBounds().add(bound);
    return bound;
  }

  static Result run(Analysis analysis, RunOptions options) {
    return DeaService.create().run(analysis, options, new NullProgressMonitor());
  }

  static Result run(Analysis analysis) {
    return run(analysis, RunOptions.defaults());
  }

  /** Empty where no plan exists. */
  static Optional<Result> attempt(Analysis analysis, RunOptions options) {
    try {
      return Optional.of(run(analysis, options));
    } catch (NoPlanException e) {
      return Optional.empty();
    }
  }
}
