package org.deaworkbench.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.deaworkbench.cli.internal.syntax.NamedFormula;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Option;

/** The formulas after an analysis. */
final class FormulaOptions {
  @Option(
      names = "--formula",
      order = Topics.FORMULAS,
      paramLabel = "\"NAME = FORMULA\"",
      description =
          "Compute a figure for each unit after the analysis, from its columns, its results and"
              + " earlier formulas: \"cap = cost * (0.3 + 0.7 * score)\". May be repeated.")
  private List<String> written = new ArrayList<>();

  /** Asks for the table's columns that the formulas name. Any other name is left to the result. */
  void keepColumns(SourceTable table, TableImport plan) {
    List<NamedFormula> formulas = formulas();
    formulas.stream()
        .flatMap(formula -> Formulas.columnNames(formula.text()).stream())
        .filter(name -> formulas.stream().noneMatch(formula -> formula.name().equals(name)))
        .flatMap(name -> table.find(name).stream())
        .forEach(column -> plan.assign(column, column.name(), Role.NONE));
  }

  /** {@code stored} gives a formula's text as the study is to store it. */
  void applyTo(Analysis analysis, UnaryOperator<String> stored) {
    for (NamedFormula each : formulas()) {
      Formula formula = StudyFactory.eINSTANCE.createFormula();
      formula.setName(each.name());
      formula.setText(stored.apply(each.text()));
      analysis.getFormulas().add(formula);
    }
  }

  private List<NamedFormula> formulas() {
    return written.stream()
        .map(text -> NamedFormula.of("--formula", text, "cap = cost * score"))
        .toList();
  }
}
