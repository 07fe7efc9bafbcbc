package org.deaworkbench.model;

import java.util.List;
import java.util.function.IntFunction;
import org.deaworkbench.model.internal.formula.Series;
import org.deaworkbench.model.study.Unit;

/**
 * What a formula gives.
 *
 * @param units the rows
 * @param values one for each row, with NaN where there is none
 * @param reason why a row has no value; empty if it has one
 */
public record FormulaValues(List<Unit> units, double[] values, IntFunction<String> reason) {
  static FormulaValues of(List<Unit> units, Series series) {
    return new FormulaValues(
        units, series.values(), row -> series.isEmpty(row) ? series.reason().apply(row) : "");
  }
}
