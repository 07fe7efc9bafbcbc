package org.deaworkbench.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.SizeLimits;

/** A sheet or a file for each factor, with periods along one side and units along the other. */
public final class FactorTables {
  private FactorTables() {}

  /**
   * Each with a row for each unit and period, and its title as its factor's name.
   *
   * @param expected the columns that the user names
   * @param wide whether the user says that columns are periods
   */
  public static Optional<List<Frame>> lengthened(
      List<Frame> frames, List<String> titles, List<String> expected, boolean wide) {
    Set<String> headers =
        frames.stream()
            .flatMap(frame -> frame.columns().stream())
            .map(column -> Column.loose(column.name()))
            .collect(Collectors.toSet());
    Set<String> wanted = expected.stream().map(Column::loose).collect(Collectors.toSet());
    boolean meant =
        wide
            || titles.stream()
                .map(Column::loose)
                .anyMatch(title -> wanted.contains(title) && !headers.contains(title));
    if (frames.size() < 2
        || !frames.stream().allMatch(frame -> hasPeriodsAcross(frame) || hasPeriodsDown(frame))
        || !meant && !haveSameColumns(frames)) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, frames.size())
            .mapToObj(i -> lengthened(frames.get(i), titles.get(i), periodName(frames.get(0))))
            .toList());
  }

  /** With periods down the side, these could not be joined in any other way. */
  private static boolean haveSameColumns(List<Frame> frames) {
    return frames.stream().allMatch(FactorTables::hasPeriodsDown)
        && frames.stream()
                .map(frame -> values(frame).stream().map(Column::name).collect(Collectors.toSet()))
                .distinct()
                .count()
            == 1;
  }

  private static boolean hasPeriodsAcross(Frame frame) {
    return frame.header().row() > 0
        && values(frame).size() > 1
        && values(frame).stream().map(Column::name).allMatch(PeriodColumns::isLabel);
  }

  private static boolean hasPeriodsDown(Frame frame) {
    Column side = frame.columns().get(0);
    return frame.header().row() > 0
        && PeriodColumns.areIn(side)
        && values(frame).size() > 1
        && Stream.of(side.filledDown()).distinct().count() == frame.rows().size()
        && values(frame).stream()
            .allMatch(column -> column.looksNumeric() || column.sample().findAny().isEmpty());
  }

  private static List<Column> values(Frame frame) {
    return frame.columns().stream().skip(1).toList();
  }

  private static String periodName(Frame frame) {
    Column side = frame.columns().get(0);
    boolean across = hasPeriodsAcross(frame);
    if (!across && !side.name().isEmpty()) {
      return side.name();
    }
    return (across ? values(frame).stream().map(Column::name) : side.sample())
            .allMatch(period -> period.matches(PeriodColumns.YEAR))
        ? "year"
        : "period";
  }

  private static Frame lengthened(Frame frame, String factor, String periodName) {
    List<Column> columns = values(frame);
    if ((long) columns.size() * frame.rows().size() > SizeLimits.UNITS) {
      throw Grid.tooManyUnits(frame.grid().place());
    }
    Column side = frame.columns().get(0);
    boolean across = hasPeriodsAcross(frame);
    List<Line> rows = new ArrayList<>();
    for (int unit = 0; unit < (across ? frame.rows().size() : columns.size()); unit++) {
      for (int period = 0; period < (across ? columns.size() : frame.rows().size()); period++) {
        Line line = frame.rows().get(across ? unit : period);
        Column column = columns.get(across ? period : unit);
        String label = line.cell(side.index());
        rows.add(
            new Line.Builder()
                .add(across ? column.name() : label)
                .add(across ? label : column.name())
                .add(line, column.index())
                .build(line.number()));
      }
    }
    String unitName = across && !side.name().isEmpty() ? side.name() : "unit";
    Header header =
        new Header(
            frame.header().row(), List.of(periodName, unitName, factor), List.of(), List.of(), 0);
    return new Frame(frame.grid(), frame.transposed(), header, rows, frame.warnings());
  }
}
