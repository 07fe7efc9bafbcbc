package org.deaworkbench.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.deaworkbench.model.internal.formula.FormulaException;
import org.deaworkbench.model.internal.formula.FormulaParser;
import org.deaworkbench.model.internal.formula.Term;
import org.deaworkbench.model.internal.formula.WrittenNames;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;

/**
 * The rules for the formulas after an analysis, as far as they can be checked before it has run.
 */
final class FormulaRules {
  private FormulaRules() {}

  static String subject(String name) {
    return "The formula '" + name + "'";
  }

  static List<Problem> check(Study study, Analysis analysis) {
    List<Problem> problems = new ArrayList<>();
    Set<String> earlier = new HashSet<>();
    for (Formula formula : analysis.getFormulas()) {
      String name = Objects.requireNonNullElse(formula.getName(), "");
      if (name.isBlank()) {
        problems.add(
            Problem.error(
                formula,
                Literals.FORMULA__NAME,
                "A formula of '" + Studies.name(analysis) + "' has no name."));
      } else if (earlier.contains(name) || Formulas.named(name, study.getFactors()).isPresent()) {
        problems.add(
            Problem.error(
                formula,
                Literals.FORMULA__NAME,
                subject(name)
                    + " has the name of "
                    + (earlier.contains(name) ? "an earlier one" : "a column")
                    + ". Give it another."));
      }
      try {
        checkOrder(
            FormulaParser.parse(Formulas.shown(Formulas.text(formula), study)),
            formula,
            earlier,
            study);
      } catch (FormulaException e) {
        problems.add(Problem.error(formula, Literals.FORMULA__TEXT, e.in(subject(name))));
      }
      earlier.add(name);
    }
    if (allSources(analysis).contains(analysis)) {
      problems.add(
          Problem.error(
              analysis,
              Literals.ELEMENT__NAME,
              "'"
                  + Studies.name(analysis)
                  + "' needs its own result, through "
                  + allSources(analysis).stream()
                      .filter(other -> allSources(other).contains(analysis))
                      .map(other -> "'" + Studies.name(other) + "'")
                      .collect(Collectors.joining(" and "))
                  + ". Analyses can't use each other in a circle."));
    }
    return problems;
  }

  /** The analyses whose results it reads, those that they read, and so on. */
  static Set<Analysis> allSources(Analysis analysis) {
    Set<Analysis> found = new LinkedHashSet<>();
    for (Deque<Analysis> open = new ArrayDeque<>(List.of(analysis)); !open.isEmpty(); ) {
      Formulas.sources(open.pop()).stream().filter(found::add).forEach(open::add);
    }
    return found;
  }

  private static void checkOrder(Term term, Formula formula, Set<String> earlier, Study study) {
    List<Formula> all = ((Analysis) formula.eContainer()).getFormulas();
    for (Term.Name name : term.names()) {
      String word = name.parts().get(0);
      if (name.parts().size() == 1
          && !earlier.contains(word)
          && Formulas.named(word, study.getFactors()).isEmpty()
          && all.stream().anyMatch(other -> word.equals(other.getName()))) {
        throw new FormulaException(
            name.position(),
            "'"
                + word
                + "' is "
                + (word.equals(formula.getName()) ? "this very formula" : "a later formula")
                + ", and a formula can use only earlier ones. For a figure of the result, write "
                + WrittenNames.quoted(List.of(Formulas.RESULT, word))
                + ".");
      }
    }
  }
}
