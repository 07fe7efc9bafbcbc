package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.core.internal.peers.PeerSets;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;

/** Ties each row of a reference to the scored unit that it stands for, by its name. */
public final class Namesakes {
  /** Tells a row of a reference table from the scored unit of its name. */
  public static final String IN_REFERENCE = " [reference]";

  private static final String MEAN = " [mean]";

  private final List<Unit> units;
  private final Map<String, int[]> scored;

  Namesakes(PeerSets peers) {
    units = peers.data().units();
    scored = PeerSets.split(peers.rated(), row -> units.get(row).getName());
  }

  /** A row for each unit, with its means over its periods and the texts of its last row. */
  static List<Unit> means(StudyData data) {
    List<Factor> factors = data.study().getFactors();
    List<String> ids = factors.stream().map(Factor::getId).toList();
    List<Unit> means = new ArrayList<>();
    data.units().stream()
        .collect(Collectors.groupingBy(Unit::getName, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, rows) -> {
              Unit mean = StudyFactory.eINSTANCE.createUnit();
              mean.setName(name + MEAN);
              mean.setTexts(rows.get(rows.size() - 1).getTexts());
              mean.setValues(
                  Values.of(
                      ids,
                      factors.stream()
                          .mapToDouble(factor -> mean(rows.stream(), factor))
                          .toArray()));
              means.add(mean);
            });
    return means;
  }

  /** The scored unit's name, in a row's name that may also have a period and a mark. */
  static String nameIn(String written, Predicate<String> isScored) {
    String name =
        Stream.of(IN_REFERENCE, MEAN)
            .filter(written::endsWith)
            .findFirst()
            .map(mark -> written.substring(0, written.length() - mark.length()))
            .orElse(written);
    return isScored.test(name) || name.equals(written)
        ? name
        : name.replaceFirst(" \\([^()]*\\)$", "");
  }

  /** The scored rows of the unit that this row stands for. */
  int[] of(int row) {
    return scored.getOrDefault(nameIn(units.get(row).getName(), scored::containsKey), new int[0]);
  }

  /** The mean value of the scored rows that a row of the reference stands for, or else its own. */
  double value(int row, Factor column) {
    int[] rows = of(row).length == 0 ? new int[] {row} : of(row);
    return mean(Arrays.stream(rows).mapToObj(units::get), column);
  }

  private static double mean(Stream<Unit> rows, Factor column) {
    return rows.mapToDouble(row -> Studies.value(row, column).orElse(Double.NaN))
        .average()
        .orElseThrow();
  }
}
