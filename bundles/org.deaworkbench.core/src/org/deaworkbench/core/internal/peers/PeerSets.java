package org.deaworkbench.core.internal.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.panel.PeerFrontier;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.PeerScoring;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.Unit;

/** Who may be whose peer. Each row is rated in one set, or in several if they are windows. */
public record PeerSets(StudyData data, List<PeerSet> sets) {
  /** By the periods alone. */
  public static PeerSets of(StudyData data, PeerScoring settings) {
    PeriodFrontier frontier = PeriodOptions.inForce(data.study(), settings);
    int[] all = IntStream.range(0, data.units().size()).toArray();
    if (frontier == PeriodFrontier.POOLED) {
      return new PeerSets(data, List.of(new PeerSet("", all, all, Optional.empty())));
    }
    Panel panel = new Panel(data);
    List<String> periods = panel.periods();
    List<PeerSet> sets = new ArrayList<>();
    int width = frontier == PeriodFrontier.WINDOW ? settings.getWindow() : 1;
    for (int first = 0; first + width <= periods.size(); first++) {
      int last = first + width - 1;
      int[] rated = panel.rows(first, last);
      sets.add(
          new PeerSet(
              periods.get(first) + (width > 1 ? " to " + periods.get(last) : ""),
              frontier == PeriodFrontier.SEQUENTIAL ? panel.rows(0, last) : rated,
              rated,
              Optional.of(periods.get(first)).filter(name -> frontier == PeriodFrontier.WINDOW)));
    }
    return new PeerSets(data, sets);
  }

  /** The rows that pass the test are the peers of all the others. */
  public static PeerSets against(StudyData data, String name, Predicate<Unit> isPeer) {
    Map<Boolean, int[]> parts =
        split(
            IntStream.range(0, data.units().size()).toArray(),
            row -> isPeer.test(data.units().get(row)));
    return new PeerSets(
        data, List.of(new PeerSet(name, parts.get(true), parts.get(false), Optional.empty())));
  }

  /** The rows that share each key, in the order of the keys. */
  public static <K extends Comparable<K>> SortedMap<K, int[]> split(
      int[] rows, IntFunction<K> key) {
    SortedMap<K, int[]> parts = new TreeMap<>();
    Arrays.stream(rows)
        .boxed()
        .collect(Collectors.groupingBy(key::apply))
        .forEach(
            (value, part) -> parts.put(value, part.stream().mapToInt(Integer::intValue).toArray()));
    return parts;
  }

  /** A row's peers must also be in its group. */
  public PeerSets within(Attribute attribute) {
    String[] groups =
        data.units().stream().map(unit -> Studies.text(unit, attribute)).toArray(String[]::new);
    List<PeerSet> narrowed = new ArrayList<>();
    sets.forEach(
        set ->
            split(set.rated(), row -> groups[row])
                .forEach(
                    (group, rated) ->
                        narrowed.add(
                            set.narrowed(
                                attribute.getName() + " " + group,
                                row -> groups[row].equals(group),
                                rated))));
    return new PeerSets(data, narrowed);
  }

  /** A row's peers must also have no higher number in the column. */
  public PeerSets noEasierBy(Factor column) {
    double[] levels = data.column(column);
    List<PeerSet> narrowed = new ArrayList<>();
    sets.forEach(
        set ->
            split(set.rated(), row -> levels[row] + 0.0)
                .forEach(
                    (level, rated) ->
                        narrowed.add(
                            set.narrowed(
                                column.getName() + " up to " + Decimals.readable(level),
                                row -> levels[row] <= level,
                                rated))));
    return new PeerSets(data, narrowed);
  }

  /** The rows that are rated, ascending. */
  public int[] rated() {
    BitSet rows = new BitSet();
    sets.forEach(set -> Arrays.stream(set.rated()).forEach(rows::set));
    return rows.stream().toArray();
  }

  /** What the work finds for each row, where every row is rated once. */
  public <T> List<T> eachRow(Workers workers, BiFunction<PeerFrontier, int[], List<T>> work) {
    List<T> byRow = new ArrayList<>(Collections.nCopies(data.units().size(), null));
    for (PeerSet set : sets) {
      List<T> found =
          work.apply(
              new PeerFrontier(
                  data.dataset(),
                  set.peers(),
                  workers,
                  peers -> Envelope.of(peers, workers, set.rated().length)),
              set.rated());
      IntStream.range(0, found.size()).forEach(i -> byRow.set(set.rated()[i], found.get(i)));
    }
    return byRow;
  }

  /** Validation counts the whole study's units, and so misses a period or a group that is small. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> alone = names(set -> set.peers().length == 1);
    if (!alone.isEmpty()) {
      warnings.add(
          "A single unit is the only peer in "
              + Words.list(alone)
              + ". Against itself a unit is always efficient, so such a score says nothing.");
    }
    long advised = Studies.advisedUnits(data.study());
    List<String> few = names(set -> set.peers().length > 1 && set.peers().length < advised);
    if (!few.isEmpty() && data.units().size() >= advised) {
      warnings.add(
          "There are fewer than the advised "
              + advised
              + " peers in "
              + Words.list(few)
              + ". Many will look ideal only because nothing comparable exists.");
    }
    return warnings;
  }

  private List<String> names(Predicate<PeerSet> test) {
    return sets.stream()
        .filter(set -> !set.name().isEmpty())
        .filter(test)
        .map(set -> "'" + set.name() + "'")
        .toList();
  }
}
