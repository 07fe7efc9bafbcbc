package org.deaworkbench.analysis.allocation.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.ConcaveResponse;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.ResponseRow;
import org.deaworkbench.lp.Tolerances;

/**
 * The chords of the fitted response that a {@link SingleProgram} has rows for. All of them would be
 * too many, so it has those near some plans. An optimum that keeps the others too is the true one.
 */
public final class Chords {

  /** One term of one response row of one unit. */
  private record Place(int unit, int result, int factor) {}

  private final Dataset data;
  private final Formulation formulation;
  private final int[] distances;
  private final Map<Place, SortedSet<Integer>> chosen = new HashMap<>();

  /**
   * A search for whole numbers strays far from the plans so far, and so gets distant chords too.
   */
  public Chords(Dataset data, Formulation formulation, boolean whole) {
    this.data = data;
    this.formulation = formulation;
    distances = whole ? new int[] {0, 1, 6, 24, 96} : new int[] {0, 1};
  }

  /** Adds the chords near the least changes that the bounds allow. */
  Chords nearStart() {
    return near(formulation.units().stream().map(UnitBlock::start).toList());
  }

  /** Adds the chords near each unit's change. The changes are in the formulation's order. */
  public Chords near(List<double[]> changes) {
    forEachRow(changes, this::add);
    return this;
  }

  /** Adds the chords that the moves break, and says whether any was lacking. */
  public boolean addBroken(List<Move> moves) {
    int before = count();
    forEachRow(
        moves.stream().map(Move::change).toList(),
        (unit, row, planned) -> {
          if (row.tightest(planned).excess(planned) > Tolerances.EQUALITY) {
            add(unit, row, planned);
          }
        });
    return count() > before;
  }

  SortedSet<Integer> of(int unit, ConcaveResponse row, ConcaveResponse.Term term) {
    return chosen.computeIfAbsent(
        new Place(unit, row.result(), term.factor()), unused -> new TreeSet<>());
  }

  private int count() {
    return chosen.values().stream().mapToInt(Set::size).sum();
  }

  private void add(int unit, ConcaveResponse row, double[] planned) {
    for (ConcaveResponse.Term term : row.terms()) {
      int chord = row.chord(term, planned);
      Arrays.stream(distances)
          .flatMap(distance -> IntStream.of(chord - distance, chord + distance))
          .filter(near -> Math.abs(near) <= ConcaveResponse.LAST_CHORD)
          .forEach(of(unit, row, term)::add);
    }
  }

  private void forEachRow(List<double[]> changes, RowWork work) {
    for (int i = 0; i < changes.size(); i++) {
      UnitBlock unit = formulation.units().get(i);
      double[] change = changes.get(i);
      double[] planned = data.activity(unit.unit());
      Arrays.setAll(planned, factor -> Math.max(0, planned[factor] + change[factor]));
      for (ResponseRow row : unit.reach().response()) {
        if (row instanceof ConcaveResponse concave) {
          work.run(unit.unit(), concave, planned);
        }
      }
    }
  }

  @FunctionalInterface
  private interface RowWork {
    void run(int unit, ConcaveResponse row, double[] planned);
  }
}
