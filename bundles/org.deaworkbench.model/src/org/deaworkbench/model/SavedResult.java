package org.deaworkbench.model;

import java.util.Objects;
import java.util.Optional;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;

/**
 * A result that travels in its study's file.
 *
 * @param fingerprint stands for all that it was found from, and so tells whether it is stale
 */
public record SavedResult(Result result, String fingerprint) {
  /** A larger result would make every save slow, and is left out of the file. */
  public static final int MOST_ROWS = 20_000;

  /** Whether it is small enough to be saved with its study. */
  public boolean fits() {
    return Results.unitTables(result).stream().allMatch(table -> Results.rows(table) <= MOST_ROWS);
  }

  /** The analysis that it is of, if the study still has that. */
  public Optional<Analysis> analysisIn(Study study) {
    return study.getAnalyses().stream()
        .filter(analysis -> Objects.equals(analysis.getId(), result.getAnalysisId()))
        .findFirst();
  }
}
