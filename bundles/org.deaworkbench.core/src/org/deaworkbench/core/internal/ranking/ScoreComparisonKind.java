package org.deaworkbench.core.internal.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.ScoreComparison;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The scores of several analyses, side by side. */
public final class ScoreComparisonKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.SCORE_COMPARISON;
  }

  @Override
  public List<Analysis> sources(Analysis analysis) {
    List<Analysis> chosen = ((ScoreComparison) analysis).getAnalyses();
    return !chosen.isEmpty()
        ? List.copyOf(chosen)
        : Studies.of(analysis).stream()
            .flatMap(study -> study.getAnalyses().stream())
            .filter(RankedScores::isUsual)
            .toList();
  }

  @Override
  public boolean usesFactors(Analysis analysis) {
    return false;
  }

  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return setting != Literals.ANALYSIS__ROLES;
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return setting != Literals.SCORE_COMPARISON__ANALYSES
        ? candidates
        : candidates.stream().filter(choice -> RankedScores.canRank((Analysis) choice)).toList();
  }

  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    return PeriodUse.OPTIONAL;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    List<Analysis> sources = sources(analysis);
    List<String> faults = new ArrayList<>();
    sources.stream()
        .filter(source -> !RankedScores.canRank(source))
        .forEach(
            source ->
                faults.add("'" + Studies.name(source) + "' gives the units no score to compare."));
    if (sources.size() < 2) {
      faults.add(
          "A comparison of scores needs at least two analyses that score the units, and '"
              + Studies.name(analysis)
              + "' has "
              + sources.size()
              + ".");
    }
    if (sources.stream().map(Studies::name).distinct().count() < sources.size()) {
      faults.add(
          "Two of the analyses that '" + Studies.name(analysis) + "' compares have the same name.");
    }
    return faults.stream()
        .map(fault -> Problem.error(analysis, Literals.SCORE_COMPARISON__ANALYSES, fault))
        .toList();
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    List<Analysis> sources = sources(analysis);
    List<Result> results =
        sources.stream().map(source -> run.sources().apply(source).orElseThrow()).toList();
    List<int[]> rows = results.stream().map(result -> Results.rowsOf(result, run.units())).toList();
    StudyData scored =
        run.data()
            .of(
                IntStream.range(0, run.units().size())
                    .filter(unit -> rows.stream().anyMatch(ofResult -> ofResult[unit] >= 0))
                    .toArray());
    if (scored.units().isEmpty()) {
      throw new Refusal(
          "None of the analyses scores a unit that '" + Studies.name(analysis) + "' chooses.");
    }
    run.result().cover(scored);
    new ScoreComparisonReport(
            run.about(scored),
            IntStream.range(0, sources.size())
                .mapToObj(i -> RankedScores.of(sources.get(i), results.get(i), scored.units()))
                .toList())
        .write();
  }
}
