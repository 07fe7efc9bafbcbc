package org.deaworkbench.analysis.allocation.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.analysis.allocation.problem.Today;

/** Finds the best plan in fractions. Each search starts from what the last one found. */
public final class Search {
  private final Today today;
  private Optional<Decomposition> last = Optional.empty();

  public Search(Today today) {
    this.today = today;
  }

  /**
   * Tries first without harm, which is the usual case and spares an aim.
   *
   * @throws NoPlan if there is none
   */
  public SearchOutcome.Found best(Formulator formulator) {
    // A soft budget ranks above the safeguards, unless those are strict.
    boolean soft = formulator.allocation().budgets().stream().anyMatch(BudgetRange::soft);
    boolean triesHarmless = soft ? formulator.isStrict() : !formulator.safeguards().isEmpty();
    Optional<SearchOutcome> harmless =
        triesHarmless ? solveUnlessInVain(formulator) : Optional.empty();
    if (harmless.isPresent() && harmless.get() instanceof SearchOutcome.Found found) {
      return found;
    }
    Diagnosis diagnosis = new Diagnosis(today, formulator);
    Formulation allowingHarm = formulator.allowingHarm();
    SearchOutcome outcome = solve(allowingHarm, decomposition(allowingHarm));
    if (outcome instanceof SearchOutcome.InfeasibleUnit infeasible) {
      throw new NoPlan(diagnosis.unattainable(infeasible.unit()));
    }
    if (!(outcome instanceof SearchOutcome.Found found)) {
      boolean strict =
          formulator.isStrict() && harmless.orElseThrow() instanceof SearchOutcome.BudgetsMissed;
      throw new NoPlan(
          new Obstacle.Budgets(
              strict
                  ? diagnosis.fewestMisses(formulator.harmless(), harmless.get())
                  : diagnosis.fewestMisses(formulator.allowingHarm(), outcome)));
    }
    // The rows on productivity are cautious: a plan can breach one and still hurt nobody.
    List<Integer> losers = formulator.isStrict() ? diagnosis.losers(found) : List.of();
    if (!losers.isEmpty()) {
      throw new NoPlan(
          new Obstacle.Harm(
              losers, diagnosis.fewestMisses(formulator.harmless(), harmless.orElseThrow())));
    }
    return found;
  }

  /** For each of the formulation's units, whether it has any move, the budgets aside. */
  public List<Boolean> unitsWithAMove(Formulation formulation) {
    return new Decomposition(today.envelope(), today.workers(), formulation).proposeFirst();
  }

  /** To prove that every fitted plan does some harm takes as long as to find the least harmful. */
  private Optional<SearchOutcome> solveUnlessInVain(Formulator formulator) {
    Formulation harmless = formulator.harmless();
    Decomposition decomposition = decomposition(harmless);
    return harmless.followsResponse()
            && !formulator.isStrict()
            && decomposition.sampleMissesBudgets()
        ? Optional.empty()
        : Optional.of(solve(harmless, decomposition));
  }

  private Decomposition decomposition(Formulation formulation) {
    Decomposition decomposition = new Decomposition(today.envelope(), today.workers(), formulation);
    last.ifPresent(decomposition::warmStartFrom);
    return decomposition;
  }

  private SearchOutcome solve(Formulation formulation, Decomposition decomposition) {
    Workers workers = today.workers();
    if (workers.strategy() == Strategy.PLAIN) {
      Chords chords = new Chords(today.data(), formulation, false);
      // From a cold start the program would have to be solved dozens of times to find its chords.
      if (formulation.followsResponse()
          && decomposition(formulation).solve() instanceof SearchOutcome.Found start) {
        chords.near(start.moves().stream().map(Move::change).toList());
      } else {
        chords.nearStart();
      }
      Optional<List<Move>> moves =
          PlainSearch.solve(today.envelope(), workers.own(), formulation, chords);
      if (moves.isPresent()) {
        return new SearchOutcome.Found(moves.get(), Map.of());
      }
    }
    // Also for the plain strategy, since only the decomposition can say why there is no plan.

    SearchOutcome outcome = decomposition.solve();
    last = outcome instanceof SearchOutcome.Found ? Optional.of(decomposition) : last;
    return outcome;
  }
}
