package org.deaworkbench.core.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.response.History;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Unit;

/** Lays the rows of several periods out by unit, for fitting. */
public final class Histories {
  private Histories() {}

  /** Rows that are not {@link #isUsable} are left out. Units are matched by name. */
  public static History of(List<Factor> factors, List<List<Unit>> periods) {
    List<String> names =
        periods.stream().flatMap(List::stream).map(Studies::name).distinct().sorted().toList();
    List<String> labels = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    int[][] rowOf = new int[periods.size()][names.size()];
    for (int period = 0; period < rowOf.length; period++) {
      Arrays.fill(rowOf[period], History.ABSENT);
      for (Unit unit : rows(factors, periods.get(period))) {
        rowOf[period][Collections.binarySearch(names, Studies.name(unit))] = values.size();
        labels.add(Studies.label(unit));
        values.add(
            factors.stream()
                .mapToDouble(factor -> Studies.value(unit, factor).orElseThrow())
                .toArray());
      }
    }
    return new History(
        new Dataset(
            labels,
            factors.stream().map(Studies::name).toList(),
            factors.stream().map(factor -> Role.valueOf(factor.getRole().name())).toList(),
            values.toArray(double[][]::new)),
        rowOf);
  }

  /**
   * A plan's own period is validated, but an earlier one may lack a value or have a negative one.
   */
  public static boolean isUsable(List<Factor> factors, Unit unit) {
    return factors.stream().allMatch(factor -> Studies.value(unit, factor).orElse(-1) >= 0);
  }

  private static List<Unit> rows(List<Factor> factors, List<Unit> period) {
    return period.stream()
        .filter(unit -> isUsable(factors, unit))
        .sorted(Comparator.comparing(Studies::name))
        .toList();
  }
}
