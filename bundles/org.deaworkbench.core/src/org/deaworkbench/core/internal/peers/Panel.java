package org.deaworkbench.core.internal.peers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Studies;

/** The rows of a study by period and by unit. */
public final class Panel {
  private final List<String> periods;
  private final Map<String, int[]> rowsByPeriod;
  private final Map<String, int[]> rowsByUnit = new LinkedHashMap<>();

  /** Periods whose order is not known are taken as they first appear. */
  public Panel(StudyData data) {
    rowsByPeriod =
        PeerSets.split(
            IntStream.range(0, data.units().size()).toArray(),
            row -> Studies.period(data.units().get(row)));
    periods =
        Periods.inOrder(data.study()).orElseGet(() -> Periods.of(data.study())).stream()
            .filter(rowsByPeriod::containsKey)
            .toList();
    data.units()
        .forEach(
            unit ->
                rowsByUnit.computeIfAbsent(
                    unit.getName(),
                    name -> IntStream.range(0, periods.size()).map(period -> -1).toArray()));
    for (int period = 0; period < periods.size(); period++) {
      for (int row : rows(period)) {
        rowsByUnit.get(data.units().get(row).getName())[period] = row;
      }
    }
  }

  /** From the earliest to the latest. */
  public List<String> periods() {
    return periods;
  }

  /** The units' names, as they first appear. */
  public List<String> units() {
    return List.copyOf(rowsByUnit.keySet());
  }

  /** A period's rows, ascending. Not to be changed. */
  public int[] rows(int period) {
    return rowsByPeriod.get(periods.get(period));
  }

  /** The rows of the periods from {@code first} to {@code last}, ascending. */
  int[] rows(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .flatMap(period -> Arrays.stream(rows(period)))
        .sorted()
        .toArray();
  }

  public OptionalInt row(String unit, int period) {
    int row = rowsByUnit.get(unit)[period];
    return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
  }

  /** Each unit that lacks a period, as in "North (missing from 2021 and 2022)". */
  public List<String> gaps() {
    return units().stream()
        .flatMap(
            unit -> {
              List<String> missing =
                  IntStream.range(0, periods.size())
                      .filter(period -> row(unit, period).isEmpty())
                      .mapToObj(periods::get)
                      .toList();
              return missing.isEmpty()
                  ? Stream.empty()
                  : Stream.of(unit + " (missing from " + Words.list(missing) + ")");
            })
        .toList();
  }
}
