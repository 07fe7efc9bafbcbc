package org.deaworkbench.ui.internal.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Texts;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.editing.SettingValues;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;

/**
 * The study as rows and columns: names, periods if there are any, the factors, then the attributes.
 * Sorting is the view's own.
 */
final class StudySheet implements IDataProvider {
  private static final int SAMPLE_ROWS = 200;
  private static final MathContext COMPUTED_DIGITS = new MathContext(10);

  private final Session session;
  private final Study study;
  private List<Unit> rows = List.of();
  private int sortColumn = -1;
  private boolean descending;
  private boolean periodsWanted;
  private int firstFactor = 1;

  StudySheet(Session session) {
    this.session = session;
    study = session.study();
    refresh();
  }

  /**
   * Follows the study. Sorted rows keep their places while values are edited, and new ones come
   * last.
   */
  void refresh() {
    Set<Unit> known = sortColumn < 0 ? Set.of() : new HashSet<>(rows);
    Stream<Unit> kept =
        sortColumn < 0 ? Stream.empty() : rows.stream().filter(unit -> unit.eContainer() == study);
    rows =
        Stream.concat(kept, study.getUnits().stream().filter(unit -> !known.contains(unit)))
            .toList();
    boolean panel =
        study.getAnalyses().stream()
                .anyMatch(
                    analysis ->
                        AnalysisKinds.rules(analysis).periods(study, analysis) == PeriodUse.ORDERED)
            || rows.stream().anyMatch(unit -> unit.getPeriod() != null);
    firstFactor = panel || periodsWanted ? 2 : 1;
  }

  void showPeriods() {
    periodsWanted = true;
    refresh();
  }

  /** Goes from ascending to descending to the study's own order. */
  void sortBy(int column) {
    boolean again = column == sortColumn;
    sortColumn = again && descending ? -1 : column;
    descending = again && !descending;
    Comparator<Unit> order =
        factor(column)
            .<Comparator<Unit>>map(
                factor ->
                    Comparator.comparingDouble(
                        unit -> Studies.value(unit, factor).orElse(Double.NaN)))
            .orElse(
                Comparator.comparing(unit -> text(unit, column), String.CASE_INSENSITIVE_ORDER));
    rows =
        sortColumn < 0
            ? List.copyOf(study.getUnits())
            : rows.stream().sorted(descending ? order.reversed() : order).toList();
  }

  String heading(int column) {
    String arrow = column != sortColumn ? "" : descending ? " \u25be" : " \u25b4";
    return factor(column)
        .map(
            factor ->
                (Definitions.isComputed(factor) ? "= " : "")
                    + Labels.text(factor)
                    + arrow
                    + "\n"
                    + Studies.words(factor.getRole()))
        .or(() -> attribute(column).map(attribute -> Labels.text(attribute) + arrow + "\ntext"))
        .orElse((column == 0 ? "Unit" : "Period") + arrow);
  }

  /** Writing out every number of a large study would slow each edit, so numbers are sampled. */
  String longestText(int column) {
    return rows.stream()
        .limit(factor(column).isPresent() ? SAMPLE_ROWS : rows.size())
        .map(unit -> text(unit, column))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  List<Unit> rows() {
    return rows;
  }

  int firstFactor() {
    return firstFactor;
  }

  Optional<Factor> factor(int column) {
    int position = column - firstFactor;
    return position >= 0 && position < study.getFactors().size()
        ? Optional.of(study.getFactors().get(position))
        : Optional.empty();
  }

  /** The formula of a computed column, as users write it. */
  Optional<String> formula(int column) {
    return factor(column)
        .filter(Definitions::isComputed)
        .map(factor -> Formulas.shown(factor.getFormula(), study));
  }

  Optional<Attribute> attribute(int column) {
    int position = column - firstFactor - study.getFactors().size();
    return position >= 0 && position < study.getAttributes().size()
        ? Optional.of(study.getAttributes().get(position))
        : Optional.empty();
  }

  int columnOf(Problem problem) {
    return problem
        .factor()
        .map(factor -> firstFactor + study.getFactors().indexOf(factor))
        .orElse(problem.feature().equals(Optional.of(Literals.UNIT__PERIOD)) ? 1 : 0);
  }

  Optional<Problem> problem(int column, int row) {
    return row < 0 || row >= rows.size()
        ? Optional.empty()
        : session.problems(rows.get(row)).stream()
            .filter(problem -> columnOf(problem) == column)
            .findFirst();
  }

  /** The command that empties these columns of each unit. */
  Command clearing(Map<Unit, List<Integer>> cells) {
    CompoundCommand command = new CompoundCommand("Clear");
    cells.forEach(
        (unit, columns) -> {
          Values values = Studies.values(unit);
          Texts texts = Studies.texts(unit);
          for (int column : columns) {
            if (factor(column).isPresent()) {
              values = values.with(factor(column).get().getId(), OptionalDouble.empty());
            } else if (attribute(column).isPresent()) {
              texts = texts.with(attribute(column).get().getId(), "");
            } else {
              command.append(
                  new SetCommand(
                      session.domain(), unit, textSetting(column), SetCommand.UNSET_VALUE));
            }
          }
          command.append(new SetCommand(session.domain(), unit, Literals.UNIT__VALUES, values));
          if (!texts.equals(Studies.texts(unit))) {
            command.append(new SetCommand(session.domain(), unit, Literals.UNIT__TEXTS, texts));
          }
        });
    return command;
  }

  static EAttribute textSetting(int column) {
    return column == 0 ? Literals.ELEMENT__NAME : Literals.UNIT__PERIOD;
  }

  @Override
  public Object getDataValue(int column, int row) {
    return row >= 0 && row < rows.size() ? text(rows.get(row), column) : "";
  }

  @Override
  public void setDataValue(int column, int row, Object typed) {
    if (row < 0 || row >= rows.size()) {
      // The grid can commit a cell whose row is no longer there.
      return;
    }
    String text = Objects.toString(typed, "").strip();
    Unit unit = rows.get(row);
    if (attribute(column).isPresent()) {
      new Edits(session).setText(unit, attribute(column).get(), text);
      return;
    }
    factor(column)
        .ifPresentOrElse(
            factor ->
                new Edits(session)
                    .set(
                        unit,
                        Literals.UNIT__VALUES,
                        Optional.of(
                            Studies.values(unit).with(factor.getId(), SettingValues.number(text)))),
            () ->
                new Edits(session)
                    .set(
                        unit,
                        textSetting(column),
                        Optional.of(text).filter(name -> !name.isEmpty())));
  }

  @Override
  public int getColumnCount() {
    return firstFactor + study.getFactors().size() + study.getAttributes().size();
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }

  private String text(Unit unit, int column) {
    if (column < firstFactor) {
      return column == 0 ? Studies.name(unit) : Studies.period(unit);
    }
    if (attribute(column).isPresent()) {
      return Studies.text(unit, attribute(column).get());
    }
    OptionalDouble value =
        factor(column).map(factor -> Studies.value(unit, factor)).orElse(OptionalDouble.empty());
    if (value.isEmpty()) {
      return "";
    }
    // Nobody typed a computed value, so its last digits are only noise.
    return Decimals.exact(
        factor(column).filter(Definitions::isComputed).isPresent()
            ? new BigDecimal(value.getAsDouble(), COMPUTED_DIGITS).doubleValue()
            : value.getAsDouble());
  }
}
