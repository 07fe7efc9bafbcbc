package org.deaworkbench.core.internal.run;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.core.kind.AnalysisRun;
import org.deaworkbench.model.advice.Remedy;
import org.deaworkbench.model.advice.Wording;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * What the built-in kinds of analysis work with, which is more than plug-ins get.
 *
 * @param history the rows of each period, if the data are the last period of a panel
 * @param sources gives the result of another analysis that this one reads
 */
public record Run(
    StudyData data,
    List<List<Unit>> history,
    Workers workers,
    ResultBuilder result,
    Wording wording,
    Function<Analysis, Optional<Result>> sources)
    implements AnalysisRun {
  /** The same run with other rows. */
  public Run about(StudyData rows) {
    return new Run(rows, history, workers, result, wording, sources);
  }

  /** The instruction to turn a setting on or to give it a value, for the middle of a sentence. */
  public String setting(EStructuralFeature setting) {
    return Remedy.set(setting).in(wording);
  }

  /** The instruction to make a choice. */
  public String setting(EStructuralFeature setting, Enumerator choice) {
    return Remedy.set(setting, choice).in(wording);
  }

  public Dataset dataset() {
    return data.dataset();
  }

  @Override
  public List<Unit> units() {
    return Collections.unmodifiableList(data.units());
  }

  @Override
  public List<Factor> factors() {
    return data.factors();
  }

  @Override
  public double value(int unit, int factor) {
    return dataset().value(unit, factor);
  }

  @Override
  public <T> List<T> solveEach(String step, int count, ItemWork<T> work) {
    return workers.map(step, count, (worker, item) -> work.run(worker::solve, item));
  }
}
