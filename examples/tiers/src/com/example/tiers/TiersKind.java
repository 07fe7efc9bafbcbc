package com.example.tiers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.deaworkbench.core.kind.AnalysisKind;
import org.deaworkbench.core.kind.AnalysisRun;
import org.deaworkbench.core.kind.ResultWriter;
import org.deaworkbench.core.kind.TableWriter;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Seiford and Zhu's (2003) levels: the efficient units are tier 1, those that are efficient without
 * them are tier 2, and so on.
 */
public final class TiersKind implements AnalysisKind {
  private static final EClass TIERS =
      AnalysisKinds.loadSettings(TiersKind.class.getResource("tiers.ecore"), "Tiers");
  private static final EStructuralFeature MOST_TIERS = TIERS.getEStructuralFeature("mostTiers");
  private static final EStructuralFeature RETURNS = TIERS.getEStructuralFeature("returns");
  private static final EStructuralFeature SUM_UP = TIERS.getEStructuralFeature("sumUp");
  private static final List<ReturnsToScale> TAKEN = List.of(ReturnsToScale.VRS, ReturnsToScale.CRS);

  @Override
  public EClass settings() {
    return TIERS;
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return setting == RETURNS ? candidates.stream().filter(TAKEN::contains).toList() : candidates;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    List<Problem> problems =
        new ArrayList<>(
            Validation.onlyRoles(
                study,
                analysis,
                Set.of(Role.INPUT, Role.OUTPUT),
                "A tier compares inputs with outputs",
                "the MPSS analysis"));
    if ((Integer) analysis.eGet(MOST_TIERS) < 2) {
      problems.add(Problem.error(analysis, MOST_TIERS, "There must be at least 2 tiers."));
    }
    if (!TAKEN.contains(analysis.eGet(RETURNS))) {
      problems.add(Problem.error(analysis, RETURNS, "Tiers take the returns vrs or crs."));
    }
    if (analysis.eGet(SUM_UP) instanceof Factor column) {
      problems.addAll(Validation.values(study, column, Double::isFinite, "can't be summed."));
    }
    return problems;
  }

  @Override
  public void run(Analysis analysis, AnalysisRun run) {
    boolean likeSize = analysis.eGet(RETURNS) == ReturnsToScale.VRS;
    List<List<Integer>> tiers = new ArrayList<>();
    List<Integer> left = new ArrayList<>(IntStream.range(0, run.units().size()).boxed().toList());
    while (!left.isEmpty()) {
      boolean last = tiers.size() + 1 == (Integer) analysis.eGet(MOST_TIERS);
      List<Integer> tier = last ? List.copyOf(left) : efficient(run, left, likeSize);
      tiers.add(tier);
      left.removeAll(Set.copyOf(tier));
    }
    describe(analysis, run, tiers);
  }

  /** Those of the units whose inputs no mix of them could do with less of. */
  private static List<Integer> efficient(AnalysisRun run, List<Integer> units, boolean likeSize) {
    List<Solution> solutions =
        run.solveEach(
            "Finding a tier",
            units.size(),
            (solver, i) -> solver.apply(program(run, units.get(i), units, likeSize)));
    double[] shares = solutions.stream().mapToDouble(Solution::objective).toArray();
    double best = Arrays.stream(shares).max().orElseThrow();
    return IntStream.range(0, shares.length)
        .filter(i -> shares[i] > best - 1e-7)
        .mapToObj(units::get)
        .toList();
  }

  /** The least share of its inputs with which a mix of the peers makes the unit's outputs. */
  private static LinearProgram program(
      AnalysisRun run, int unit, List<Integer> peers, boolean likeSize) {
    double open = Double.POSITIVE_INFINITY;
    int factors = run.factors().size();
    LinearProgram program = new LinearProgram();
    double[] share = new double[factors + 1];
    for (int factor = 0; factor < factors; factor++) {
      boolean input = run.factors().get(factor).getRole() == Role.INPUT;
      program.addRow(input ? -open : run.value(unit, factor), input ? 0 : open);
      share[factor] = input ? -run.value(unit, factor) : 0;
    }
    program.addRow(likeSize ? 1 : 0, likeSize ? 1 : open);
    program.addColumn(1, 0, open, share);
    for (int peer : peers) {
      double[] column = new double[factors + 1];
      Arrays.setAll(column, row -> row < factors ? run.value(peer, row) : 1);
      program.addColumn(0, 0, open, column);
    }
    return program;
  }

  private static void describe(Analysis analysis, AnalysisRun run, List<List<Integer>> tiers) {
    ResultWriter result = run.result();
    result.setting("Returns to scale", analysis.eGet(RETURNS).toString());
    result.conclude(
        "The units fall into "
            + tiers.size()
            + " tiers, with "
            + tiers.get(0).size()
            + " in the first.");
    TableWriter<List<Integer>> sizes =
        result.table("tiers", "Tiers", "The best first.", tiers).primary();
    sizes.text("tier", "Tier", "", tier -> "Tier " + (tiers.indexOf(tier) + 1));
    result.bars(
        "Units in each tier",
        "Units",
        sizes.number("units", "Units", "", NumberStyle.COUNT, List::size));
    if (analysis.eGet(SUM_UP) instanceof Factor column) {
      sizes.number(
          "total",
          column.getName(),
          "The tier's total.",
          NumberStyle.QUANTITY,
          tier ->
              tier.stream()
                  .mapToDouble(unit -> Studies.value(run.units().get(unit), column).orElseThrow())
                  .sum());
    }
    Integer[] tierOf = new Integer[run.units().size()];
    tiers.forEach(tier -> tier.forEach(unit -> tierOf[unit] = tiers.indexOf(tier) + 1));
    result
        .unitTable("scores", "Units", "Each unit's tier.", List.of(tierOf))
        .primary()
        .number("tier", "Tier", "1 is the best.", NumberStyle.COUNT, tier -> tier);
  }
}
