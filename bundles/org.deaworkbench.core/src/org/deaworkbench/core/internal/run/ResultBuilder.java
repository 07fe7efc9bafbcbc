package org.deaworkbench.core.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.core.kind.ResultWriter;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Chart;
import org.deaworkbench.model.results.ChartKind;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Figure;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.ResultsFactory;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.InstalledBackend;

/** Assembles a result. */
public final class ResultBuilder implements ResultWriter {
  private static final ResultsFactory FACTORY = ResultsFactory.eINSTANCE;

  private static final int MOST_LINES = 6;
  public static final String BUILT_IN = "built-in";

  private final Result result = FACTORY.createResult();
  private Dataset allRows;
  private final InstalledBackend backend;
  private StudyData data;

  public ResultBuilder(StudyData data, String kind, Analysis analysis, InstalledBackend backend) {
    this.data = data;
    allRows = data.dataset();
    this.backend = backend;
    result.setAnalysis(kind);
    result.setTitle(Studies.name(analysis));
    result.setAnalysisId(analysis.getId());
    result.setStudy(Objects.requireNonNullElse(data.study().getName(), ""));
    setting("Units", Decimals.fixed(data.units().size(), 0));
    for (Role role : Role.VALUES) {
      List<Factor> factors = Studies.factors(data.study(), role);
      if (role != Role.NONE && !factors.isEmpty()) {
        setting(
            Words.capitalised(Studies.words(role)) + "s",
            factors.stream().map(Factor::getName).collect(Collectors.joining(", ")));
      }
    }
  }

  @Override
  public void conclude(String sentence) {
    result.getConclusion().add(sentence);
  }

  @Override
  public void assume(String sentence) {
    result.getAssumptions().add(sentence);
  }

  @Override
  public void warn(String warning) {
    result.getWarnings().add(warning);
  }

  @Override
  public void setting(String name, String value) {
    Setting setting = FACTORY.createSetting();
    setting.setName(name);
    setting.setValue(value);
    result.getSettings().add(setting);
  }

  @Override
  public void figure(String key, String label, double value) {
    Figure figure = FACTORY.createFigure();
    figure.setKey(key);
    figure.setLabel(label);
    figure.setValue(value);
    result.getFigures().add(figure);
  }

  /** A figure in a map of maps, as {@code elasticities.milk.cows} is. The names may have dots. */
  public void figure(List<String> path, String label, double value) {
    figure(String.join(".", path), label, value);
    lastFigure().getPath().addAll(path);
  }

  /** A figure that is a word. */
  public void figure(String key, String label, String word) {
    figure(key, label, Double.NaN);
    lastFigure().setText(word);
  }

  private Figure lastFigure() {
    return result.getFigures().get(result.getFigures().size() - 1);
  }

  /** Adds one of the few figures that sum the result up. */
  public void keyFigure(String label, String value) {
    Setting figure = FACTORY.createSetting();
    figure.setName(label);
    figure.setValue(value);
    result.getKeyFigures().add(figure);
  }

  /** Has reports for readers show only the primary tables and charts, unless they ask for more. */
  public void keepBrief() {
    result.setBrief(true);
  }

  /** Leaves the units' periods to programs, where the result says in words which it is about. */
  public void hidePeriods() {
    Results.unitTables(result).stream()
        .flatMap(table -> table.getColumns().stream())
        .filter(column -> Results.path(column).equals("period"))
        .forEach(column -> column.setHidden(true));
  }

  @Override
  public <T> TableBuilder<T> table(String key, String title, String description, List<T> rows) {
    Table table = FACTORY.createTable();
    table.setKey(key);
    table.setTitle(title);
    table.setDescription(description);
    result.getTables().add(table);
    return new TableBuilder<>(allRows, table, rows);
  }

  @Override
  public <T> TableBuilder<T> unitTable(String key, String title, String description, List<T> rows) {
    if (rows.size() != data.units().size()) {
      throw new IllegalArgumentException(
          "The table '"
              + key
              + "' has "
              + rows.size()
              + " rows for "
              + data.units().size()
              + " units");
    }
    TableBuilder<T> table = table(key, title, description, rows).about(data.ids(), data.names());
    if (data.hasPeriods()) {
      table
          .texts("period", "Period", "", data.units().stream().map(Studies::period).toList())
          .setAppended(!data.isPanel());
    }
    return table;
  }

  /** Adds the table of the data itself, which charts set targets and plans against. */
  public void observed() {
    unitTable("data", "Data", "The values that were analysed.", data.positions())
        .byFactor(Results.OBSERVED, NumberStyle.QUANTITY, data.dataset()::activity);
  }

  /** Has the tables about units hold only these rows. The others may still be peers. */
  public void cover(StudyData rows) {
    data = rows;
  }

  /** Has peers be rows of these data, which have more than the study. */
  public void takePeersFrom(StudyData rows) {
    allRows = rows.dataset();
  }

  /** The rows of the tables about units. */
  public StudyData covered() {
    return data;
  }

  public Chart chart(
      ChartKind kind, String title, String axis, Column along, List<NumberColumn> series) {
    Chart chart = FACTORY.createChart();
    chart.setKind(kind);
    chart.setTitle(title);
    chart.setAxis(axis);
    chart.setAlong(along);
    chart.getSeries().addAll(series);
    result.getCharts().add(chart);
    return chart;
  }

  @Override
  public void bars(String title, String axis, NumberColumn... series) {
    barChart(title, axis, List.of(series));
  }

  public Chart barChart(String title, String axis, List<NumberColumn> series) {
    return chart(
        ChartKind.BARS,
        title,
        axis,
        ((Table) series.get(0).eContainer()).getColumns().get(0),
        series);
  }

  /** Adds a line for each series, over the rows of their table; of too many, only the first. */
  public Chart lines(String title, String axis, List<NumberColumn> series) {
    return chart(
        ChartKind.LINES,
        title,
        axis,
        ((Table) series.get(0).eContainer()).getColumns().get(0),
        series.size() > MOST_LINES ? series.subList(0, 1) : series);
  }

  /** Reports rely on there being a table about units, and on every table having a column. */
  public Result build(boolean backendCalled) {
    result.getTables().removeIf(table -> table.getColumns().isEmpty());
    if (Results.unitTables(result).isEmpty()) {
      observed();
    }
    String version =
        backend.availability() instanceof Availability.Available available
            ? " " + available.version()
            : "";
    result.setSolver(backendCalled ? backend.id() : BUILT_IN);
    setting("Solver", backendCalled ? backend.name() + version : BUILT_IN);
    return result;
  }
}
