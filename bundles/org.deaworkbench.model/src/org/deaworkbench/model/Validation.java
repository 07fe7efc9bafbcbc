package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** Finds what is wrong with a study. Every message names the unit, the factor or the setting. */
public final class Validation {
  private Validation() {}

  /** The problems of the data and of every analysis. */
  public static List<Problem> of(Study study) {
    Set<Problem> problems = new LinkedHashSet<>(DataRules.names(study));
    List<Problem> definitions = DataRules.definitions(study);
    if (!definitions.isEmpty()) {
      // Without their values, every analysis would report each of them as missing.
      problems.addAll(definitions);
      return new ArrayList<>(problems);
    }
    List<Analysis> ofWholeStudy = new ArrayList<>();
    for (Analysis analysis : study.getAnalyses()) {
      List<Problem> selecting = SelectionRules.check(study, analysis);
      problems.addAll(selecting);
      problems.addAll(FormulaRules.check(study, analysis));
      if (selecting.isEmpty()
          && Selection.of(analysis).isWholeStudy()
          && Definitions.of(study).isEmpty()) {
        ofWholeStudy.add(analysis);
      } else if (selecting.isEmpty()) {
        problems.addAll(ofChosenPart(analysis));
      }
    }
    // A gap in a row that no analysis chooses stops nothing.
    if (!ofWholeStudy.isEmpty() || study.getAnalyses().isEmpty()) {
      problems.addAll(of(study, ofWholeStudy));
    }
    problems.addAll(DataRules.names(study.getAnalyses(), "analysis", Studies::name));
    return new ArrayList<>(problems);
  }

  /**
   * The problems that bear on one analysis: its own, those of the data that it chooses, and the
   * errors of any that it runs or reads.
   */
  public static List<Problem> of(Analysis analysis) {
    List<Problem> problems = ofItself(analysis);
    for (Analysis source : FormulaRules.allSources(analysis)) {
      ofItself(source).stream()
          .filter(problem -> problem.isError() && !problems.contains(problem))
          .forEach(problems::add);
    }
    return problems;
  }

  private static List<Problem> ofItself(Analysis analysis) {
    Study study =
        Studies.of(analysis)
            .orElseThrow(() -> new IllegalArgumentException("The analysis is in no study"));
    List<Problem> problems =
        DataRules.names(
            AnalysisKinds.rules(analysis).prerequisites(analysis), "analysis", Studies::name);
    problems.addAll(DataRules.names(study));
    problems.addAll(FormulaRules.check(study, analysis));
    List<Problem> blocking = DataRules.definitions(study);
    blocking.addAll(SelectionRules.check(study, analysis));
    problems.addAll(blocking.isEmpty() ? ofChosenPart(analysis) : blocking);
    return problems;
  }

  /**
   * For the rules of a kind: a problem for each unit whose value for the factor is missing or fails
   * the test. {@code fault} follows the value in the message, as in "is not above 0." A factor that
   * has no values at all is one problem, at its first unit.
   */
  public static List<Problem> values(
      Study study, Factor factor, DoublePredicate allowed, String fault) {
    List<Unit> units = study.getUnits();
    List<Problem> problems = new ArrayList<>();
    double[] values = Studies.column(study, factor);
    IntFunction<String> missing = DataRules.whyMissing(study, factor, values);
    if (values.length > 1 && Arrays.stream(values).allMatch(Double::isNaN)) {
      problems.add(
          Problem.inValue(
              units.get(0),
              factor,
              missing.apply(0)
                  + (Definitions.isComputed(factor)
                      ? ". No other unit has one either."
                      : ", as it is for every other unit.")));
      return problems;
    }
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        problems.add(Problem.inValue(units.get(row), factor, missing.apply(row) + "."));
      } else if (!allowed.test(values[row])) {
        problems.add(
            Problem.inValue(units.get(row), factor, Decimals.exact(values[row]) + " " + fault));
      }
    }
    return problems;
  }

  /**
   * For the rules of a kind: a problem for each factor whose role is none of {@code roles}.
   *
   * @param reason says why, as in "The scale analysis rescales every factor alike"
   * @param instead names an analysis that takes all roles
   */
  public static List<Problem> onlyRoles(
      Study study, Analysis analysis, Set<Role> roles, String reason, String instead) {
    return Studies.activeFactors(study).stream()
        .filter(factor -> !roles.contains(factor.getRole()))
        .map(
            factor ->
                Problem.error(
                    analysis,
                    Literals.ELEMENT__NAME,
                    reason
                        + ", so it can't use the "
                        + Studies.words(factor.getRole())
                        + " '"
                        + factor.getName()
                        + "'. Leave it out, or use "
                        + instead
                        + "."))
        .toList();
  }

  private static List<Problem> ofChosenPart(Analysis original) {
    ChosenStudy chosen = new ChosenStudy(original);
    Analysis analysis = chosen.analysis();
    List<Analysis> involved =
        new ArrayList<>(AnalysisKinds.rules(analysis).prerequisites(analysis));
    involved.add(analysis);
    boolean narrowed = !Selection.of(original).isWholeStudy();
    // Too few units, or no input, is then a fault of the choice and not of the study.
    return chosen.inWholeStudy(
        Stream.concat(chosen.warnings().stream(), of(chosen.study(), involved).stream())
            .map(
                problem ->
                    narrowed
                            && problem.subject() instanceof Study
                            && !problem.feature().equals(Optional.of(Literals.STUDY__PERIOD_ORDER))
                        ? new Problem(
                            problem.severity(),
                            "In '" + Studies.name(analysis) + "': " + problem.message(),
                            analysis,
                            Optional.empty(),
                            Optional.empty())
                        : problem)
            .toList());
  }

  private static List<Problem> of(Study study, List<Analysis> analyses) {
    boolean usesFactors =
        analyses.isEmpty()
            || analyses.stream()
                .anyMatch(analysis -> AnalysisKinds.rules(analysis).usesFactors(analysis));
    List<Problem> problems =
        !usesFactors
            ? new ArrayList<>()
            : DataRules.check(
                study,
                analyses.isEmpty()
                    || analyses.stream()
                        .anyMatch(analysis -> AnalysisKinds.rules(analysis).needsInputs(analysis)));
    problems.addAll(NegativeValues.check(study, analyses));
    for (Analysis analysis : analyses) {
      AnalysisRules rules = AnalysisKinds.rules(analysis);
      try {
        problems.addAll(rules.check(study, analysis));
      } catch (RuntimeException | LinkageError e) {
        // One faulty plug-in must not hide the problems of the rest of the study.
        problems.add(
            Problem.error(
                analysis,
                Literals.ELEMENT__NAME,
                "The analysis '" + Studies.name(analysis) + "' could not be checked: " + e));
      }
      problems.addAll(PeriodRules.check(study, analysis, rules));
    }
    return problems;
  }
}
