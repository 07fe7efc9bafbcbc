package org.deaworkbench.core.internal.run;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Calculation;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.FormulaValues;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.TextColumn;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** Adds a study's computed columns to a result, and the formulas after the analysis. */
public final class FormulaTables {
  /** After all that an analysis appends, so that CSV ends with the amounts. */
  private static final int RANK = 100;

  private final ResultBuilder builder;
  private final Result result;
  private final Analysis analysis;

  /** The analysis is in the study that was run, and the builder has built the result. */
  public FormulaTables(ResultBuilder builder, Result result, Analysis analysis) {
    this.builder = builder;
    this.result = result;
    this.analysis = analysis;
  }

  public void write(Function<Analysis, Optional<Result>> sources) {
    Study study = Studies.of(analysis).orElseThrow();
    Definitions.of(study)
        .forEach(
            column ->
                builder.setting(
                    "Column " + column.getName(), Formulas.shown(column.getFormula(), study)));
    // A kind that takes no formulas has other rows than units.
    if (!Definitions.of(study).isEmpty()
        && AnalysisKinds.rules(analysis).takes(analysis, Literals.ANALYSIS__FORMULAS)) {
      writeComputed(study);
    }
    if (analysis.getFormulas().isEmpty()) {
      return;
    }
    Calculation calculation = new Calculation(analysis, result, sources);
    for (Formula formula : analysis.getFormulas()) {
      try {
        calculation.add(formula.getName(), formula.getText());
      } catch (InvalidInputException e) {
        throw new InvalidStudyException(
            List.of(Problem.error(formula, Literals.FORMULA__TEXT, e.getMessage())));
      }
      builder.setting("Formula " + formula.getName(), Formulas.shown(formula.getText(), study));
    }
    calculation.warnings().forEach(builder::warn);
    writeFormulas(calculation);
    writeWorkings(calculation);
  }

  private void writeComputed(Study study) {
    List<Unit> units = Results.units(result, study);
    TableBuilder<Integer> table =
        table(
            Results.COMPUTED,
            "Computed columns",
            "The columns that formulas gave before the analysis, after those that they use.",
            units);
    ToDoubleBiFunction<Integer, Factor> value =
        (row, column) -> Studies.value(units.get(row), column).orElse(Double.NaN);
    table.appended(
        RANK,
        () -> {
          for (Factor column : Definitions.withSources(Definitions.of(study), study)) {
            if (!Definitions.isComputed(column) && column.getRole() == Role.NONE) {
              table.number(
                  Results.GIVEN + "." + column.getName(),
                  column.getName(),
                  "",
                  NumberStyle.QUANTITY,
                  row -> value.applyAsDouble(row, column));
            }
          }
          for (Factor column : Definitions.of(study)) {
            String formula = Formulas.shown(column.getFormula(), study);

            table.number(
                Results.COMPUTED + "." + column.getName(),
                column.getName(),
                formula,
                NumberStyle.QUANTITY,
                row -> value.applyAsDouble(row, column));
          }
        });
  }

  private void writeFormulas(Calculation calculation) {
    List<Calculation.Step> steps = calculation.formulas();
    TableBuilder<Integer> table =
        table(
                Results.FORMULAS,
                "Formulas",
                steps.stream()
                    .map(step -> step.key() + " = " + step.formula().orElseThrow())
                    .collect(Collectors.joining("; ", "", ".")),
                calculation.units())
            .primary();
    table.appended(RANK + 2, () -> steps.forEach(step -> add(table, Results.FORMULAS, step)));
    for (Calculation.Step step : steps) {
      FormulaValues values = step.values();
      int[] empty =
          IntStream.range(0, values.units().size())
              .filter(row -> Double.isNaN(values.values()[row]))
              .toArray();
      if (empty.length > 0) {
        table.appended(
            RANK + 3,
            () ->
                table.text(
                    Results.WHY_EMPTY + "." + step.key(),
                    "Why no " + step.key(),
                    "",
                    values.reason()::apply));
        builder.warn(
            "The formula '"
                + step.key()
                + "' gives no value for '"
                + Studies.label(values.units().get(empty[0]))
                + "', because "
                + values.reason().apply(empty[0])
                + "."
                + (empty.length > 1
                    ? " It gives none for " + Decimals.readable(empty.length - 1) + " more."
                    : ""));
      }
    }
    conclude(steps.get(steps.size() - 1));
  }

  private void writeWorkings(Calculation calculation) {
    TableBuilder<Integer> table =
        table(Results.WORKINGS, "Workings", "What the formulas use.", calculation.units());
    table.appended(
        RANK + 1,
        () -> {
          calculation.workings().forEach(step -> add(table, Results.WORKINGS, step));
          List<String> earlier = calculation.previousPeriods();
          if (!earlier.isEmpty()) {
            table.texts(Results.PREVIOUS_PERIOD, "Previous period", "", earlier).setHidden(true);
          }
        });
  }

  private static void add(TableBuilder<Integer> table, String group, Calculation.Step step) {
    NumberColumn column =
        table.number(
            group + "." + step.key(),
            step.key(),
            step.named() ? step.formula().orElseThrow() : "",
            NumberStyle.QUANTITY,
            row -> step.values().values()[row]);
    step.formula().ifPresent(column::setFormula);
  }

  private void conclude(Calculation.Step last) {
    List<Unit> units = last.values().units();
    // A total over several periods would mean nothing.
    Optional<String> period =
        Studies.of(analysis)
            .filter(Periods::unitsRecur)
            .filter(study -> units.stream().map(Unit::getName).distinct().count() < units.size())
            .map(study -> Periods.inOrder(study).orElseGet(() -> Periods.of(study)))
            .flatMap(
                order ->
                    order.stream()
                        .filter(
                            units.stream().map(Studies::period).collect(Collectors.toSet())
                                ::contains)
                        .reduce((earlier, later) -> later));
    DoubleSummaryStatistics values =
        IntStream.range(0, units.size())
            .filter(row -> period.map(Studies.period(units.get(row))::equals).orElse(true))
            .mapToDouble(row -> last.values().values()[row])
            .filter(Double::isFinite)
            .summaryStatistics();
    if (values.getCount() > 0) {
      builder.conclude(
          period.map(name -> "In " + name + ", the").orElse("The")
              + " formula '"
              + last.key()
              + "' gives from "
              + Decimals.significant(values.getMin(), 4)
              + " to "
              + Decimals.significant(values.getMax(), 4)
              + ", with a mean of "
              + Decimals.significant(values.getAverage(), 4)
              + " and a total of "
              + Decimals.significant(values.getSum(), 4)
              + ".");
    }
  }

  /** Its rows are named as in the analysis's own tables. */
  private TableBuilder<Integer> table(
      String key, String title, String description, List<Unit> units) {
    Optional<Column> periods =
        Results.column(result, "period")
            .or(() -> Results.column(result, "to"))
            .filter(TextColumn.class::isInstance);
    TableBuilder<Integer> table =
        builder
            .table(key, title, description, IntStream.range(0, units.size()).boxed().toList())
            .about(units);
    periods.ifPresent(
        column -> {
          TextColumn copy =
              table.texts(
                  column.getKey(), column.getLabel(), "", ((TextColumn) column).getValues());
          copy.setAppended(column.isAppended());
          copy.setHidden(column.isHidden());
        });
    return table;
  }
}
