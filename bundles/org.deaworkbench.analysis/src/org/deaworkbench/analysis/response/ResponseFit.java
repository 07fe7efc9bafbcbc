package org.deaworkbench.analysis.response;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;

/**
 * Each result's elasticities, fitted on one period's table or on the units' history. For one
 * thread.
 */
public final class ResponseFit {
  private static final int ROWS_PER_COEFFICIENT = 5;
  private static final int RESAMPLES = 200;

  private final History history;
  private final Map<Integer, Regression> regressions = new HashMap<>();
  private final SortedMap<Integer, Elasticities> fits = new TreeMap<>();
  private final Map<Integer, List<Elasticities>> resamples = new HashMap<>();

  public ResponseFit(History history) {
    this.history = history;
    Dataset data = history.rows();
    double[][] transformed = new double[data.factors()][];
    Arrays.setAll(
        transformed,
        factor -> Arrays.stream(data.column(factor)).map(history.transform(factor)).toArray());
    for (int result : data.factorsWhere(Role::isResult)) {
      Regression regression = new Regression(history, transformed, result);
      regressions.put(result, regression);
      if (hasDrivers() && regression.rows() >= rowsNeeded()) {
        fits.put(result, regression.fit());
      }
    }
  }

  public History history() {
    return history;
  }

  /** Whether its rows are the units' changes between periods. */
  public boolean usesHistory() {
    return history.periods() > 1;
  }

  public boolean hasDrivers() {
    return history.rows().factorsWhere(Role::isDriver).length > 0;
  }

  /** How many rows have the result and every driver above 0. */
  public int rows(int result) {
    return regressions.get(result).rows();
  }

  public int rowsNeeded() {
    return ROWS_PER_COEFFICIENT * history.rows().factorsWhere(role -> !role.isResult()).length;
  }

  /** Empty for a result with too few rows, and for any other factor. */
  public Optional<Elasticities> of(int factor) {
    return Optional.ofNullable(fits.get(factor));
  }

  /** Of the results that have a fit, in the order of the factors. */
  public List<Elasticities> all() {
    return List.copyOf(fits.values());
  }

  /** The fits on resampled units, of a result that has a fit. */
  public List<Elasticities> resampled(int result) {
    return resamples.computeIfAbsent(result, unused -> regressions.get(result).resample(RESAMPLES));
  }

  public Estimate elasticity(int result, int driver) {
    return new Estimate(
        fits.get(result).drivers()[driver],
        resampled(result).stream().mapToDouble(fit -> fit.drivers()[driver]).toArray());
  }
}
