package org.deaworkbench.core.internal.merger;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.deaworkbench.core.internal.peers.Groups;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Merger;
import org.deaworkbench.model.study.MergerAnalysis;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What merging units could save. */
public final class MergerKind implements BuiltInKind {
  /** Those of 3,000 units, which take some minutes. */
  private static final long MOST_PAIRS = 4_500_000;

  @Override
  public EClass settings() {
    return Literals.MERGER_ANALYSIS;
  }

  @Override
  public boolean takesLastPeriod(Analysis analysis) {
    return true;
  }

  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return setting != Literals.ANALYSIS__FORMULAS
        && (setting != Literals.MERGER_ANALYSIS__GROUP_BY
            || ((MergerAnalysis) analysis).getMergers().isEmpty());
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    if (setting == Literals.MERGER__UNITS) {
      return candidates.stream()
          .filter(
              Set.copyOf(Selection.of(Studies.analysisOf(part).orElseThrow()).units())::contains)
          .toList();
    }
    return candidates.stream().filter(choice -> choice != ReturnsToScale.FDH).toList();
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    MergerAnalysis settings = (MergerAnalysis) analysis;
    List<Problem> problems = new ArrayList<>();
    if (settings.getReturns() == ReturnsToScale.FDH) {
      problems.add(
          Problem.error(
              analysis,
              Literals.MERGER_ANALYSIS__RETURNS,
              "The split of a merger's gain needs mixes of units, and fdh has none. Choose vrs,"
                  + " crs, nirs or ndrs."));
    }
    if (Studies.factors(study, Role.INPUT).isEmpty()) {
      problems.add(
          Problem.error(
              analysis,
              Literals.ELEMENT__NAME,
              "A merger's gain is a saving of ordinary inputs, and there is none."));
    }
    if (!settings.getFormulas().isEmpty()) {
      problems.add(
          Problem.error(
              settings.getFormulas().get(0),
              Literals.FORMULA__NAME,
              "Formulas after an analysis need a row for each unit, and here the rows are"
                  + " mergers."));
    }
    problems.addAll(
        settings.getMergers().isEmpty() ? checkPairs(study, settings) : checkNamed(settings));
    return problems;
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    MergerRun.run(run, (MergerAnalysis) analysis);
  }

  private static List<Problem> checkPairs(Study study, MergerAnalysis settings) {
    List<Problem> problems =
        new ArrayList<>(
            settings.getGroupBy() == null
                ? List.of()
                : Groups.check(study, settings, settings.getGroupBy()));
    long pairs =
        study.getUnits().stream()
            .collect(
                Collectors.groupingBy(
                    unit -> MergerRun.group(unit, settings), Collectors.counting()))
            .values()
            .stream()
            .mapToLong(size -> size * (size - 1) / 2)
            .sum();
    if (pairs == 0 || pairs > MOST_PAIRS) {
      problems.add(
          Problem.error(
              settings,
              Literals.MERGER_ANALYSIS__GROUP_BY,
              pairs == 0
                  ? "There is no pair of units to merge"
                      + (settings.getGroupBy() == null
                          ? "."
                          : ", since each has a group of its own.")
                  : "There are "
                      + Decimals.readable(pairs)
                      + " pairs of units, and at most "
                      + Decimals.readable(MOST_PAIRS)
                      + " can be ranked. Merge only within smaller groups, such as regions, or name"
                      + " the mergers."));
    }
    return problems;
  }

  private static List<Problem> checkNamed(MergerAnalysis settings) {
    List<Problem> problems = new ArrayList<>();
    if (settings.getGroupBy() != null) {
      problems.add(
          Problem.error(
              settings,
              Literals.MERGER_ANALYSIS__GROUP_BY,
              "Groups only limit which pairs are tried, so they go without named mergers."));
    }
    Set<Set<Unit>> seen = new HashSet<>();
    for (Merger merger : settings.getMergers()) {
      String names =
          merger.getUnits().stream().map(Studies::name).collect(Collectors.joining(" + "));
      if (merger.getUnits().size() < 2) {
        problems.add(
            Problem.error(
                merger,
                Literals.MERGER__UNITS,
                "A merger needs at least two units"
                    + (names.isEmpty() ? "." : ", and has only '" + names + "'.")));
      } else if (!seen.add(Set.copyOf(merger.getUnits()))) {
        problems.add(
            Problem.error(
                merger, Literals.MERGER__UNITS, "The merger " + names + " is named twice."));
      }
    }
    return problems;
  }
}
