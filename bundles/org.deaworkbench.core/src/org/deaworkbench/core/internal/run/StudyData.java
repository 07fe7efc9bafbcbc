package org.deaworkbench.core.internal.run;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** A valid study's units and active factors, beside the same as arrays. Positions agree. */
public final class StudyData {
  private final Study study;
  private final List<Unit> units;
  private final List<Factor> factors;
  private final Dataset dataset;
  private final boolean panel;
  private final List<String> ids;
  private final List<String> names;
  private final boolean dated;

  public StudyData(Study study) {
    this(study, study.getUnits(), Periods.unitsRecur(study));
  }

  private StudyData(Study study, List<Unit> units, boolean panel) {
    this.study = study;
    this.units = units;
    this.panel = panel;
    factors = Studies.activeFactors(study);
    Factor[] columns = factors.toArray(new Factor[0]);
    double[][] values = new double[units.size()][];
    String[] unitIds = new String[values.length];
    String[] unitNames = new String[values.length];
    boolean anyPeriod = false;
    for (int row = 0; row < values.length; row++) {
      Unit unit = units.get(row);
      values[row] = activity(unit, columns);
      unitIds[row] = Objects.requireNonNullElse(unit.getId(), "");
      unitNames[row] = unit.getName();
      anyPeriod |= !Studies.period(unit).isEmpty();
    }
    ids = List.of(unitIds);
    names = List.of(unitNames);
    dated = anyPeriod;
    dataset =
        new Dataset(
            panel ? units.stream().map(Studies::label).toList() : names,
            factors.stream().map(Factor::getName).toList(),
            factors.stream().map(factor -> Role.valueOf(factor.getRole().name())).toList(),
            values);
  }

  private static double[] activity(Unit unit, Factor[] factors) {
    double[] activity = new double[factors.length];
    for (int factor = 0; factor < factors.length; factor++) {
      activity[factor] = Studies.value(unit, factors[factor]).orElseThrow();
    }
    return activity;
  }

  /** Some of the rows, which keep their names. */
  public StudyData of(int[] rows) {
    return rows.length == units.size()
        ? this
        : new StudyData(study, Arrays.stream(rows).mapToObj(units::get).toList(), panel);
  }

  /** With more rows after its own, which are not in the study. */
  public StudyData followedBy(List<Unit> more) {
    return new StudyData(study, Stream.concat(units.stream(), more.stream()).toList(), panel);
  }

  /** Whether units recur, so that a row's name in the dataset includes its period. */
  public boolean isPanel() {
    return panel;
  }

  /** "3 of 20 units are"; in a panel, "3 of 60 rows are". */
  public String share(int count, String singular, String plural) {
    return Words.share(count, units.size(), panel ? "row" : "unit", singular, plural);
  }

  public Study study() {
    return study;
  }

  public List<Unit> units() {
    return units;
  }

  public List<Factor> factors() {
    return factors;
  }

  public Dataset dataset() {
    return dataset;
  }

  public List<Integer> positions() {
    return new AbstractList<>() {
      @Override
      public Integer get(int position) {
        return Objects.checkIndex(position, size());
      }

      @Override
      public int size() {
        return dataset.units();
      }
    };
  }

  List<String> ids() {
    return ids;
  }

  /** Without periods. */
  List<String> names() {
    return names;
  }

  /** Whether any row has a period. */
  boolean hasPeriods() {
    return dated;
  }

  /** A unit's name, with its period if it has one. */
  public String label(int unit) {
    return Studies.label(units.get(unit));
  }

  /** The labels of the units that pass the test. */
  public List<String> labels(IntPredicate test) {
    return IntStream.range(0, units.size()).filter(test).mapToObj(this::label).toList();
  }

  public int indexOf(Factor factor) {
    return factors.indexOf(factor);
  }

  /** Any column of the study, active or not. */
  public double[] column(Factor factor) {
    return units.stream().mapToDouble(unit -> Studies.value(unit, factor).orElseThrow()).toArray();
  }
}
